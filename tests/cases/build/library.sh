# The program and the commands of docs/library.md work against an installation.
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_DATA/installed.sh"
need_host x86_64
need pkg-config ar as nm
install_to prefix
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
expect_output "$(lw-ld --version | sed 's/.* //')" pkg-config --modversion linkwright

blocks() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/ { /^\`\`\`/!p; }" "$LW_SOURCE/docs/library.md"
}
# The build's own flags, for the sanitizers' sake, but none that defines anything.
cc() {
    local flag flags=()
    for flag in "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}"; do
        [[ $flag != -f* ]] || flags+=("$flag")
    done
    "${LW_CC[@]}" "${flags[@]}" -std=c11 -Wall -Wextra -Wconversion -Werror "$@"
}
blocks c >symbols.c
cp "$LW_SOURCE"/examples/toy18/{toy18.lwd,main.obj} .
eval "$(blocks sh)"

printf '.globl one, two\none: call three\ntwo: ret\nlocal: ret\n' | as -o elf.o
expect_status 0 ./elf-symbols elf.o
expect_contains stdout 'section .text: 7 cells'
expect_output "$(nm -gp elf.o | awk '{ print ($1 == "U" ? "needs" : "defines"), $NF }')" grep -v ^section <(./elf-symbols elf.o)
expect_status 0 ./toy-symbols main.obj
expect_contains stdout 'needs TWICE'
head -c 100 elf.o >short.o
expect_error short.o ./elf-symbols short.o

# A program that uses the whole of the interface. It is not named .c, since the static checks lack toy18.h.
sed -n '/^## The interface/,/^Lists/p' "$LW_SOURCE/docs/library.md" | grep '^|' | grep -oiE '\blw_\w+' >promised
mapfile -t promised <promised
((${#promised[@]} > 20)) || fail 'the table of the interface was not found'
cp "$LW_DATA/interface.c.in" interface.c
expect_contains interface.c "${promised[@]}"
read -ra flags <<<"$(pkg-config --cflags --libs linkwright)"
cc interface.c toy18.c "${flags[@]}" -o interface
printf '%s\n' '.module MAIN' '.global MAIN' 'MAIN: LR 3,4' '.end MAIN' | lw-as -t dos-yes - -o deck.o
ar rc decks.a deck.o
expect_status 0 ./interface main.obj decks.a copy.o
expect_equals stdout <<END
$(pkg-config --modversion linkwright) toy18
code: 100000 600000 200000 0
0: ADDRESS of TABLE + 1
1: BRANCH of TWICE + 0
2: ADDRESS of  + 3
7 records; the first order is 4 with address 7
decks.a(deck.o): LR 3,4
error at absent
END
expect_same deck.o copy.o

# Every installed header stands alone, and the library needs nothing that it lacks.
read -ra flags <<<"$(pkg-config --cflags linkwright)"
find "$prefix/include" -name '*.h' >headers
mapfile -t headers <headers
cc "${flags[@]}" -fsyntax-only -x c "${headers[@]}"
cc "${flags[@]}" -DTARGET=cdc6000_target symbols.c -Wl,--whole-archive "$prefix/lib/liblinkwright.a" -Wl,--no-whole-archive
