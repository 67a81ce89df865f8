/* lw-ld: the linker with every target, and the emulator that one of their loaders needs. */
#include "machines/neac2200/set_up.h"
#include "tools/ld.h"

extern const struct lw_loader lw_loader_neac2200;

int main(int count, char **words) {
    struct lw_neac_emulator neac = {lw_neac_run_set_up};
    return lw_ld_main(count, words, &(struct lw_ld_emulator){&lw_loader_neac2200, &neac});
}
