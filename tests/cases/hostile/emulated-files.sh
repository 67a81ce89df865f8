# An emulated program reaches only the files of the command line.
need nm

# No emulator can open anything: only the table of devices can, by the paths that the user gave.
nm -u -A "$LW_BUILD/lib/libmachines.a" | awk '{ sub(/.*\.a:/, "", $1); print $1, $NF }' >uses
grep -E ' (f?open(at)?(64)?|freopen.*|creat.*|opendir|scandir.*|system|popen|exec.*|socket|dlopen|syscall|'\
'unlink|remove|rename|lw_(map_file|source_load|output_open|write_file|write_module))$' uses | sort >openers
expect_equals openers $'device.o: lw_map_file\ndevice.o: lw_output_open'

# On the CDC 6000 a program asks for files by name. Those of the host with that name stay apart.
echo 'NOT FOR THE PROGRAM' >SECRET
echo kept >VICTIM
cat >pry.s <<'END'
        .include "calls.inc"
        .extern CPC
        .macro  cio file, code
        SA2     \file
        SX3     \code
        BX6     X2+X3
        SA6     FET
        SX6     'CIO'
        LX6     42
        SX5     1
        LX5     40
        BX6     X6+X5
        SX5     FET
        BX6     X6+X5
        RJ      CPC
        .endm
        .section .data
SECRET: .string "SECRET"
VICTIM: .string "VICTIM"
OTHER:  .string "../A"
OUTPUT: .string "OUTPUT"
FET:    .word   0, RING, RING+1, RING, RING+20
RING:   .string "MINE"
        .space  19
        .text
        .global GO
        .start  GO
GO:     cio     VICTIM, 024
        cio     OTHER, 024
        cio     VICTIM, 050
        cio     VICTIM, 010
        cio     SECRET, 010
        cio     OUTPUT, 024
        call    EXIT
END
lw-as -t cdc6000 -I "$LW_SOURCE/examples/cdc6000" pry.s
lw-ld pry.o -o pry
expect_output MINE lw-run pry
expect_equals VICTIM kept
expect_absent ../A
