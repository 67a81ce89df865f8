# Every object, image and library that a target's example makes is shown, and comes back from XML.
# time limit: 300
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need_xml

for example in "$LW_SOURCE"/examples/*/run; do
    folder=${example%/run}
    target=$(basename "$folder")
    # An example with its own description is for another dumper, and a C compiler's files are ELF,
    # which has a case of its own.
    if compgen -G "$folder/*.lwd" >/dev/null || compgen -G "$folder/*.c" >/dev/null; then continue; fi
    mkdir "$target"
    status=0
    (cd "$target" && bash "$example" >/dev/null) || status=$?
    ((status != 77)) || continue
    ((status == 0)) || fail "the example $target ends with status $status"
    count=0
    while read -r file; do
        if ! lw-dump -a -x -D "$file" >shown 2>complaints; then
            expect_contains complaints 'this is no file of any known target'
            continue
        fi
        expect_equals complaints </dev/null
        round_trip "$file"
        expect_lacks file.xml '<raw'
        count=$((count + 1))
    done < <(find "$target" -type f)
    ((count >= 2)) || fail "only $count of the files of $target were recognised"
done
