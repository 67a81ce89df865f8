# -e, --defsym, --wrap, and what to do about undefined and duplicate symbols.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
calling main main answer
returning one answer 1
returning two answer 2
entry_of() {
    lw-ld start.o main.o "$@" -o program
    echo $(($(readelf -h program | awk '/Entry point/ { print $4 }')))
}
ar rcs libone.a one.o
entry_of libone.a -e answer >entry
expect_equals entry "$(address_of program answer)"
expect_output 4660 entry_of one.o -e 0x1234
expect_error "'answr'" lw-ld start.o main.o one.o -e answr

returning real real 3
ar rcs libreal.a real.o
expect_result 3 main.o libreal.a --defsym answer=real --defsym 'n = 0x10 + 0o10 - 1' \
    --defsym=after=real+5 --defsym before=after-7
expect_output 23 address_of program n
expect_output $(($(address_of program real) + 5)) address_of program after
expect_output $(($(address_of program real) - 2)) address_of program before
expect_result 3 main.o one.o real.o --defsym answer=real
expect_error "'absent'" lw-ld start.o main.o --defsym answer=absent
expect_error "is defined by itself" lw-ld start.o main.o one.o --defsym a=b --defsym b=a

assemble wrapper '.globl __wrap_answer' '__wrap_answer: call __real_answer' "add \$10, %eax" ret
ar rcs libwrapper.a wrapper.o
expect_result 11 main.o libone.a libwrapper.a --wrap=answer
expect_result 11 main.o one.o wrapper.o --wrap answer --gc-sections

expect_result 2 main.o two.o one.o --allow-multiple-definition
expect_result 1 main.o one.o two.o -z muldefs

expect_status 0 lw-ld start.o main.o --unresolved-symbols=ignore-all
expect_equals stderr ''
expect_status 0 lw-ld start.o main.o --warn-unresolved-symbols
expect_matches stderr "warning: .*'answer'"
expect_error "'answer'" lw-ld start.o main.o --warn-unresolved-symbols --error-unresolved-symbols
expect_error "'answer'" lw-ld start.o main.o --warn-unresolved-symbols --fatal-warnings -o fatal
expect_absent fatal
