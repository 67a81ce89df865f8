# The loader that the page teaches does what the page says.
need ar
# shellcheck disable=SC2016 # the quotes are Markdown's
sed -n '/^```c$/,/^```$/{/^```/!p}' "$LW_SOURCE/docs/architecture.md" >banked.c
lw-gen "$LW_SOURCE/tests/cases/link/data/lines.lwd" --source .
sed -i 's/\.loader = "default"/.loader = "banked"/' lines.c
cat >registry.c <<'END'
#include "loaders/loader.h"
extern const struct lw_target lines_target;
extern const struct lw_loader lw_loader_banked;
const struct lw_target *const lw_targets[] = {&lines_target, NULL};
const struct lw_loader *const lw_loaders[] = {&lw_loader_banked, NULL};
END
for file in banked lines registry; do compile $file.c; done
"${LW_CC[@]}" "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}" -o banked-ld "$LW_BUILD/runtime/tools/ld_main.o" \
    {banked,lines,registry}.o "$LW_BUILD"/lib/lib{tools,loaders,runtime,base}.a "${LW_XML_LIBS[@]}"

object() {
    printf '%s\n' "${@:2}" >"$1"
}
object main 'section code - a0 0 0' 'global main 0' 'start main' 'extern one' 'extern two' \
    'address 1 one' 'address 2 two'
object first 'section code - b1 0' 'global one 0' 'extern sqrt' 'address 1 sqrt' 'section spare - dd'
object second 'section code - b2 0 0' 'global two 0' 'extern sqrt' 'extern main' 'address 1 sqrt' 'address 2 main'
object sqrt 'section code - cc' 'global sqrt 0'
ar rcS library.a sqrt
link=(./banked-ld library.a main first second --image-base=0x10 -o out)

"${link[@]}"
expect_bytes out a0 13 13 b1 16 dd cc b2 16 10 cc
"${link[@]}" --gc-sections -Map map
expect_bytes out a0 13 13 b1 15 cc b2 16 10 cc
expect_contains map Discarded 'library.a(sqrt)'
"${link[@]}" --gc-sections --wrap sqrt --defsym __wrap_sqrt=0x77
expect_bytes out a0 13 13 b1 77 b2 77 10
echo 'SECTIONS { all 0x40 : { *(code) } }' >flat.ld
./banked-ld library.a main first second --gc-sections -T flat.ld -o out
expect_bytes out a0 43 46 b1 45 cc b2 49 40 cc
expect_error "undefined symbol 'two'" ./banked-ld library.a main first -o out
