# EXCP on the reader, the punch, the printer and the console.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

# channel UNIT CCW...: a program that runs them once. Its CCB is at 6020, and its data at 6100.
channel() {
    printf '%s\n' 'EXCP block' EOJ '.org start+0x20' "block: CCB $1, first" first: "${@:2}" \
        '.org start+0x100' 'data: .padded 200, "ABCDEFGH"' | program job
}
run() {
    lw-run job.cil --partition-size=2K --core core "$@"
}
printf '%s\n' first second '/*' third >cards
both='CHAIN_COMMAND|ANY_LENGTH'

channel SYSLST "CCW 0x11, data, $both, 2" 'CCW 0x09, data+4, CHAIN_DATA, 2' "CCW 0, data, $both, 1" \
    "CCW 0x03, 0, $both, 1" "CCW 0x0b, 0, $both, 1" 'CCW 0x08, last, 0, 0' 'CCW 0, 0, 0, 0' \
    "last: CCW 0x8b, 0, $both, 1" 'CCW 0x09, data, 0, 132'
expect_output $'AB\n\nEFA\n\n\fABCDEFGH' run
expect_output '00008000 0C000003 00006030 00006078' in_core 0x6020 16

# A wrong length ends the chain, and the rest of the count is left in the CCB.
channel SYSIPT 'CCW 0x02, data, CHAIN_COMMAND, 100' 'CCW 0x02, data, 0, 80'
run --reader cards
expect_output '00148000 0C400001 00006030 00006038' in_core 0x6020 16
expect_output '868999A2 A340' in_core 0x6100 6

# A card can be scattered and partly skipped, and /* is the end of the file.
channel SYSRDR 'CCW 0x02, data, CHAIN_DATA|0x10, 3' "CCW 0, data, $both, 2" \
    "again: CCW 0x02, data+2, $both, 1" 'CCW 0x08, again, 0, 0'
run --reader cards
expect_output A2A361C4 in_core 0x6100 4
expect_output '0000C000 0C00' in_core 0x6020 6

channel SYS000+4 "again: CCW 0x02, data, $both, 1" 'CCW 0x08, again, 0, 0'
run --reader SYS004=cards
expect_output A3 in_core 0x6100 1
expect_output '0001C000 0D00' in_core 0x6020 6
expect_error 'SYS004 is not assigned' run

channel SYSPCH "CCW 0x01, data, $both, 3" 'CCW 0x41, data+1, 0, 80'
run --punch punched
expect_equals punched $'ABC\nBCDEFGH'
expect_error 'SYSPCH is not assigned; give --punch' run

channel SYSLOG "CCW 0x0a, data, $both, 4" 'CCW 0x01, data, CHAIN_COMMAND, 2' 'CCW 0x09, data, 0, 5'
expect_output GOGOCDE run <<<GO

cancels() {
    channel "${@:2}"
    expect_error "job cancelled: $1" run --reader cards
}
cancels 'SYSLST rejects the command 0x02 of the CCW at 0x6030' SYSLST 'CCW 0x02, data, 0, 80'
cancels 'SYSIPT rejects the command 0x09' SYSIPT 'CCW 0x09, data, 0, 80'
cancels 'the CCW at 0x6030 has a count of 0' SYSLST 'CCW 0x09, data, 0, 0'
cancels 'the CCW at 0x6104 is not on a multiple of 8' SYSLST 'CCW 0x08, data+4, 0, 0'
cancels "the CCW's data (80 bytes at 0x200) is outside the partition" SYSIPT 'CCW 0x02, 0x200, 0, 80'
cancels "the CCW's data (80 bytes at 0xffffff) is outside storage" SYSLST 'CCW 0x09, 0xffffff, 0, 80'
cancels 'the channel program has not ended' SYSLST "CCW 0x03, 0, $both, 1" 'CCW 0x08, first, 0, 0'
cancels 'the CCB names system unit 6' 6
cancels 'the CCB names unit class 2' 512

program job <<'EOF'
again:  EXCP    block
        B       again
        .align  8
ccw:    CCW     0x02, ccw+32, 0, 80
block:  CCB     SYSIPT, ccw
EOF
expect_error 'reads past the end of SYSIPT' run --reader cards
printf '%s\n' 'LA 1,block' 'SVC 7' 'block: CCB SYSLST, 0' | program job
expect_error 'WAIT would never end' run
