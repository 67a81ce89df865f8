# Decks punched from the manual's layout load, and damaged ones are refused.
need python3
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
# WOK 0103,LPR,1; HLT; TRU 0101; -0777777777777, which makes the hashsum carry round.
program='400100 SUM 760017400103 0 400000000101 -777777777777'
printf '%s\n' "$program" '' '100 SUM' | files punch good
expect_output -777777777777 lw-run good
printf '%s\n' "${program/SUM/0}" '100 0' | files punch unsummed
expect_output -777777777777 lw-run unsummed

refused() {
    printf '%s\n' "${@:2}" | files punch bad
    expect_error "$1" lw-run -t mobidic bad
}
refused 'the hashsum is 5, but the words add up to 0o100' "$program" '100 5'
refused 'the deck ends without a transfer card' "$program"
refused 'at most 22 words, not 23' "$program" '2700100 0'
refused 'no program before it' '100 SUM'
refused 'must end with a transfer to 1 or 2, not 0o100' '137777 0 226163230505' "$program" '100 SUM'
refused 'no program' ''
