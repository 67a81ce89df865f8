# Imports, the caret, the exit statuses, and a description however it was saved.
mkdir parts
printf 'language 1\nconst WIDTH = 2 * BASE\nformat word { value: WIDTH }\n' >parts/word.lwd
printf 'language 1\nimport "word.lwd"\nimport "word.lwd"\nimport "ebcdic.lwd"\nconst BASE = 8\nmachine { cell = 8 }\n' >top.lwd
expect_error "'word.lwd' is not beside this file" lw-gen --check top.lwd
expect_status 0 lw-gen top.lwd -I parts --source plain
expect_contains plain/top.h '#define TOP_word_BITS 16' top_charset_ebcdic

mkdir windows
{ printf '\xef\xbb\xbf' && sed 's/$/\r/' top.lwd; } >windows/top.lwd
expect_status 0 lw-gen windows/top.lwd -I parts --source saved
expect_same plain/top.c saved/top.c
{ printf '\xff\xfe' && iconv -f utf8 -t utf16le top.lwd; } >windows/top.lwd
expect_status 0 lw-gen windows/top.lwd -I parts --source saved
expect_same plain/top.c saved/top.c

printf 'language 1\nmachine { cell = 8 }\nconst A = 1 + missing\n' >bad.lwd
expect_status 1 lw-gen bad.lwd -o tree
expect_contains stderr "bad.lwd:3:15: error: unknown name 'missing'"
expect_matches stderr '^ +\^$'
expect_absent tree

echo 'machine { cell = 8 }' >bad.lwd
expect_error "starts with 'language 1'" lw-gen --check bad.lwd
echo 'language 2' >bad.lwd
expect_error 'knows only language 1' lw-gen --check bad.lwd
echo 'language 1' >bad.lwd
expect_error 'does not give its cell size' lw-gen --check bad.lwd

{ printf 'language 1\nmachine { cell = 8 }\nconst A = 1' && printf ' + 1%.0s' {1..20000} && echo; } >deep.lwd
expect_error 'nested more than 600 deep' lw-gen --check deep.lwd
{ printf 'language 1\nconst A = ' && printf '(%.0s' {1..20000} && echo; } >deep.lwd
expect_error 'nested too deeply' lw-gen --check deep.lwd

expect_status 2 lw-gen top.lwd
expect_status 2 lw-gen --check --source x top.lwd
expect_status 2 lw-gen --chek top.lwd
