# Fixups that hold an expression.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

object first 'section table 01 02 03 04' 'global first 0'
object last 'section table 05 06' 'global last 2'
object spare 'section table ff' 'global spare 0'

# `main TERMS`: an object of one cell, which holds their value.
main() {
    object main 'section code 00' 'global main 0' 'extern first' 'extern last' 'maybe perhaps' "byte 0 $1"
}

gives() {
    main "$2"
    links "$1  01 02 03 04 05 06" main.o first.o last.o
}
gives 03 'last first - 2 /'
gives fd 'first last - 2 /'
gives 2a 'last first - first main - last first - + *'
gives 02 'last 7 %'
gives 11 'last first &'
gives 19 'first 9 |'
gives 06 'last first ^'
gives 44 'first 2 <<'
gives ff 'first last - 8 >>'
gives 00 'first 40 <<'
for comparison in '== 0 1 0' '!= 1 0 1' '< 1 0 0' '<= 1 1 0' '> 0 0 1' '>= 0 1 1'; do
    read -r operator less equal greater <<<"$comparison"
    gives "0$less" "first last - 0 $operator"
    gives "0$equal" "first first $operator"
    gives "0$greater" "last first $operator"
done

gives 11 'perhaps first +'
object perhaps 'section code 99' 'global perhaps 0'
links '23 99  01 02 03 04 05 06' main.o first.o last.o perhaps.o

# Its operands draw members and keep their sections, wherever the library stands.
main 'last first - 2 /'
shelf tables.lib spare first last perhaps
links '03  01 02 03 04 05 06' main.o tables.lib
links '01 02 03 04 05 06  03' tables.lib main.o
links '03  01 02 03 04 05 06' main.o first.o spare.o last.o --gc-sections

object sized 'section code 00' 'global main 0' 'extern l_table_' 'extern given' 'byte 0 l_table_ given *'
links '0c  01 02 03 04' sized.o first.o --gc-sections --defsym=given=3
echo 'SECTIONS { code : { *(code) } table : { *(table) } given = . ; }' >given.ld
links '14  01 02 03 04' sized.o first.o --gc-sections -T given.ld

refuses main.o first.o <<'END'
error: undefined symbol 'last'
  referred to at main.o(main): code+0
END
links 'f8  01 02 03 04' main.o first.o --unresolved-symbols=ignore-all

echo 'SECTIONS { code : { *(code) } /DISCARD/ : { last.o(table) } }' >discard.ld
refuses main.o first.o last.o -T discard.ld <<'END'
main.o(main): code+0: error: 'last' lies in a section that was discarded
  at last.o(last): table+2
END

main 'last first - 40 *'
expect_error "main.o(main): code+0: error:" "$ld" main.o first.o last.o
expect_contains stderr "'(last - first) * 0x40'" 0x180

for operator in / %; do
    main "1 first last last - $operator +"
    refuses main.o first.o last.o <<END
main.o(main): code+0: error: 'first $operator (last - last)' divides by zero
END
done

# A divisor that is missing is not called zero.
main 'first last /'
refuses main.o first.o <<'END'
error: undefined symbol 'last'
  referred to at main.o(main): code+0
END

main 'first last **'
expect_error "'**' is not one of the operators + - * / % & | ^ << >> == != < <= > >=" "$ld" main.o

gives 11 "first$(printf ' 0 +%.0s' {1..4096})"
refuses main.o last.o <<'END'
error: undefined symbol 'first'
  referred to at main.o(main): code+0
END
main "first$(printf ' 0 +%.0s' {1..4097})"
expect_error 'an expression has more than 4096 operators' "$ld" main.o first.o last.o
