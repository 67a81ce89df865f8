/* A seed for the readers of ELF: a little of each kind of section, symbol and relocation. */
// NOLINTBEGIN(*-avoid-non-const-global-variables)
extern int outside(const char *text, double number);
extern int absent __attribute__((weak));
int tentative;
_Thread_local int counter = 3;
_Thread_local int cleared;

static int twice(int value) {
    return 2 * value;
}

int (*const operation)(int) = twice;

__attribute__((constructor(200))) static void prepare(void) {
    tentative = outside("first", 0.25);
}

int begin(void) __asm__("_start");
int begin(void) {
    while (outside("again", 1.5))
        cleared += counter++;
    return &absent ? absent : tentative;
}
// NOLINTEND(*-avoid-non-const-global-variables)
