# The first release's installed paths are there, and its manual's library program works.
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_SOURCE/tests/cases/build/data/installed.sh"
need pkg-config
install_to prefix
while read -r path; do
    [[ -e $prefix/$path ]] || fail "$path is no longer installed"
done <"$LW_DATA/library/paths"

read -ra flags <<<"$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs linkwright)"
for flag in "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}"; do
    [[ $flag != -fsanitize* ]] || flags+=("$flag")
done
cp "$LW_DATA/library/symbols.c.in" symbols.c

"${LW_CC[@]}" -DTARGET=dos_yes_target symbols.c "${flags[@]}" -o dos-symbols
expect_status 0 ./dos-symbols "$LW_DATA/dos-yes/written/root.obj"
mv stdout listed

lw-gen "$LW_DATA/descriptions/sources/toy18.lwd" --source .
"${LW_CC[@]}" -DTARGET=toy18_target symbols.c toy18.c "${flags[@]}" -o toy-symbols
./toy-symbols "$LW_DATA"/descriptions/sources/*.obj >>listed
expect_equals listed <"$LW_DATA/library/listed"
