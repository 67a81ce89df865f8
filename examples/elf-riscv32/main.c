/* Firmware without a C library: it prints on the board's serial port. */
extern volatile char uart; /* NOLINT(*-non-const-global-variables) */
void system_call(void);

unsigned traps_wanted = 2; /* NOLINT(*-non-const-global-variables) */
unsigned traps_taken;      /* NOLINT(*-non-const-global-variables) */

static void print(const char *text) {
    while (*text)
        uart = *text++;
}

static void print_number(unsigned number) {
    if (number >= 10)
        print_number(number / 10);
    uart = (char)('0' + number % 10);
}

void on_trap(unsigned cause) {
    print("trap ");
    print_number(++traps_taken);
    print(", cause ");
    print_number(cause);
    print("\n");
}

int main(void) {
    while (traps_taken < traps_wanted)
        system_call();
    print("done\n");
    return 0;
}
