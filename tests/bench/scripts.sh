# Links of 100,000 sections by a script, beside GNU ld and beside our own link without one.
# shellcheck disable=SC2154 # measure sets cpu
need_host x86_64
need as ld
for file in {0..9}; do
    awk -v first=$((file * 10000)) 'BEGIN {
        for (i = first; i < first + 10000; i++)
            printf ".section .text.f%d, \"ax\"\n.globl f%d\nf%d: jmp f%d\n", i, i, i, (i + 7919) % 100000
    }' | as -o "$file.o"
done
ld --verbose | sed '1,/^====/d; /^====/,$d' >usual.ld
# Tools that order functions by a profile write a line for each.
{ echo 'SECTIONS { .text 0x10000 : {' && seq 0 50 99999 | sed 's/.*/*(.text.f&)/' && echo '*(.text.*) } }'; } >ordered.ld

measure 'no script' lw-ld ./?.o -e f0
for script in usual ordered; do
    measure "$script" lw-ld ./?.o -e f0 -T $script.ld
    measure "$script, GNU ld" ld ./?.o -e f0 -T $script.ld
    ratio "CPU time, $script / no script" "${cpu[$script]}" "${cpu[no script]}"
    ratio "CPU time, $script / GNU ld" "${cpu[$script]}" "${cpu[$script, GNU ld]}" 1
done
