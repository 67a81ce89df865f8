# Whatever one slip in a shipped description, and whichever part is given alone, lw-gen says what is
# wrong or makes C that compiles. SEED, SLIPS, COMPILED and JOBS change the run; for a long one,
# see docs/lw-gen.md.
# time limit: 300
need python3
python3 "$LW_DATA/mutate.py" "$LW_SOURCE/descriptions" "${SEED:-1}" "${SLIPS:-300}" "${COMPILED:-4}" \
    "${LW_CC[@]}" "${LW_CFLAGS[@]}" -Werror -fsyntax-only -I"$LW_SOURCE/runtime"
