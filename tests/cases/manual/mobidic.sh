# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example mobidic-assembly
cp mirror.s main.s
cp cards.txt data.txt
lw-as -t mobidic print.s -o print.caps
printf '%s\n' 'start: HLT' 'TRU start' '.end start' | lw-as -t mobidic - -o halt.caps
for name in sort report faster; do
    lw-ld halt.caps -o $name.cards
done
follow docs/targets/mobidic.md
