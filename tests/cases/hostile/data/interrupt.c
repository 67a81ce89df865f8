/* Preloaded, this sends a program the signal $LW_SIGNAL just before its output would be renamed. */
#include <signal.h>
#include <stdlib.h>

int rename(const char *from, const char *to) {
    (void)from;
    (void)to;
    const char *number = getenv("LW_SIGNAL");
    return raise(number ? (int)strtol(number, NULL, 10) : SIGTERM);
}
