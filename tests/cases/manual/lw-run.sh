# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example mobidic-assembly mirror.s print.s cards.txt
lw-as -t mobidic mirror.s
lw-as -t mobidic print.s
lw-ld mirror.o print.o -o program
mv cards.txt data.txt
lw-ld -t mobidic --systems-tape --name=OLD program -o old.tap
follow docs/lw-run.md
