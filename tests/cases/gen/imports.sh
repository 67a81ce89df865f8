# The first step of an ELF port: each name that the part needs is asked for once, and nothing else.
printf 'language 1\nimport "elf.lwd"\nmachine { order = little }\n' >mine.lwd
expect_status 1 lw-gen mine.lwd --source made
expect_absent made
grep ': error: ' stderr >errors
expect_contains errors "unknown name 'ELF_BITS'; mine.lwd imports this file, and must define it"
sed -n "s/.*unknown name '\(.*\)'; .*must define it$/\1/p" errors | sort -u >asked
(($(wc -l <asked) == $(wc -l <errors))) || fail "other errors, or one twice" "$(cat errors)"

# Those are all that it needs.
sed 's/.*/const & = 1/; s/BITS = 1/BITS = 32/; s/NAME = 1/NAME = "mine"/' asked >>mine.lwd
expect_status 0 lw-gen mine.lwd --check
