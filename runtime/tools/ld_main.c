/* X-ld, the linker for the one target that it was generated for. */
#include "tools/ld.h"

int main(int count, char **words) {
    return lw_ld_main(count, words, NULL);
}
