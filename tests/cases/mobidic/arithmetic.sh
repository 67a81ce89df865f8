# 27 orders on 100 sets of operands each, against Python's integers.
need python3
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
python3 "$LW_DATA/arithmetic.py"
build arithmetic <orders.s
lw-run arithmetic.cards >printed
expect_same printed expected
