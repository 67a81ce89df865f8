# Every mnemonic with every addressing mode: lw-as takes just the statements that xa takes, gives
# the same bytes, and lw-dump gives statements that assemble to them again.
need xa reloc65
mnemonics=(adc and asl bit brk clc cld cli clv cmp cpx cpy dec dex dey eor inc inx iny jmp jsr lda ldx ldy
    lsr nop ora pha php pla plp rol ror rti rts sbc sec sed sei sta stx sty tax tay tsx txa txs tya)
operands=('' '#18' '#<4660' '#>4660' 18 '18,x' '18,y' 4660 '4660,x' '4660,y' '!18' '!18,x' '!18,y'
    '<4660' '(18,x)' '(18),y' '(18),x' '(4660)')
for mnemonic in "${mnemonics[@]}"; do
    for operand in "${operands[@]}"; do
        case "$mnemonic $operand" in
        ldx*,x | stx*,x | stx\ !*,y | sty\ !*,x) ;; # xa takes these for other statements
        j??\ \<*) ;;                               # lw-as has `<` only for an operand of one octet
        *) echo " $mnemonic $operand" ;;
        esac
    done
done >all.s
for mnemonic in bcc bcs beq bmi bne bpl bvc bvs; do
    printf " $mnemonic %s\n" '*-126' '*+129' '*+2'
done >>all.s

# Both assemblers stop after some errors, so they are given a few lines at a time.
split -l 16 -d -a 3 all.s part
for part in part*; do
    xa -C -R -o ignored "$part" >xa.log 2>&1 || true
    lw-as -t o65 "$part" -o ignored 2>ours.log || true
    sed -n 's/^part[0-9]*:line \([0-9]*\):.*rror.*/\1d/p' xa.log | sed -f - "$part" >>by-xa.s
    sed -n 's/^part[0-9]*:\([0-9]*\):[0-9]*: error.*/\1d/p' ours.log | sed -f - "$part" >>by-us.s
done
expect_equals by-us.s <by-xa.s

xa -C -R -o theirs.o65 by-xa.s
lw-as -t o65 by-xa.s -o ours.o65
reloc65 -xt -o theirs.bin theirs.o65
reloc65 -xt -o ours.bin ours.o65
expect_same theirs.bin ours.bin

lw-dump -d ours.o65 >listing
awk '/^ +[0-9a-f]+: / { print $2 }' listing | sort -u >opcodes
expect_output 151 grep -c . opcodes

# A disassembly does not show `!`, and gives a branch's target as an offset in the section.
awk 'BEGIN { print "start:" }
     /^  [0-9a-f]+: / {
         statement = substr($0, 34)
         if ($2 ~ /^[13579bdf]0$/) sub(/ /, " start+", statement)
         else if ($4 == "00") sub(/ /, " !", statement)
         print statement
     }' listing >again.s
lw-as -t o65 again.s -o again.o65
expect_same ours.o65 again.o65
