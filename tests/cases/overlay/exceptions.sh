# Exceptions and backtraces pass through overlays, with or without an index of the frames.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
need g++

cat >program.cc <<'C'
extern "C" int printf(const char *, ...), backtrace(void **, int);
#define BIG(name, pad, ...) extern "C" __attribute__((noipa)) int name(int x) { asm volatile(".fill " #pad ", 1, 0x90"); __VA_ARGS__; }
struct Guard { int n; ~Guard() { printf("leaving %d\n", n); } };
BIG(thrower, 900, if (x > 1) throw x; void *frames[20]; return backtrace(frames, 20))
BIG(left, 3000, Guard guard{1}; volatile char frame[200] = {}; return thrower(x) + frame[x])
BIG(right, 3100, Guard guard{2}; try { return thrower(x) + 1; } catch (int n) { throw n * 10L; })
BIG(catcher, 500, try { return left(x) + right(x + 1); } catch (int n) { return -n; })
int main() {
    for (int x = 0; x < 3; x++)
        try { printf("%d\n", catcher(x)); } catch (long n) { printf("caught %ld\n", n); }
}
C
g++ -O2 -ffunction-sections -c program.cc
for index in --eh-frame-hdr --no-eh-frame-hdr; do
    tightest g++ program.o -Wl,$index
    expect_same_output
    expect_contains program.out 'caught 20' -2
    expect_overlaid plan thrower left right catcher
    [[ $(overlay_of left plan) != "$(overlay_of right plan)" ]] || fail 'no frames share addresses'
done

# An unwinder that looks frames up in some other way keeps all that has them resident.
make_start
gcc -O1 -ffunction-sections -c -x c - -o other.o <<'C'
#define BIG(name) __attribute__((noipa)) void name(void) { __asm__ volatile(".fill 3000, 1, 0x90"); }
BIG(_Unwind_RaiseException) BIG(one) BIG(two)
int main(void) { one(); two(); return 0; }
C
expect_error 'the unwinder reads its frame tables' lw-ld start.o other.o --overlay-budget=9000
