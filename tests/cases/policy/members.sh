# The orders in which a library's members are placed.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"

object main 'section code a0' 'extern c' 'extern d' 'extern a'
object last 'section code a9'
object a 'section code 0a' 'global a 0' 'extern b'
object b 'section code 0b' 'global b 0'
object c 'section code 0c' 'global c 0'
object d 'section code 0d' 'global d 0'
shelf first.lib b a c
shelf second.lib d
ar rc first.a b.o a.o c.o
cp first.a libfirst.a

# `order ORDER HEX`
order() {
    linker "$1" "link { library = shelf, members = $1 }"
    links "$2" main.o first.lib second.lib last.o
    links "$2" main.o first.a second.lib last.o
}
order as_searched 'a0  0a 0c 0b  0d  a9'
order in_order_of_need 'a0 a9  0c 0d 0a 0b'
links 'a0 a9  0c 0d 0a 0b' first.lib second.lib main.o last.o
object caller 'section code a0' 'extern e'
object e 'needs first' 'section code 0e' 'global e 0' 'extern c' 'extern a'
shelf third.lib e
links 'a0  0e 0c 0a 0b' caller.o third.lib
order in_library_order 'a0  0b 0a 0c  0d  a9'
links '0d  0b 0a 0c  a0 a9' second.lib first.lib main.o last.o

# The names wait in the order c, d, a. `b` is wanted while the walk is at `a`.
hashed() {
    linker hashed "link { library = shelf, members = in_order_of_need, name_hash = bucket }
        function bucket(name: text) = $1"
}
hashed 'find("abcd", name)'
links 'a0 a9  0a 0b 0c 0d' main.o first.lib second.lib last.o
hashed 'find("bacd", name)'
links 'a0 a9  0a 0c 0d 0b' main.o first.lib second.lib last.o
hashed 'number(name, 14) / 14'
links 'a0 a9  0a 0d 0c 0b' main.o first.lib second.lib last.o
object odd 'extern z'
expect_error "'z'" "$ld" odd.o first.lib

# Libraries that are asked for are searched in the same walk.
object asker 'needs first' 'section code a0' 'extern c' 'extern d' 'extern a'
links 'a0 a9  0a 0d 0c 0b' asker.o second.lib last.o
