# Statements as editors and card punches leave them, and wrong ones.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

mkdir lib
csect a.obj A 16 '.global ODD' '.byte 0' 'ODD:'
csect lib/b.obj B 8
lines=(' ACTION RL' " PHASE ONE,S+X'1A'" ' INCLUDE' ' PHASE TWO,*' ' INCLUDE B' ' ENTRY')

printf '%s\n' "${lines[@]}" | edit a.obj -L lib
expect_output $'ONE 000020 800021 16\nTWO 000030 800031 8' directory out
mv out plain
same() {
    edit -L lib "$@"
    expect_same out plain
}
{ printf '\xef\xbb\xbf* remark\r\n\r\n' && printf '%s\r\n' "${lines[@],,}" '/*'; } | same a.obj
printf '%s\n' "${lines[@]# }" | tr ' ' '\t' | iconv -t UTF-16 | same a.obj
printf '%-72sSEQ00010\n' "${lines[@]}" | same a.obj
printf '%-72sSEQ00010' "${lines[@]}" | iconv -t IBM037 | same a.obj
printf '%s\n' "${lines[@]}" | iconv -t IBM037 | same a.obj
{
    printf '%-80s' "${lines[@]:0:2}" | iconv -t IBM037
    cat a.obj
    printf '%-80s' "${lines[@]:3}" | iconv -t IBM037
} >job.obj
same <job.obj
same job.obj </dev/null

cat >wrong.lnk <<'EOF'
 PHAZE A,S                  # error: did you mean 'PHASE'?
 ACTION RL,FAST             # error: expected MAP, NOMAP, NOAUTO, CANCEL, CLEAR, RL, BG, F1 or F2, not 'FAST'
 PHASE A                    # error: expected a comma and the phase's origin
 PHASE A, S                 # error: a blank, which ends the operands
 PHASE ,S                   # error: expected the phase's name
 PHASE NINECHARS,S          # error: has 9 characters; at most 8
 PHASE A%,S                 # error: 'A%' is not a name
 PHASE *A,S                 # error: cannot start with '*'
 PHASE A,4096               # error: with a plus sign: +4096
 PHASE A,S+X'G'             # error: expected a number
 PHASE A,+16385K            # error: up to 16384K
 PHASE A,B(C                # error: expected ')'
 PHASE A,S,AUTO             # error: expected NOAUTO
 INCLUDE A,B                # error: in parentheses
 INCLUDE A,(B,)             # error: a control section's name
 ENTRY A,B                  # error: the end of the operands
 REP 20E 0014700            # error: address of 6 hexadecimal digits
 REP 00020E 00147F0,42      # error: halfword of 4 hexadecimal digits
 RENAMC A                   # error: the phase's new name
// OPTION CATAL             # error: --catalog
EOF
expect_marked_errors wrong.lnk lw-ld --control wrong.lnk a.obj

printf ' INCLUDE LOOP\n' >lib/loop
printf ' PHASE OWN,S\n' >lib/wanted
csect wants.obj WANTS 4 '.extern WANTED' '.word WANTED'
csect twin.obj TWIN 8 '.global ODD' 'ODD:'
csect huge.obj HUGE $((255 * 1728 + 1))
while IFS='|' read -r message statements arguments; do
    read -ra words <<<"$arguments"
    refuse "$message" "$statements" -L lib "${words[@]}"
done <<'EOF'
job.lnk:2:9: error: ACTION must come before| PHASE A,S\n ACTION RL|a.obj
job.lnk:1:9: error: only one of BG, F1 and F2| ACTION F1,F2|a.obj
job.lnk:2:9: error: an RL phase is linked for no partition| ACTION RL\n ACTION F1|a.obj
job.lnk:2:10: error: an RL phase is linked for no partition| ACTION RL\n PHASE A,F+8|a.obj
job.lnk:3:8: error: this link already has a phase A| PHASE A,S\n INCLUDE\n PHASE A,*|a.obj
job.lnk:3:10: error: only the first phase can be the root| PHASE A,S\n INCLUDE\n PHASE B,ROOT|a.obj
job.lnk:1:8: error: phase A is empty| PHASE A,S\n PHASE B,S|a.obj
job.lnk:1:10: error: ODD is not an earlier phase| PHASE P,ODD|a.obj
job.lnk:3:10: error: no earlier phase is named Q| PHASE P,S\n INCLUDE B\n PHASE Q,B(Q)|a.obj
job.lnk:3:10: error: phase P has no control section or entry label A| PHASE P,S\n INCLUDE B\n PHASE Q,A(P)|a.obj
job.lnk:1:10: error: phase P, of 0x10 bytes at -0x400, is outside storage| PHASE P,S-25K|a.obj
job.lnk:1:10: error: phase P, of 0x10 bytes at 0xfffff8, is outside| PHASE P,+X'FFFFF8'|a.obj
job.lnk:1:10: error: there is no module LOOPS in the relocatable library; did you mean 'LOOP'?| INCLUDE LOOPS|
lib/loop:1:10: error: module LOOP includes itself| INCLUDE LOOP|
lib/wanted:1:8: error: a module that AUTOLINK brings in cannot start a phase||wants.obj
job.lnk:1:10: error: lib/b.obj has no control section C| INCLUDE B,(B,C)|
job.lnk:1:10: error: no deck follows| INCLUDE ,(A)|
job.lnk:2:9: error: INCLUDE with no operand reads the next object file| INCLUDE\n INCLUDE|a.obj
job.lnk:1:7: error: ENTRY ends the input| ENTRY\n INCLUDE B|
job.lnk:1:8: error: the entry point 'OD' is undefined| ENTRY OD|a.obj
job.lnk:1:6: error: REP must follow| REP 000000 0010000|a.obj
job.lnk:2:6: error: this phase takes no control section with ESD number 002| INCLUDE\n REP 000000 0020000|a.obj
job.lnk:2:6: error: 2 bytes at 00000F are not all in A| INCLUDE\n REP 00000F 0010000|a.obj
job.lnk:1:9: error: this changes an existing library| DELETC A|
job.lnk:3:8: error: phases P and Q share addresses| PHASE P,S\n INCLUDE B\n PHASE Q,S|a.obj --oformat=binary
the input has no deck to link| ENTRY|
'ODD' is defined twice in phase PHASE***||a.obj twin.obj
the entry point of PHASE*** is 0x6001| ENTRY ODD|a.obj
has 440641 bytes; the directory can describe 440640||huge.obj
ACTION RL needs a library| ACTION RL|a.obj --oformat=ihex
RL phases are linked at 0| ACTION RL|a.obj --image-base=8
cannot start at 0x4||a.obj --image-base=4
EOF

# A statement on a card is reported with its card.
{ cat a.obj && printf '%-80s' ' PHASE A,?' | iconv -t IBM037; } >card.obj
expect_error "'?' is not a name" lw-ld card.obj
expect_contains stderr "card.obj: Card $(($(wc -c <card.obj) / 80))" 'PHASE A,?'

# The end of a deck in a job stream is passed over, but job control is not.
{ cat a.obj && printf '%-80s' '/*' '/&' | iconv -t IBM037; } >ended.obj
printf '%s\n' "${lines[@]}" | same ended.obj
{ printf '%-80s' '// JOB TRY' | iconv -t IBM037 && cat ended.obj; } >job.obj
expect_error 'job control is not read here' lw-ld job.obj

for option in --action=FAST --partition=F3 --partition=F1@4 '--lbltyp=NSD(0)'; do
    expect_status 2 lw-ld a.obj "$option"
done
