# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example toy18 toy18.lwd
not_run 'cc ' 'build/library.sh runs these against an installation'
follow docs/library.md
