# Every tool has --version, --help with examples, and a man page that has all of its options.
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_DATA/installed.sh"
need man lexgrog
install_to prefix
version=$(sed -n 's/^#define LW_VERSION "\(.*\)"/\1/p' "$LW_SOURCE/runtime/base/version.h")

for path in "$prefix"/bin/*; do
    tool=$(basename "$path")
    expect_output "$tool (Linkwright) $version" "$tool" --version
    "$tool" --help >usage
    sed -n '/^Examples:/,/^$/ s/^  \([^ ]\)/\1/p' usage >examples
    expect_matches examples "^$tool "

    expect_status 0 env -u MANPATH MANWIDTH=200 LC_ALL=C.UTF-8 man --warnings=w "$tool"
    expect_equals stderr ''
    mv stdout page
    mapfile -t lines <examples
    expect_contains page "${lines[@]}" "Linkwright $version" DESCRIPTION 'bad usage'
    expect_status 0 lexgrog "$prefix/share/man/man1/$tool.1"
    expect_contains stdout "\"$tool - "

    options_of "$tool" >options
    expect_contains options --help --version
    while read -r option; do
        expect_matches page "^ {7}(-.*, )?$(printf %s "$option" | sed 's/[()]/[&]/')([[ =,]|\$)"
    done <options
done

# Each target is listed with its summary.
lw-ld --list-targets >targets
for target in dos-yes neac2200 univac1107 cdc6000 mobidic elf-x86-64; do
    expect_matches targets "^$target +[A-Z]"
done
