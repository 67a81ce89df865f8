# What the cases of this area share.
need python3
export PYTHONDONTWRITEBYTECODE=1

# smallest_budget COMMAND...: the budget that the link names when it is given too little.
smallest_budget() {
    expect_error 'the smallest that can is' "$@"
    sed -n 's/.*the smallest that can is \([0-9]*\).*/\1/p' stderr
}

# overlay_of NAME PLAN: the name of its overlay, or "resident".
overlay_of() {
    awk -v name="$1" '$1 == "overlay" { at = $2 } $1 == "resident" { at = $1 } /^ / && $1 == name { print at }' "$2"
}

expect_overlaid() {
    local name
    for name in "${@:2}"; do
        [[ $(overlay_of "$name" "$1") =~ ^[0-9]+$ ]] || fail "$name is in no overlay" "$(grep -F "$name" "$1")"
    done
}

# Code on the heaviest chain takes no more room if it is resident.
expect_free() {
    local name
    for name in "${@:2}"; do
        grep -E "^ +$name .*: free to move" "$1" >/dev/null || expect_overlaid "$1" "$name"
    done
}

# expect_resident PLAN NAME REASON
expect_resident() {
    expect_matches "$1" "^ +$2 +# .*: $3"
}

need_x86_64() {
    need_host x86_64
    need gcc as readelf objdump
}

# hosted COMPILER ARGUMENT...: a static link with the C library.
hosted() {
    "$@" -static -B "$LW_BUILD/libexec/linkwright"
}

# tightest COMPILER ARGUMENT...: makes ./flat, and ./program and its ./plan with the smallest budget.
tightest() {
    hosted "$@" -o flat
    local budget
    budget=$(smallest_budget hosted "$@" -Wl,--overlay-budget=1)
    hosted "$@" -o program "-Wl,--overlay-budget=$budget,--save-overlay-plan=plan"
    python3 "$LW_DATA/inspect_elf.py" size program "$budget"
}

expect_same_output() {
    ./flat >flat.out
    ./program >program.out
    expect_same program.out flat.out
    [[ -s program.out ]] || fail 'the program printed nothing'
}

# Makes start.o, with which a program needs no C library: it calls `main`, and has `say(number)`.
make_start() {
    gcc -O1 -fno-stack-protector -c -x c - -o start.o <<'C'
unsigned main(void);
void say(unsigned value) {
    char text[9];
    long call = 1;
    for (int i = 0; i < 8; i++)
        text[i] = "0123456789abcdef"[value >> (28 - 4 * i) & 15];
    text[8] = '\n';
    __asm__ volatile("syscall" : "+a"(call) : "D"(1), "S"(text), "d"(9) : "rcx", "r11", "memory");
}
__asm__(".section .text.start, \"ax\"; .globl _start; .type _start, @function\n"
        "_start: call main; mov %eax, %edi; mov $60, %eax; syscall; .size _start, . - _start");
C
}

# Of a CDC program: the words that it loads; and from its map, the words of the field that it takes.
words_loaded() {
    lw-run --trace "$1" 2>&1 >/dev/null | awk '/^-- load/ { sum += $(NF - 1) } END { print sum }'
}

field_of() {
    echo $((8#$(sed -n 's/^LAST ADDRESS IN LINK = //p' "$1" | sort | tail -n 1) + 1))
}
