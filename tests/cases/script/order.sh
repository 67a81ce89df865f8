# Parts whose order has a meaning: rows that follow code, call frames, constructors and per-thread zeros.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
object rows <<'END'
        .section .text.early, "ax"
        .globl _start
_start: ret
        .section .text.late, "ax"
late:   ret
        .section .table, "ao", @progbits, late, unique, 1
        .ascii "late"
        .section .table, "ao", @progbits, _start, unique, 2
        .ascii "early"
END
table_of() { objcopy -O binary -j .table "$1" table && echo >>table; }
lw-ld rows.o -o plain
table_of plain
expect_equals table earlylate
same_as_gnu rows.o <<<'SECTIONS { .text 0x1000 : { *(.text.late) *(.text.early) } .table : { *(.table) } }'
table_of ours
expect_equals table lateearly

# A frame must come after the common entry that it points back to, whichever file is first.
for name in a b; do
    printf '.globl %s\n%s: .cfi_startproc\nret\n.cfi_endproc\n' $name $name | object $name
done
for frames in '*b.o(.eh_frame) *(.eh_frame)' 'SORT(*)(.eh_frame)'; do
    echo "SECTIONS { .text : { *(.text) } .eh_frame : { $frames } }" >script.ld
    for inputs in 'a.o b.o' 'b.o a.o'; do
        read -ra words <<<"$inputs"
        lw-ld -T script.ld "${words[@]}" -e a -o out
        readelf -wf out 2>&1 | grep -c 'FDE cie=0' >count
        expect_equals count 2
    done
done

# Equal priorities go by name, and a pattern that is not sorted stays after one that is.
object lists <<'END'
        .globl _start
        .macro entry section, number
        .section \section, "aw"
        .quad entry\number
        .endm
_start: entry .init_array.200, 1
        entry .init_array, 2
        entry .init_array.100, 3
        entry .init_array.00100, 4
        entry .ctors.65435, 5
END
numbers=(--defsym={entry1=1,entry2=2,entry3=3,entry4=4,entry5=5})
for option in --no-gc-sections -Ttext=0x500000; do
    ld lists.o "${numbers[@]}" $option -o theirs
    lw-ld lists.o "${numbers[@]}" $option -o ours
    for each in theirs ours; do objcopy -O binary -j .init_array $each $each.bin; done
    expect_same ours.bin theirs.bin
done
same_as_gnu lists.o "${numbers[@]}" <<<'SECTIONS { .init_array : { *(SORT(.init_array.*) .init_array) } }'

# Each output of per-thread zeros has offsets of its own.
object threads <<'END'
        .section .tbss.a, "awT", @nobits
first:  .skip 8
        .section .tbss.b, "awT", @nobits
second: .skip 8
END
echo 'SECTIONS { .text 0x1000 : { *(.text) } }' >script.ld
lw-ld -T script.ld a.o threads.o -e a -o out
nm out | awk '/first|second/ { print $3, $1 + 0 }' >offsets
expect_equals offsets $'first 0\nsecond 8'
