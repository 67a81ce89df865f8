/* main calls read, solve and print in turn; solve calls step and check in a loop. */
#define PADDED(name, size, ...)                                                                    \
    __attribute__((noinline)) unsigned name(unsigned x) {                                          \
        __asm__ volatile(".fill " #size ", 1, 0x90");                                              \
        __VA_ARGS__;                                                                               \
    }

void say(unsigned value);

PADDED(step, 1000, return x * 3 + 1)
PADDED(check, 1000, return x % 1000)
PADDED(finish, 1000, return x + 2)
PADDED(solve, 1000, for (int i = 0; i < 50; i++) x = check(step(x)); return finish(x) + 1)
PADDED(read, 2000, return x + 7)
PADDED(print, 2000, say(x); return 0)

/* The manager's count of loads, if there is a manager. */
extern const volatile unsigned long loads __asm__("__overlay_state") __attribute__((weak));

int main(void) {
    print(solve(read(1)));
    return &loads ? (int)loads : 0;
}
