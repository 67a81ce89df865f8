# The historical loaders' maps have their overlay trees and libraries, and agree with their listings.
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"
examples=$LW_SOURCE/examples

link_cdc_example
expect_contains stdout 'STORAGE MAP FOR LINK 2'
expect_output "$(cat cdc.json)" lw-ld -t cdc6000 --control "$examples/cdc6000/springs.lke" -M --map-format=json
python3 - <<'END'
import re
from maps import *
map_ = load("cdc")
listed, trees = [], {}
for line in open("cdc.text"):
    if heading := re.match(r"[A-Z ]+ FOR LINK (\d)", line):
        link = heading[1]
    elif row := re.match(r" +(\d)  /?([A-Z][A-Z0-9$]*)/? +(\d{6})   (\d{6})", line):
        listed.append((f"link {link} segment {row[1]}", row[2], int(row[3], 8), int(row[4], 8)))
    elif (row := re.fullmatch(r" +(\d) +\d +(\d)  \d{6}  \d{6}\n", line)) and link != "0":
        trees[f"link {link} segment {row[1]}"] = f"link {link} segment {row[2]}" if row[2] != "0" else "link 0 segment 1"
expect([(section["name"], part["name"].strip("/"), part["address"], part["size"])
        for section in map_["sections"] for part in section["parts"]], listed)
expect(tree(map_), trees)
expect((map_["output"], map_["cell_bits"], map_["radix"], len(trees)), ("CHAIN", 60, 8, 9))
expect([chain(map_, member) for member in map_["members"]],
       [[("LGO(MAIN)", name)] for name in ("PRINT", "LINK$$", "EXIT")])
END

# A link that fails has its map too.
sed 's/INCLUDE LGO(SHOW)/INCLUDE LGO(ABSENT)/' "$examples/cdc6000/springs.lke" >wrong.lke
LINK_STATUS=1 all_maps failed lw-ld -t cdc6000 --control wrong.lke
expect_contains failed.json '"SUM8"'
cp LGO saved
expect_error 'overwritten by the map' lw-ld -t cdc6000 --control wrong.lke -Map LGO --map-format=xml
expect_same LGO saved

assemble_example dos-yes
mkdir relocatable
mv print.o relocatable/print.obj
link=(lw-ld --control "$examples/dos-yes/flux.lnk" root.o read.o list.o -L relocatable --action=MAP --partition=F2)
all_maps dos "${link[@]}"
expect_same stdout dos.text
expect_output "$(cat dos.xml)" "${link[@]}" -M --map-format=xml
python3 - <<'END'
import re
from maps import *
map_, listing = load("dos"), open("dos.text").read()
expect([(symbol["name"], symbol["address"]) for symbol in symbols(map_)],
       [(name, int(address, 16)) for name, address in re.findall(r"(?:COM|CSECT|ENTRY) +(\w+) +([0-9A-F]{6})", listing)])
expect([(each["name"], each["address"], each["address"] + each["size"] - 1) for each in map_["sections"][1:]],
       [(name, int(low, 16), int(high, 16)) for name, low, high in re.findall(r"(FLUX\w*) +\w{6}  (\w{6})  (\w{6})", listing)])
expect(tree(map_), {"FLUXREAD": "FLUX", "FLUXLIST": "FLUX"})
expect([chain(map_, member) for member in map_["members"]], [[("root.o(MAIN)", "PRINT")]])
cells = {cell for each in map_["sections"] for cell in range(each["address"], each["address"] + each["size"])}
expect(map_["regions"], [{"name": "F2", "origin": 0x40000, "length": 0x20000, "used": len(cells)}])
END

assemble_example neac2200
cat acbcch.o acboio.o acbfxp.o >library.mti
all_maps neac lw-ld main.o show.o step.o report.o --chain=B:REPORT --library-tape=library.mti

assemble_example univac1107
lw-ld --make-library {deciml,print,square,cube,root}.o -o library.tap
all_maps univac lw-ld tables.o library.tap --control "$examples/univac1107/tables.job"
sed -n '/^Overlays/,/^$/p' univac.text | cut -c 17- >drawn
expect_equals drawn $'\nSection\nIBANK\n  IBANK.1\n  IBANK.2\nDBANK\n  DBANK.1\n  DBANK.2\n'
python3 - <<'END'
from maps import *
expect(tree(load("neac")), {"program": "standard routines", "chain B": "standard routines"})
map_ = load("univac")
expect(tree(map_), {f"{bank}.{segment}": bank for bank in ("IBANK", "DBANK") for segment in (1, 2)})
# Each segment has its own copy of SQUARE, for its own reason.
expect([chain(map_, member) for member in map_["members"] if "SQUARE" in member["file"]],
       [[("tables.o(TABLES)", "CUBE"), ("library.tap(CUBE)", "SQUARE")],
        [("tables.o(TABLES)", "ROOT"), ("library.tap(ROOT)", "SQUARE")]])
END
