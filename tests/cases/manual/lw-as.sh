# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
stands_for TARGET o65
example o65 main.s
follow docs/lw-as.md
