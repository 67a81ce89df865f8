# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
# time limit: 600
need make
example toy18
not_run ./quickstart 'CI starts with it'
follow README.md
expect_same program.memh expected
