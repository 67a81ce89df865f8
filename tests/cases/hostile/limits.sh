# Each limit of docs/limits.md that no other area tests is refused at once, in little memory, and
# what lies just inside it works.
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"

# ---- Descriptions ----

describe() {
    { printf 'language 1\nmachine { cell = 8 }\n' && cat; } >case.lwd
}
refused_description() {
    describe
    refused "$1" lw-gen --check case.lwd
}

refused_description 'nested too deeply' <<<"const A = $(repeat 20000 '(')"
refused_description 'nested too deeply' <<<"function f() { $(repeat 20000 'if true { ')"
refused_description 'nested too deeply' <<<"const A = $(repeat 20000 '"{')"
refused_description 'nested more than 600 deep' <<<"const A = 1$(repeat 100000 +1)"
seq 2000 | awk '{ print "const C" $1 " = C" $1 + 1 }' | refused_description 'nested more than 600 deep'
{ echo 'const C0 = "ha"' && seq 60 | awk '{ printf "const C%d = \"{C%d}{C%d}\"\n", $1, $1 - 1, $1 - 1 }'; } |
    refused_description 'a text may have at most 4095 bytes'
repeat 50000 $'const C{} = X{}\n' | refused_description "unknown name 'X0'"
repeat 150000 $'const C{} = 1\n' | refused_description 'at most 2 MiB'
repeat 20000 $'function f{}(a) { require a != 1 else "x" }\n' | describe
expect_status 0 capped lw-gen --check case.lwd
for n in {0..700}; do
    printf 'language 1\nimport "%d.lwd"\n' $((n + 1)) >"$n.lwd"
done
refused 'nested more than 600 deep' lw-gen --check 0.lwd

# ---- No file may name something that could keep a tool waiting ----

mkfifo pipe
refused_description "'pipe' is not beside this file" <<<'import "pipe"'
echo @pipe >responses
refused 'only ordinary files' lw-ld @responses

# ---- Response files ----

for n in {0..30}; do
    echo "@r$((n + 1)) @r$((n + 1))" >"r$n"
done
echo -s >r31
refused 'at most 2000 response files' lw-ld @r0
repeat 400000 '-s ' >r31
refused 'of 16 MiB in all' lw-ld @r25

# ---- Control decks ----

run_example dos-yes
run_example cdc6000
run_example univac1107
repeat 100001 $'*\n' >deck
for object in root.obj main.o series.roc; do
    refused 'at most 100000 cards' lw-ld $object --control deck
done
{ repeat 99980 $'* A COMMENT\n' && cat "$examples/dos-yes/flux.lnk"; } >deck
expect_status 0 capped lw-ld --control deck root.obj read.obj list.obj -L relocatable -o out
expect_same out standard.cil
repeat 2100 "$(printf '%2000s' '*')"$'\n' >deck
refused 'and 4 MiB' lw-ld -t cdc6000 --control deck
printf 'LINKEDIT\nLIBRARY %s X\n' "$(repeat 100000 'L{},')" >deck
refused 'at most 2000 words' lw-ld -t cdc6000 --control deck

mkdir modules
for n in {1..40}; do
    echo " INCLUDE D$((n + 1))" >"modules/D$n"
    printf ' INCLUDE W%d\n' $((n + 1)) $((n + 1)) >"modules/W$n"
done
echo '*' >modules/W25
for first in D1 W1; do
    echo " INCLUDE $first" >deck
    refused 'include modules 32 deep, and 100000 times in all' lw-ld -t dos-yes --control deck -L modules
done

# ---- Messages ----

repeat 90000 $'BAD\n' >deck
refused 'further errors are not shown' lw-ld --control deck root.obj
(($(grep -c ': error: ' stderr) == 50)) || fail "not 50 errors"
{
    printf '%s\n' 'LINKEDIT LET' 'LIBRARY LGO' 'LINK 0' 'INCLUDE LGO(MAIN)' 'ENTRY MAIN' END
    printf '%s\n' 'LINK 1' 'INCLUDE LGO(SOLVE)' 'ENTRY SOLVE'
    repeat 90000 $'INSERT X{}\n'
    printf '%s\n' END ENDLINKS
} >deck
expect_status 0 capped lw-ld -t cdc6000 --control deck -o out
expect_contains stderr 'further warnings are not shown'
(($(grep -c ': warning: ' stderr) == 1000)) || fail "not 1000 warnings"

# ---- Sizes. These files are holes, and the cap must leave room to map them ----

truncate -s $((2 ** 28 + 4)) large
for target in cdc6000 neac2200 univac1107; do
    MIB=400 refused 'only 256 MiB on this medium' lw-ld -t $target large
done
truncate -s $((4 * 2 ** 21 + 4)) marks
refused 'at most 2097152 blocks and marks' lw-dump -t univac1107 --medium=tap7 marks
MIB=600 refused 'at most 256 MiB' lw-as -t dos-yes /dev/zero
