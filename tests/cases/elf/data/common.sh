# For cases that make x86-64 objects and run what is linked from them.
need_host x86_64
need gcc as ar nm readelf

# link_with COMPILER ARGUMENT...: a static link into ./program. A compiler that cannot find our
# linker quietly uses the system's, so the result is checked for our name.
link_with() {
    "$@" -static -B "$LW_BUILD/libexec/linkwright" -o program
    readelf -p .comment program >comment
    expect_contains comment Linkwright
}

# assemble NAME [LINE...]: makes NAME.o from the lines, or else from standard input.
assemble() {
    if (($# > 1)); then printf '%s\n' "${@:2}"; else cat; fi | as -o "$1.o"
}

# Makes start.o, which calls `main` and exits with its result, without a C library.
make_start() {
    assemble start '.globl _start' '_start: call main' 'mov %eax, %edi' "mov \$60, %eax" syscall
}

# returning NAME FUNCTION VALUE: makes NAME.o, whose one function returns VALUE.
returning() {
    assemble "$1" ".globl $2" "$2: mov \$$3, %eax" ret
}

# calling NAME FUNCTION OTHER: makes NAME.o, whose one function returns what OTHER does.
calling() {
    assemble "$1" ".globl $2" "$2: jmp $3"
}

# expect_result STATUS ARGUMENT...: lw-ld links start.o and the arguments into a program with that
# exit status.
expect_result() {
    lw-ld start.o "${@:2}" -o program
    expect_status "$1" ./program
}

# address_of FILE SYMBOL, in decimal.
address_of() {
    local digits
    digits=$(nm "$1" | awk -v name="$2" '$3 == name { print $1 }')
    [[ -n $digits ]] || fail "$1 does not define $2"
    echo $((16#$digits))
}

# readelf finds nothing to complain of. What it printed is left in `stdout`.
expect_sound() {
    expect_status 0 readelf --all --wide --debug-dump=frames "$1"
    expect_equals stderr ''
}
