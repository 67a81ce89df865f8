# FETCH, LOAD, SVC 23 and the ends of a job; the save area and the communication region.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

csect moved.obj MOVED 12 'here: .word here' 'go: EOJ' 'CANCEL' '.start go'
csect fixed.obj FIXED 12 'here: .word here' 'go: EOJ' 'CANCEL' '.start go'
library() {
    program job
    lw-ld --catalog --control <(echo " PHASE MOVED,+X'400'") --action=RL moved.obj -o job.cil
    lw-ld --catalog --control <(echo " PHASE FIXED,+X'8600'") fixed.obj -o job.cil
}
names='moved: .padded 8, "MOVED"
fixed: .padded 8, "FIXED"
absent: .padded 8, "MOVES"
blank: .padded 8, ""'
f1=(--partition=F1@0x8000 --partition-size=4K --lbltyp=TAPE --core core)

# The program starts at 80C8, and keeps its results from 81C8.
library <<EOF
        LOAD    moved
        ST      1,results
        LOAD    moved, area
        ST      1,results+4
        LOAD    fixed
        ST      1,results+8
        LOAD    fixed, area+32
        ST      1,results+12
        .irp    name, moved, fixed, absent
        LA      1,\\name
        LA      0,for_\\name
        SVC     23
        .endr
        L       1,20
        SVC     33
        ST      1,results+28
        LA      9,9
        LA      8,8
        EOJ
$names
        .org    start+0x100
results: .space 16
for_moved: .word -1
for_fixed: .word 0
for_absent: .word 7, 0
area:   .space  64
EOF
lw-run job.cil "${f1[@]}" --upsi=101 --date=12/04/61
expect_output '000084CC 000081EC 00008604 0000820C FF0084C8 00008600 00000007 00000200' in_core 0x81c8 32
expect_output 000084C8 in_core 0x84c8 4
expect_output 000081E8 in_core 0x81e8 4
expect_output 00008600 in_core 0x8208 4 # a standard phase is never adjusted
expect_output 'F1F261F0 F461F6F1 60000000 00000000 00000000 000000A0 D7C8C1E2 C55C5C5C 00008FFF 00008213 00008227 0050' \
    in_core 0x200 46
expect_output 'D7C8C1E2 C55C5C5C 0031000E 40008134 00000009' in_core 0x8000 20
expect_output '00000008 0050' in_core 0x804c 6

# cancels TEXT LINE...
cancels() {
    printf '%s\n' "${@:2}" EOJ "$names" | library
    expect_error "job cancelled: $1" lw-run job.cil "${f1[@]}"
}
printf '%s\n' 'FETCH moved' CANCEL "$names" | library
lw-run job.cil "${f1[@]}"
lw-run job.cil "${f1[@]}" --exec=fixed
expect_error "job cancelled: phase 'NONE' is not in the library" lw-run job.cil --exec=NONE
expect_error 'phase FIXED needs 0x8600..0x860b, but F2 has 0x40078..0x5ffff' \
    lw-run job.cil --exec=FIXED --partition=F2
cancels 'the program asked for it' 'LA 1,moved' 'LA 0,0x404(,12)' 'SVC 1'
expect_contains stderr 'job.cil: error: at 0x84ce: '
cancels "phase 'MOVES' is not in the library; did you mean 'MOVED'?" 'FETCH absent'
cancels "the phase's name is blank" 'LOAD blank'
cancels 'phase MOVED with its dictionary needs 0x100..0x113, but F1 has 0x8078..0x8fff' 'LOAD moved, 256'
cancels 'phase FIXED needs 0x8ff8..0x9003' 'LOAD fixed, {0xf2e(,12)}'
cancels "the phase's name (8 bytes at 0x8ffc) is outside storage" 'LA 1,0xf32(,12)' 'SVC 4'
cancels 'the word for the load address (4 bytes at 0x0) is outside the partition' 'LA 1,moved' 'SVC 23'
cancels "the program calls the transient 'MOVED'" 'LA 1,moved' 'SVC 2'
cancels 'illegal SVC 99' 'SVC 99'
cancels 'program check: protection exception' 'ST 0,20'

# A standard phase that was linked for 0 relocates itself, and so starts in any partition.
lw-ld --control <(echo ' PHASE SELF,+0') fixed.obj -o self.cil
lw-run self.cil "${f1[@]}"
expect_output '00000000 0A0E0A06' in_core 0x80c8 8

for option in --partition=F3 --partition=F1@0x8001 --partition=BG@0 --partition-size=1K --rl=maybe \
    --supervisor-end=8 --lbltyp=DISK --upsi=2 --date=1/1/79 --tape=a.tap --reader=SYS222=a; do
    expect_status 2 lw-run job.cil "$option"
done
expect_error 'in a supervisor that ends at 0x6000' lw-run job.cil --partition=F1@0x4000
expect_error 'past the last address' lw-run job.cil --partition=F1@0xfff000
