# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need_host x86_64
follow docs/testing.md
