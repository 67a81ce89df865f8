# The loader finds units by name, segment and visibility, on every medium.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

# unit NAME SEGMENT KEY [STATEMENT...]: it prints its heading, as the loader gives it.
unit() {
    assemble "$1$2$3" <<END
        .module $1
        .property segment, "$2"
        .property visibility, $3
        .org    01000
start:  MCW     SEGMENT_NAME, segment
        MCW
        MCW     key, key_text
        PDT     line, 011, 002, 001
        $(printf '%s\n' "${@:4}")
        B       (EXIT)
line:   DCW     name, "......"
        DCW     segment, ".."
        DCW     key_text, "."
        RECORD_MARK
        DCW     key, "$3"
        DCW     wanted, "BETA  02"
        DCW     only_2, "000002"
        DCW     by_name_and_key, "<"
        .start  start
END
}

unit ALPHA 01 1
unit BETA 01 1
unit BETA 02 1
unit BETA 02 2
unit CALLER 01 1 'MCW wanted, SEGMENT_NAME' 'MCW wanted - 2, PROGRAM_NAME' \
    'MCW only_2, VISIBILITY' 'MCW by_name_and_key, SEARCH_MODE' 'B LOAD_NEXT'
unit LAST 01 1 'B LOAD_NEXT'
write_tape labels '01 30245115' '22 0031' '42 000010 0002 07 77' ''
cat labels ALPHA011.mti BETA011.mti BETA021.mti BETA022.mti CALLER011.mti LAST011.mti >tape

expect_output 'ALPHA 011' lw-run tape
expect_output 'BETA  011' lw-run tape --program beta
expect_output 'BETA  021' lw-run tape --program BETA --segment 02
expect_output 'BETA  022' lw-run tape --visibility 2
expect_output $'CALLER011\nBETA  022' lw-run tape --program CALLER
expect_error "the tape has no unit named 'BETA' of segment '03'" lw-run tape --program BETA --segment 03
expect_error 'the tape has no further unit' lw-run tape --program LAST
expect_status 2 lw-run tape --program TOOLONG

# 63 and 64 mark a cell that another unit loaded, and 62 clears marks.
name='000000 442131451515 0001 400000000000'
write_tape marks "54 000060 0000 30 $name 60 001000 23 010203 41 04 62 001003 001004 15  01 05 61 000202" \
    "54 000046 0002 30 $name 60 001002 63 60 001001 64 61 001000"
lw-run marks --load-only --core core
sed -n '514,518p' core | xargs >cells
expect_equals cells 'c1 42 03 0d 05'

for medium in tap7 pcd; do
    lw-as -t neac2200 -I "$LW_SOURCE/examples/neac2200" --medium=$medium BETA022.s -o "unit.$medium"
    expect_output 'BETA  022' lw-run "unit.$medium"
done
# Q is punched 11-8, and 0 in row 0 alone.
head -c 4 unit.pcd >columns
expect_bytes columns 02 04 00 02

# Cards hold 80 characters, so units are cut elsewhere; every medium must load the same memory.
example=$LW_SOURCE/examples/neac2200
for medium in mti tap7 pcd; do
    for name in main show step report library/{acbcch,acbfxp,acboio}; do
        lw-as -t neac2200 -I "$example" --medium=$medium "$example/$name.s" -o "${name#*/}.o"
    done
    cat acb*.o >library
    lw-ld {main,show,step,report}.o --chain=B:REPORT --library-tape=library --medium=$medium -o program
    lw-run program --load-only --core $medium.core
done
expect_same mti.core tap7.core
expect_same mti.core pcd.core
expect_status 0 lw-run program
expect_contains stdout 'CHAIN B: AFTER 9 STEPS THE PRODUCT IS     62880'
