# Seven drivers of Debian's LAPACK give the same bits with at most 40% of its code in memory.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
need_file liblapack.a libblas.a libgfortran.a

gcc -O1 -c "$LW_DATA/lapack.c"
link=(gcc lapack.o -llapack -lblas -lgfortran -lquadmath -lm)
archives=("$(gcc -print-file-name=liblapack.a)" "$(gcc -print-file-name=libblas.a)")

# The share counts the whole area, though the C and Fortran libraries use it too.
judge() {
    expect_same_output 2>counts
    read -r loads _ <counts
    share=$(python3 "$LW_DATA/inspect_elf.py" share program flat "${archives[@]}")
    echo "$share% of the code, $(<counts)"
    ((share <= 40)) || fail "$share% of the code is in memory at once"
}

tightest "${link[@]}"
judge
(($(grep -c ': info 0,' program.out) == 14)) || fail 'a driver failed' "$(cut -c 1-40 program.out)"
most_loads=$loads

# Room that is left over goes to the code that is called most.
budget=$(($(smallest_budget hosted "${link[@]}" -Wl,--overlay-budget=1) + 72000))
hosted "${link[@]}" -o program "-Wl,--overlay-budget=$budget"
python3 "$LW_DATA/inspect_elf.py" size program "$budget"
judge
((loads * 5 < most_loads)) || fail "$loads loads with room to spare, and $most_loads with none"
