# Relative code that is loaded at given addresses is the same as absolute code assembled there.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

pick() {
    local choices=("$@")
    picked=${choices[RANDOM % $#]}
}

# A constant on either side of the limits of the short forms.
constant() {
    pick 0 1 63 64 $((RANDOM % 64)) $((RANDOM % $1))
    local size=$picked
    pick + -
    picked=$picked$size
}

narrow() {
    local table=T$((RANDOM % 4))
    case $((RANDOM % 8)) in
    0) picked=I$((RANDOM % 8))+$((RANDOM % 50)) ;;
    1) picked=D$((RANDOM % 8)) ;;
    2) pick + - && picked=$table${picked}L$((RANDOM % 4)) ;;
    3) picked=L$((RANDOM % 4))+$((RANDOM % 200)) ;;
    4) pick "\$END" "\$ERR" ;;
    5) picked=$RANDOM ;;
    *) constant 2000 && picked=$table$picked ;;
    esac
}

wide() {
    local table=M$((RANDOM % 2))
    case $((RANDOM % 5)) in
    0) pick + - && picked=$table${picked}ML$((RANDOM % 2)) ;;
    1) picked=ML$((RANDOM % 2))+$((RANDOM % 9000)) ;;
    2) pick 4095 4096 && picked=$table+$picked ;;
    3) picked=REEL ;;
    *) constant 30000 && picked=$table$picked ;;
    esac
}

statement() {
    local left
    narrow
    left=$picked
    case $((RANDOM % 9)) in
    0) narrow && echo ".halves $left, $picked" ;;
    1) echo ".access ML$((RANDOM % 2))+$((RANDOM % 200)), $left" ;;
    2) wide && echo ".request $((RANDOM % 64)), $picked" ;;
    3) echo "JK SW,$left" ;;
    4) echo ".word $left" ;;
    5) echo ".space $((RANDOM % 3))" ;;
    *) pick 'LA A3,' 'SX,H1 X2,*' 'TG,U A15,' 'J ' && echo "$picked$left,*X$((RANDOM % 16))" ;;
    esac
}

statements() {
    local label line
    for label in {0..7}; do
        echo "$1$label:"
        for ((line = RANDOM % $2; line >= 0; line--)); do statement; done
    done
}

for seed in {1..16}; do
    RANDOM=$seed
    {
        echo 'IN IBANK, CODE' && statements I 120
        echo 'IN DBANK, DATA' && statements D 40
        echo 'IN T1, T1' && statements E 4
        echo '.start I3'
    } >body.s
    lengths=() tables=() increments=()
    for n in 0 1 2 3; do increments[n]=$((RANDOM % 200)) lengths[n]=$((100 + increments[n])); done
    drum_increment=$((RANDOM % 1000)) switch=$((1 + RANDOM % 15)) unit=$((RANDOM % 16))
    code=$((256 + RANDOM % 9000)) drum=$((40000 + RANDOM * 200))

    if ((seed % 2)); then
        type=DIRECT_SIMPLE reel='UNIT REEL, 0' channel=0 data=$((45000 + RANDOM % 9000))
        for n in 0 1 2 3; do tables[n]=$((14000 + 7000 * n + RANDOM % 6000)); done
        options=()
        cards "R,LAB,RANDOM,T,1,1,$code,$data." R,CTL. "R,PER,SW/$switch,REEL/$unit." \
            "R,ADD,T0/${tables[0]},T1/${tables[1]},T2/${tables[2]},T3/${tables[3]},M0/$drum." \
            "R,ADD,M1/$((drum + 5000 + drum_increment))."
    else
        type=EXEC_SIMPLE reel='DEVICE REEL, UNISERVO_IIA' channel=$((1 + RANDOM % 7))
        data=$((33000 + RANDOM % 9000))
        tables[0]=DEND
        for n in 1 2 3; do tables[n]="T$((n - 1)) + L$((n - 1))"; done
        options=(--configuration=machine)
        printf '%s\n' "S,COR,$code,5000." "S,COR,$data,5000." "S,SWI,$switch." \
            "S,DRM,$channel,$drum,20000." "S,CHN,$((2 * channel)),IIA,$unit." >machine
        cards R,PTY,RANDOM.
    fi
    echo "R,TAL,L0/${increments[0]},L1/${increments[1]},L2/${increments[2]}." >>cards
    echo "R,TAL,L3/${increments[3]},ML0/$drum_increment." >>cards

    assemble relative <<END
        PROGRAM RANDOM, $type
        .extern \$END, \$ERR
        TABLE \$ERROR, , 8
        .irp n, 0, 1, 2, 3
        TABLE T\n, L\n, 100
        .endr
        DRUM M0, ML0, 5000
        DRUM M1, ML1, 7000
        SWITCH SW, 1
        $reel
        .macro IN name, origin
        .section \name
        .endm
        .include "body.s"
END
    assemble absolute <<END
        PROGRAM RANDOM, ABSOLUTE_PROGRAM
        CODE = $code
        DATA = $data
        \$END = 0320
        \$ERR = 0321
        $(for n in 0 1 2 3; do echo "L$n = ${lengths[n]}" && echo "T$n = ${tables[n]}"; done)
        ML0 = 5000 + $drum_increment
        ML1 = 7000
        M0 = $channel << 26 | $drum
        M1 = M0 + ML0
        SW = $switch
        REEL = $((2 * channel)) << 26 | 1 << $unit
        .macro IN name, origin
        .section \name, address=\origin
        .endm
        .include "body.s"
        .section DBANK
DEND:
END
    # The loader adds words of its own below 0400, so both sides go on from there.
    expect_status 0 lw-ld relative.roc --control cards "${options[@]}" -o relative.aoc
    lw-run --load-only --core relative.core relative.aoc
    lw-run --load-only --core absolute.core absolute.roc
    for side in relative absolute; do
        numbered_words $side.core 256 65536 | grep -v ' 0*$' >$side.words
    done
    (($(wc -l <absolute.words) > 200)) || fail "seed $seed gives too few words"
    diff absolute.words relative.words >&2 || fail "seed $seed"
    for side in relative.aoc absolute.roc; do
        expect_status 1 lw-run --trace --max-steps 1 $side
        head -n 1 stderr >$side.start
    done
    expect_same relative.aoc.start absolute.roc.start
done
