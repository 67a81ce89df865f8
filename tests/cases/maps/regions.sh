# A script's regions, load addresses and overlays are where GNU ld has them.
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"
need_host x86_64
need as ld objdump
as "$LW_DATA/firmware.s" -o main.o
all_maps firmware lw-ld -T "$LW_DATA/firmware.ld" main.o -o firmware
ld -T "$LW_DATA/firmware.ld" main.o -o peer --print-memory-usage --no-warn-rwx-segments >usage
objdump -h peer >sections

python3 - <<'END'
import re
from maps import *
map_ = load("firmware")
headers = re.findall(r"\d (\S+) +(\w{8})  (\w{16})  (\w{16})", open("sections").read())
expect([(each["name"], each["size"], each["address"], each["load_address"]) for each in map_["sections"] if each["loaded"]],
       [(name, *(int(number, 16) for number in numbers)) for name, *numbers in headers])
sizes = re.findall(r"(\w+): +(\d+) (K?)B +(\d+) KB", open("usage").read())
expect([(region["name"], region["used"], region["length"]) for region in map_["regions"]],
       [(name, int(used) * (1024 if kilo else 1), int(length) * 1024) for name, used, kilo, length in sizes])
expect(tree(map_), {".first": None, ".second": None})
END

sed -n '/^Memory/,/^Layout/p' firmware.text >start
expect_equals start <<'END'
Memory regions
  Origin   Length     Used   Full Region
 8000000     4000     2c00  68.8% FLASH
20000000     1000      b00  68.8% RAM

Overlays
 Address     Size Section
20000200      400 .first (stored at 8002200)
20000200      600 .second (stored at 8002600)

Layout
END
expect_contains firmware.text '.data (stored at 8002000)'

# A region that overflows is when the map is wanted most.
LINK_STATUS=1 all_maps full lw-ld --defsym ram_size=0x800 -T "$LW_DATA/firmware.ld" main.o
expect_contains full.text '137.5% RAM'
