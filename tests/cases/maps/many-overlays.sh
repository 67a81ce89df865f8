# Each overlay of a script has a segment, and so a region in the map. That must not cost their square.
need as jq
need_host x86_64
count=6000
for ((i = 0; i < count; i++)); do printf '.section .f%d, "ax"\n.fill %d\n' $i $((1 + i % 3)); done | as -o many.o
{
    echo 'SECTIONS { OVERLAY 0x1000 : AT(0x100000) {'
    for ((i = 0; i < count; i++)); do echo ".o$i { *(.f$i) }"; done
    echo '} }'
} >many.ld
(
    ((LW_SLOWNESS > 1)) || ulimit -v 262144 # the sanitizers reserve more than that
    lw-ld --threads=1 -n -e 0 -T many.ld many.o -Map many.json
)
expect_output "[$count,[3]]" jq -c '[(.regions | length), ([.regions[].used] | unique)]' many.json
