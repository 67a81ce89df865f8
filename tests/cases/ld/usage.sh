# Help, and bad usage: status 2 and one line.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
expect_status 0 lw-ld --help
expect_contains stdout 'Usage: lw-ld' Examples: --gc-sections --build-id '-t, --target'
expect_status 0 lw-ld --version
expect_matches stdout '^lw-ld \(Linkwright\) [0-9]'
expect_output "$(cat stdout)" lw-ld -v
expect_status 0 lw-ld --list-targets
expect_matches stdout '^elf-x86-64 +[A-Za-z]'
expect_matches stdout '^dos-yes +[A-Za-z]'

returning main _start 0
misused() {
    expect_status 2 lw-ld "${@:2}"
    expect_contains stderr "$1"
    (($(wc -l <stderr) == 1)) || fail 'the message is not one line' "$(cat stderr)"
    expect_absent a.out
}
misused 'no input files'
misused "unknown option '--gc-section'; did you mean '--gc-sections'?" main.o --gc-section
misused "did you mean '--build-id'?" main.o --biuld-id=sha1
misused "did you mean '-static'?" main.o -statik
misused "unknown option '--\\x1b[2J'" main.o $'--\e[2J'
misused '-o needs a value' main.o -o
misused '--entry needs a value' main.o --entry=
misused '--gc-sections takes no value' main.o --gc-sections=yes
misused '0 is out of range; allowed 1..256' main.o --threads=0
misused "'12k' is not a number" main.o --image-base 12k
misused "did you mean 'elf-x86-64'?" main.o -t elf-x86_64
misused "unknown emulation 'elf_vax' (known: " main.o -m elf_vax
misused 'two targets' main.o -m elf_x86_64 -t dos-yes
misused 'no --push-state' main.o --pop-state
misused 'report-all' main.o --unresolved-symbols=some
misused 'has no control statements' main.o --control main.o
misused 'give it with -t' --control main.o
for value in x =1 x=; do
    misused "'$value' is not NAME=VALUE" main.o --defsym "$value"
done

cp main.o saved.o
misused 'would be overwritten' main.o -o ./main.o
misused 'would be overwritten' main.o -Map main.o
misused 'cannot be one file' main.o -Map a.out
misused 'cannot be one file' main.o -o new -Map ./new
misused 'cannot be one file' main.o -o new --overlay-budget=64 --save-overlay-plan ./new
misused 'cannot be one file' main.o -Map new --overlay-budget=64 --save-overlay-plan new
expect_same main.o saved.o

for option in -shared -pie --dynamic-linker=/lib/ld.so; do
    misused 'dynamic linking is not offered' main.o "$option"
done
misused 'partial linking is not offered' main.o -r
misused "'.text' is not SECTION=ADDRESS" main.o --section-start .text
misused "'7g00' is not a number" main.o -Ttext 7g00
misused "'discard' is not place, warn or error" main.o --orphan-handling=discard
misused '--map-format needs -Map' main.o --map-format=json
misused '--overlay-pin needs --overlay-budget' main.o --overlay-pin=main
misused "'K' is not a number" main.o --overlay-budget=K
misused '0K is out of range' main.o --overlay-budget=0K
misused '0x100000000000M is out of range' main.o --overlay-budget=0x100000000000M
for value in x=y+ x=0xg; do
    expect_status 2 lw-ld main.o --defsym "$value"
    expect_matches stderr '^--defsym:1:[35]: error: '
done
