# Quotes, backslashes, nesting and other systems' line ends.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
returning 'two words' main 5
returning "it's" other 6
printf '%s\n' "'two words.o'  \"it's.o\"" >quoted
printf '%s' "two\\ words.o it\\'s.o" >escaped
printf '\xef\xbb\xbf\r\n"two words.o"\r\n\t-u\r\nmain\r\n' >windows
echo '@empty @quoted' >nested
: >empty
for file in quoted escaped windows nested; do
    expect_result 5 "@$file"
done

echo @itself >itself
expect_error 'does this one name itself?' lw-ld @itself
printf 'start.o\n  "never closed\n' >open
expect_error 'open:2:3: error: this quotation mark is never closed' lw-ld @open
expect_error absent lw-ld @absent
expect_error start.o lw-ld @start.o
