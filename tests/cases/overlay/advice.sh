# A profile steers the plan; options pin code, and tell who calls through a pointer.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
make_start
gcc -O1 -ffunction-sections -c "$LW_DATA/small.c"
link=(lw-ld start.o small.o -o program --save-overlay-plan=plan)
least=$(smallest_budget "${link[@]}" --overlay-budget=1)

loads_with() {
    local status=0
    "${link[@]}" "$@"
    ./program >/dev/null || status=$?
    echo "$status"
}

# There is room to keep two of solve's three callees apart, and only the profile knows which.
budget=--overlay-budget=$((least + 1000))
printf '%s\n' '50 step' '50 check' '1 finish' '1 solve' '1 read' '1 print' '1 say' >true
printf '%s\n' '1 step' '1 check' '50 finish' >false
(($(loads_with $budget --overlay-profile=true) <= 7)) || fail 'the loop loads its callees again'
(($(loads_with $budget --overlay-profile=false) > 100)) || fail 'a false profile changed nothing'

cat >profile <<'END'
step 50         # error: a count of calls must be a number
50              # error: a line of a profile is CALLS NAME
5 step 6        # error: a count of visits must be a number from 0 to 5
END
expect_marked_errors profile "${link[@]}" $budget --overlay-profile=profile
echo '5 absent' >profile
expect_error "no name in this profile, such as 'absent'" "${link[@]}" $budget --overlay-profile=profile
echo '5 step' >>profile
expect_status 0 "${link[@]}" $budget --overlay-profile=profile
expect_contains stderr "profile:1:3: warning: 'absent' is not in the program"

# tightly OPTION...: links with the smallest budget, and checks that the plan holds the options.
tightly() {
    "${link[@]}" "$@" --overlay-budget="$(smallest_budget "${link[@]}" "$@" --overlay-budget=1)"
    "${link[@]:0:3}" --overlay-plan=plan -o again
    expect_same again program
}
tightly --overlay-pin=solve
expect_resident plan solve 'it is pinned'
expect_resident plan step 'called by solve \(it is pinned\)'
expect_overlaid plan read print
tightly '--overlay-keep=.text.so*'
expect_resident plan solve 'it is kept by request'
expect_overlaid plan step check
expect_error "no function or section of code is called 'slove'" "${link[@]}" $budget --overlay-pin=slove
expect_error 'wants CALLER=CALLEE' "${link[@]}" $budget --overlay-calls=solve

gcc -O1 -ffunction-sections -c -x c - -o table.o <<'C'
#define BIG(name, ...) __attribute__((noipa)) int name(int x) { __asm__ volatile(".fill 3000, 1, 0x90"); __VA_ARGS__; }
BIG(erase, return x + 1) BIG(write, return x * 2)
int on_erase(int x) { return erase(x) + 1; }
int on_write(int x) { return write(x) + 1; }
int (*commands[])(int) = {on_erase, on_write};
BIG(dispatch, return commands[x & 1](x) + 1) BIG(idle, return x)
int main(void) { return dispatch(idle(2)) + dispatch(5); }
C
link=(lw-ld start.o table.o -o program --save-overlay-plan=plan)
tightly
expect_resident plan erase 'called by on_erase'
tightly '--overlay-calls=dispatch=on_*'
expect_overlaid plan erase write idle
expect_resident plan on_erase 'called through a pointer by dispatch'
expect_status 17 ./program
printf '%s\n' 'calls dispatch on_*' 'overlay 1' dispatch 'overlay 2' erase >plan
expect_error '  dispatch calls on_erase' lw-ld start.o table.o --overlay-plan=plan
