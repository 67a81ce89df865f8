# Every form of the map shows each section under its space.
need jq xmllint
# time limit: 200
# shellcheck source=tests/cases/spaces/data/common.sh
source "$LW_DATA/common.sh"

for form in txt json xml; do
    pic16-ld main.o delay.o --space=code -Map map.$form
done
expect_equals map.txt <<'END'
Map of a.out for pic16
Numbers are hexadecimal and count the cells of their space.

Memory regions
 Origin  Length    Used   Full Region
      0     800       d   0.6% code
     20      60       b  11.5% data
      0      80       6   4.7% eeprom

Layout of the space 'code', in 14-bit cells
Address    Size Align Out In  Symbol
      0       d     1 .text
      0       9     1     main.o: .text
      0       0               main
      9       4     1     delay.o: .text
      9       0               delay

Layout of the space 'data', in 8-bit cells
Address    Size Align Out In  Symbol
     20       b     1 .bss
     20       9     1     main.o: .bss
     29       2     1     delay.o: .bss
     29       0               ticks

Layout of the space 'eeprom', in 8-bit cells
Address    Size Align Out In  Symbol
      0       6     1 settings
      0       5     1     main.o: settings
      5       1     1     delay.o: settings
END
xmllint --noout --relaxng "$LW_SOURCE/runtime/report/map.rng" map.xml
expect_output settings xmllint --xpath 'string(//section[@space="eeprom"]/@name)' map.xml
expect_output $'code 14 0 2047\ndata 8 32 127\neeprom 8 0 127' jq -r '.spaces[] | join(" ")' map.json

# Overlays of different spaces do not share addresses, though their numbers are the same.
echo 'SECTIONS { OVERLAY 0 : { .text { *(.text) } } OVERLAY 0 : { settings { *(settings) } } }' >lone.ld
pic16-ld -T lone.ld main.o delay.o --space=code -Map lone.json
expect_output false jq '[.sections[].overlay] | any' lone.json

need chromium
pic16-ld main.o delay.o --space=code -Map map.html
shown() {
    chromium --headless --no-sandbox --user-data-dir="$PWD/profile" --dump-dom "file://$PWD/map.html$1" 2>/dev/null |
        sed -n '/<main>/,/<\/main>/p' >page
}
shown ''
expect_contains page '14-bit words' '13 of 2,048 words' 'href="?space=data"' '>delay<'
expect_lacks page '>ticks<'
shown '?space=data'
expect_contains page '8-bit bytes' '11 bytes of 96 bytes' '>ticks<'
expect_lacks page '>delay<'
