# The page, in Chromium, with the mouse and the keyboard.
# time limit: 300
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"
need_host x86_64
need chromium as ar objcopy
link_cdc_example

as "$LW_DATA/firmware.s" -o firmware.o
LINK_STATUS=1 all_maps full lw-ld --defsym ram_size=0x800 -T "$LW_DATA/firmware.ld" firmware.o

# An overlay tree too tall to draw at once.
seq 3000 | sed 's/.*/.section .o&, "ax"\n.fill &/' | as -o tall.o
{ echo 'SECTIONS { OVERLAY 0x10000 : AT(0x100000) {' && seq 3000 | sed 's/.*/.o& { *(.o&) }/' && echo '} }'; } >tall.ld
lw-ld -T tall.ld tall.o -e 0x10000 -Map tall.html

# A chain of 20 members, at addresses that a JavaScript number cannot hold.
for i in $(seq 20); do
    printf '.globl step%s\nstep%s: .fill %s\n.size step%s, %s\n.quad step%s\n' "$i" "$i" "$i" "$i" "$i" $((i % 20 + 1)) |
        as -o "step$i.o"
done
ar rcs libsteps.a step*.o
printf '.globl _start\n_start: .quad step1\n' | as -o main.o
all_maps high lw-ld main.o libsteps.a --image-base=0xffffffff80000000

awk -v count=100000 -f "$LW_DATA/functions.awk" | as -o many.o
lw-ld many.o -e f0 -o many -Map many.html --map-format=html

# Names that would be markup, and bytes that are not text.
name=$'</script><img src=x onerror=alert(1)><!--"\'&amp;\\\e\n\xff\xef\xbf\xbf\xc3\xa9]]>'
printf '.globl _start, odd\n_start: .quad odd\n' | as -o asker.o
printf '.globl odd\n.section .odd, "a"\nodd: .byte 1\n' | as -o odd.o
objcopy --redefine-sym "odd=$name" asker.o
objcopy --redefine-sym "odd=$name" --rename-section ".odd=$name" odd.o
mkdir -p "$name"
ar rcs "$name/odd.a" odd.o
all_maps odd lw-ld asker.o "$name/odd.a" -o "$name/out"
expect_lacks odd.text $'\e'

python3 "$LW_DATA/page.py"
