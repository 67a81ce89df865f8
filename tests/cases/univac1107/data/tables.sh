# The labels and Modification Records of two programs, written out from the manual's appendix.
# Each function takes the rows of the program's one group, as `group` does.

system_and_drum=(
    "$(fieldata \$END)" "$(fieldata \$ERR)"                     # system references 0 and 1
    "$(fieldata DA)" "$(fieldata DAL)" 1750                     # drum references 0 and 1
    "$(fieldata DB)" "$(fieldata DBL)" 303240                   # 2 and 3
)

program_record() {
    # shellcheck disable=SC2046 # a group is many words
    block '*TRMRC' "$(printf %o000000 $#)" 0 0 0 $(group 0 "$@") "$(fieldata '*TRMRC')" 0
}

direct_program() {
    label DIRECT 000001000000 100000000000 000006000012 \
        000000000001 100000000001 140000000001 200000000002 400000000002 600000000003
    block '*MODRC' \
        "$(fieldata SW)" 000120000005 "$(fieldata CH)" 000040000002 "$(fieldata UN)" 10 \
        "${system_and_drum[@]}" \
        0 0 4 "$(fieldata TA)" "$(fieldata TAL)" 100 "$(fieldata TB)" "$(fieldata TBL)" 30
    program_record "$@"
}

exec_program() {
    label EXEC 000001000000 500000000000 000005000011 \
        000000000001 040000000001 200000000002 400000000002 600000000003
    block '*MODRC' \
        "$(fieldata SW)" 000020000001 "$(fieldata TAPE)" 000001000000 \
        "${system_and_drum[@]}" \
        0 0 4 "$(fieldata \$ERROR)" 0 10 "$(fieldata TB)" "$(fieldata TBL)" 30
    program_record "$@"
}
