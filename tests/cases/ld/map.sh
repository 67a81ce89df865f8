# The map agrees with nm, says why members were taken, and is written when the link fails.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
calling main main answer
assemble answer '.globl answer' '.type helper, @function' 'answer: nop' 'helper: xor %eax, %eax; ret' \
    '.size helper, 3' '.section .text.unused, "ax"' '.fill 17' .data '.globl "odd'$'\e''name"' '"odd'$'\e''name": .byte 1'
ar rcs libanswer.a answer.o
hex() {
    printf %x "$(address_of program "$1")"
}
expect_result 0 main.o libanswer.a --gc-sections -u $'odd\ename' --defsym limit=0x77 -Map program.map
expect_contains program.map 'Map of program for elf-x86-64' "Entry point: 0x$(hex _start)" \
    'odd\x1bname' '.comment (not loaded)'
expect_matches program.map "^ *$(hex _start) +[0-9a-f]+ +1 \.text$"
expect_matches program.map "^ *$(hex answer) +4 +1 +libanswer\.a\(answer\.o\): \.text$"
expect_matches program.map "^ *$(hex helper) +3 +helper$"
expect_matches program.map '^ *77 +0 limit$'
expect_matches program.map '^ +for .*, wanted by '
sed -n '/^Discarded/,$p' program.map >discarded
expect_matches discarded '^ *11 +libanswer\.a\(answer\.o\): \.text\.unused$'

lw-ld start.o main.o libanswer.a -Map=plain.map
expect_contains plain.map $'libanswer.a(answer.o)\n    for answer, wanted by main.o'
expect_output "$(cat plain.map)" lw-ld start.o main.o libanswer.a -M

expect_error "'answer'" lw-ld start.o main.o -Map failed.map -o failed
expect_contains failed.map 'main.o: .text'
expect_error absent/map lw-ld start.o main.o answer.o -Map absent/map -o failed
expect_absent failed
