# In seeded random programs each branch reaches its label, and is as short as a plain search, written
# here, can make it: start with all short, and lengthen those that do not reach.
build_tool as "$LW_DATA/octet.lwd"
for seed in 1 2 3 4 5; do
    awk -v seed=$seed 'BEGIN {
        srand(seed)
        count = 1500
        for (i = 0; i < count; i++) {
            to[i] = i + int(rand() * 61) - 30
            if (to[i] < 0 || to[i] >= count) to[i] = i
            gap[i] = int(rand() * 7)
            size[i] = 2
        }
        do {
            grown = 0
            for (i = 0; i < count; i++) at[i + 1] = at[i] + size[i] + gap[i]
            for (i = 0; i < count; i++) {
                distance = at[to[i]] - at[i] - 2
                if (size[i] == 2 && (distance < -128 || distance > 127)) grown = size[i] = 3
            }
        } while (grown)
        for (i = 0; i < count; i++) {
            printf ".L%d: bra .L%d\n.space %d\n", i, to[i], gap[i] >"random.s"
            distance = (at[to[i]] - at[i] - size[i] + 65536) % 65536
            if (size[i] == 2) printf "80 %02x\n", distance % 256
            else printf "82 %02x %02x\n", distance % 256, int(distance / 256)
        }
    }' >expected
    expect_status 0 ./octet-as random.s -l listing
    grep ' bra ' listing | cut -c 14-21 | sed 's/ *$//' >got
    expect_equals got <expected
done
