# What the cases about input share.
examples=$LW_SOURCE/examples

# Leaves an example's files in the current folder.
run_example() {
    bash "$examples/$1/run" >example.log 2>&1
}

# A file's modules, without the line that names it.
contents_of() {
    lw-dump -S -s -r -x "$1" | tail -n +2
}

# `same_in_every_form FILE COMMENT TRAITS COMMAND...`: the command is given each form that forms.py
# makes of the file, as its last word, and must print what it prints for the file itself.
same_in_every_form() {
    local file=$1 comment=$2 traits=$3 form
    shift 3
    rm -rf forms
    # shellcheck disable=SC2086 # the traits are words
    python3 "$LW_SOURCE/tests/cases/input/data/forms.py" "$file" forms "$comment" $traits
    "$@" "$file" >wanted
    [[ -s wanted ]] || fail "nothing comes of $file"
    for form in forms/*/*; do
        expect_status 0 "$@" "$form"
        expect_equals stderr ''
        cmp -s stdout wanted || fail "$form gives another result"
    done
}
