# Code is shown under its labels and over its fixups, and nothing runs across a label.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
make_deck
expect_status 0 lw-dump -d deck
expect_equals stdout <<'END'
deck: object for dos-yes, on octets

Module 1, MAIN

Code of section 1, MAIN
START:
  0000: 05 c0                    BALR 12,0
  0002: 58 f0 c0 08              L 15,8(,12)
  0006: 07 ff                    BR 15
  0008: 47                       .cell 0x47
  0009: 00                       .cell 0
DATA:
  000a: 00 00                    .cell 0, 0
                                     a: ADD4 SUB
  000c: 00 04                    .cell 0, 4
END
