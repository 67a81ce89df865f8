# Dead sections, shared strings, slots and rules of two symbols, the same for any number of threads.
# shellcheck source=tests/cases/link/data/objects.sh
source "$LW_DATA/objects.sh"
object chain 'section code - 00' 'global main 0' 'start main' 'extern used' 'address 0 used' \
    'section code - dd' 'global dead 0' 'extern nowhere' 'address 0 nowhere' \
    'section code - 77' 'global used 0'
links '11 77' chain --gc-sections
expect_error "undefined symbol 'nowhere'" ./lines-ld chain -o out
links '12 20 77' chain --gc-sections -u dead --defsym=nowhere=0x20

object words1 'section text - 61 00 62 63 00' strings 'local bc 2' 'section code - 00' 'address 0 bc'
object words2 'section text - 62 63 00 64 00' strings 'local c 1' 'local d 3' \
    'section code - 00 00' 'address 0 c' 'address 1 d'
for threads in 1 2 8; do
    links '61 00 62 63 00 64 00  12 13 15' words1 words2 --threads=$threads
done

object slots 'section code - 00 00 00 00' 'global x 1' 'local y 3' \
    'entry 0 y' 'entry 1 x' 'entry 2 y' 'distance 3 y x'
links '15 14 15 02  11 13' slots
