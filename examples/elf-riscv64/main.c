#include <stdio.h>

unsigned long gcd(unsigned long a, unsigned long b);
int divisions; /* NOLINT(*-non-const-global-variables) */

int main(void) {
    unsigned long divisor = gcd(1071, 462);
    printf("gcd(1071, 462) = %lu, after %d divisions\n", divisor, divisions);
    return 0;
}
