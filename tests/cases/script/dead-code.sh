# Under --gc-sections a script keeps only what is used: not an alias's target, nor frames that it does not name.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
object a <<'END'
        .globl _start, used, unused, in_data
_start: .cfi_startproc
        call alias
        .cfi_endproc
        .section .text.used, "ax"
used:   ret
        .section .text.unused, "ax"
unused: ret
        .section .text.in_data, "ax"
in_data: ret
        .data
        .long 1
END
same_as_gnu a.o --gc-sections <<'END'
ENTRY(_start)
SECTIONS { .text 0x1000 : { *(.text*) } .data : { KEEP(*(.data)) } }
PROVIDE(middle = used); alias = middle; spare = unused;
END
nm ours >names
expect_contains names ' used'
expect_lacks names ' unused'
readelf -SW ours >sections
expect_lacks sections .eh_frame

# What is written into the program must exist, and frames that the script places stay.
echo 'SECTIONS { .text : { *(.text*) LONG(in_data) } .eh_frame : { *(.eh_frame) } alias = used; }' >script.ld
lw-ld a.o --gc-sections -T script.ld -o out
nm out >names
expect_contains names ' in_data'
readelf -wf out >frames
expect_contains frames FDE

# --defsym may build on what a name was.
printf '.globl _start, x\n_start: .quad x\nx = 5\n' | object b
for options in '--defsym x=x+1' '--defsym x=1 --defsym x=x*8 --defsym x=x+1'; do
    read -ra words <<<"$options"
    same_as_gnu b.o "${words[@]}" <<<'SECTIONS { .text : { *(.text) } }'
done

# A script that stands last does not change which archive a name comes from.
echo '.globl _start; _start: call second' | object main
echo '.globl second; second: call shared' | object second
for n in 1 2; do
    echo ".globl shared, from$n; shared: from$n: ret" | object "shared$n"
done
ar rcs one.a shared1.o
ar rcs two.a second.o shared2.o
echo 'SECTIONS { .text : { *(.text) } other = shared; }' >script.ld
for order in '-T script.ld main.o one.a two.a' 'main.o one.a two.a -T script.ld'; do
    read -ra words <<<"$order"
    ld "${words[@]}" -o theirs
    lw-ld "${words[@]}" -o ours
    nm ours | grep from >chosen
    nm theirs | grep from | expect_equals chosen
done
