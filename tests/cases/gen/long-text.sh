# Text in three quotes keeps its braces, quotes, backslashes and line ends.
printf 'language 1\nmachine { cell = 8 }\nexport const kept = """a {b} "c" \\n\r\n# d"""\n' >long.lwd
expect_status 0 lw-gen long.lwd --source .
expect_contains long.c '"a {b} \"c\" \\n\012# d"'

echo 'const open = """never closed' >>long.lwd
expect_error "unexpected end of file" lw-gen long.lwd --check
