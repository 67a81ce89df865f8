# An option that is not obeyed draws a warning when it would have mattered, and only then.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
warned() {
    expect_status 0 lw-ld --fatal-warnings "${@:2}" -o out
    expect_contains stderr "warning: $1 is not obeyed"
}
quiet() {
    expect_status 0 lw-ld "$@" -o out
    expect_equals stderr ''
}
returning main _start 0
assemble debug '.section .debug_info' '.long 1'
returning mangled _Z1fv 0
assemble bounds '.globl walk' 'walk: .quad __start_list' '.section list, "a"' '.long 1'

warned --cref main.o --cref
warned --compress-debug-sections main.o debug.o --compress-debug-sections=zlib
quiet main.o --compress-debug-sections=zlib
quiet main.o debug.o --compress-debug-sections=zlib -S
quiet main.o debug.o --compress-debug-sections=zlib --compress-debug-sections=none
warned --demangle main.o mangled.o --demangle -Map map
quiet main.o mangled.o --demangle
quiet main.o mangled.o --demangle --no-demangle -Map map
quiet main.o --demangle -Map map
warned '-z start-stop-gc' main.o bounds.o -u walk --gc-sections -z start-stop-gc
quiet main.o bounds.o -z start-stop-gc
quiet main.o --gc-sections -z start-stop-gc

ar rc libboth.a mangled.o
quiet main.o -L . -Bdynamic -lboth
touch libboth.so
warned -Bdynamic main.o -L . -Bdynamic -lboth
quiet main.o -L . -Bdynamic -Bstatic -lboth -Bdynamic

echo 'SECTIONS { .text 0x10000 : { *(.text) } }' >fixed.ld
warned --image-base main.o -T fixed.ld --image-base=0x800000
quiet main.o --sort-section=name --image-base=0x800000
warned --orphan-handling main.o --orphan-handling=error

assemble aligned '.section .later, "ax"' '.balign 64' nop
expect_status 0 lw-ld main.o aligned.o -T fixed.ld --warn-section-align
expect_contains stderr "alignment moves the start of '.later' by 0x3a"
quiet main.o -T fixed.ld --warn-section-align

# These are obeyed, as GNU ld obeys them.
calling needy _start absent
for linker in ld lw-ld; do
    expect_status 0 $linker needy.o -z undefs
    expect_error absent $linker needy.o -z undefs -z defs
    expect_error absent $linker needy.o --unresolved-symbols=ignore-all --no-undefined
    $linker main.o --build-id=uuid -o one
    $linker main.o --build-id=uuid -o two
    expect_status 1 cmp one two
done

# The historical loaders.
old=$LW_SOURCE/tests/cases/released/data
deck=$old/dos-yes/written/print.obj
quiet "$deck" --print-memory-usage --sort-common -s -x --no-relax
quiet "$deck" --section-start=PRINT=0x7000 --oformat=dos-yes
warned "the address for '.text'" "$deck" -Ttext=0x1000 --oformat=dos-yes
warned -e --make-library "$old/univac1107/written/cube.roc" -e CUBE
warned --control-routine --make-library "$old/univac1107/written/cube.roc" --control-routine
warned --gc-sections -t mobidic --systems-tape "$old/mobidic/written/series.cards" --gc-sections
quiet "$old"/mobidic/written/{primes,print}.caps --gc-sections

cat "$old"/cdc6000/written/{main,finish,model,solve,loads,static,springs,stretch,table,show,sum8,report}.o >LGO
quiet --control "$old/cdc6000/sources/springs.lke" LGO
expect_status 0 lw-ld --control "$old/cdc6000/sources/springs.lke" LGO "$old/cdc6000/written/brief.o"
expect_contains stderr 'brief.o: warning: no LIBRARY or INFILE names this file'

expect_status 0 lw-run "$old/cdc6000/written/CHAIN" --load-only --profile profile
expect_contains stderr '--profile is not obeyed'
