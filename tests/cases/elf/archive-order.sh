# Links that GNU ld refuses for the order of their archives.
need as ar nm
need_host x86_64
object() {
    printf '%s\n' "${@:2}" | as -o "$1.o"
}
# `defines FILE NAME VALUE [NAME...]`: a word that holds VALUE, and refers to the other names.
defines() {
    object "$1" ".section .data.$2,\"aw\"" ".globl $2" "$2: .quad $3" "${@:4}"
}
value_of() {
    lw-ld "${@:2}" -o program
    objcopy -O binary -j .data program data
    local start address
    start=$(objdump -h program | awk '$2 == ".data" { print $4 }')
    address=$(nm program | awk -v name="$1" '$3 == name { print $1 }')
    od -An -td8 -j $((0x$address - 0x$start)) -N 8 data | xargs
}
object main '.globl _start' '_start: .quad caller'
defines caller caller 1 '.quad callee'
defines first callee 2
defines second callee 3
for name in caller first second; do ar rc lib$name.a $name.o; done

# The archive that follows wins. Without one, the first that has the name will do.
expect_output 3 value_of callee main.o libfirst.a libcaller.a libsecond.a
expect_output 2 value_of callee main.o libfirst.a libsecond.a libcaller.a
expect_output 3 value_of callee main.o libfirst.a --start-group libsecond.a libcaller.a --end-group

# Dead code is no reason to go back, and a script's PROVIDE comes first.
object dead '.section .text.dead,"ax"' '.quad callee' .text '.globl _start' '_start: ret'
object eager '.globl callee' 'callee: ret' '.section .init_array,"aw"' 'constructor: .quad 0'
ar rc libeager.a eager.o
lw-ld libeager.a dead.o --gc-sections -o program
nm program >names
expect_lacks names constructor
lw-ld libeager.a dead.o -o program
nm program >names
expect_contains names constructor
echo 'PROVIDE(callee = 0x77);' >provide.ld
lw-ld libfirst.a main.o caller.o provide.ld -o program
nm program >names
expect_matches names '0*77 . callee'

# A member that would clash with a later object is not taken, and the first try leaves no message.
expect_output 3 value_of callee main.o caller.o libfirst.a second.o
expect_status 0 lw-ld main.o caller.o libfirst.a second.o -o program
expect_lacks stderr callee
expect_error "'callee' is defined twice" lw-ld main.o caller.o libfirst.a first.o second.o

expect_status 0 lw-ld libfirst.a main.o caller.o --unresolved-symbols=ignore-all -o program
expect_contains stderr "libfirst.a: warning: 'callee' is left undefined"

# A damaged member matters only if it is taken.
object both '.globl _start' '_start: .quad a, b'
object a '.globl a, b' 'a: b: ret'
object b '.globl b' 'b: ret' '.section .bad,"a"' '.balign 4'
ar rc libb.a b.o
printf '\377\377\377\177' | dd of=libb.a bs=1 seek=$(($(grep -abo ELF libb.a | cut -d: -f1) + 39)) conv=notrunc status=none
ar rc liba.a a.o
expect_status 0 lw-ld both.o liba.a libb.a -o program
expect_error 'libb.a(b.o)' lw-ld both.o libb.a liba.a -o program

# An alias of a name that is only weakly wanted takes its member if nothing else defines the name.
echo '.weak late; .data; .quad late, alias' | as -o weakly.o
echo '.globl late; .data; late: .quad 0x77' | as -o late.o
ar rc late.a late.o
for words in '--defsym=alias=late late.a' 'late.a --defsym=alias=late'; do
    read -ra order <<<"$words"
    lw-ld weakly.o "${order[@]}" -e 0 -o program -Map map
    expect_contains map 'late.a(late.o)'
done
