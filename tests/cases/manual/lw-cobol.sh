# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example mobidic
follow docs/lw-cobol.md
