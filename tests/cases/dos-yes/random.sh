# For random decks, an RL phase loaded at X equals the standard phase linked for X.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

expect_status 0 python3 "$LW_DATA/random_links.py" 1 60
expect_matches stdout '^60 programs, [0-9]{4} constants$'
