# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need ar jq xmllint
printf '%s\n' '.extern answer' 'jmp answer' | lw-as -t o65 - -o main.o
printf '%s\n' '.global answer' 'answer: rts' | lw-as -t o65 - -o answer.o
ar rc libanswer.a answer.o
echo 'MEMORY { rom : ORIGIN = 0x8000, LENGTH = 8K } SECTIONS { .text : { *(.text) } > rom }' >rom.ld
for format in json xml; do
    lw-ld -T rom.ld main.o libanswer.a -Map program.$format --map-format=$format
done
follow docs/maps.md
