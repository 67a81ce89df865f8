# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example dos-yes
mkdir relocatable
lw-as -t dos-yes read.s -o read.obj
lw-as -t dos-yes list.s -o list.obj
lw-as -t dos-yes print.s -o relocatable/print.obj
save_block SECTIONS flux.ld
follow docs/targets/dos-yes.md
