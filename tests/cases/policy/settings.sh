# The settings that may also be exported constants mean the same either way.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"

object main 'section data dd' 'section code a0 00' 'global begin 0' 'extern size' 'byte 1 size' 'section dead ff'
object old 'section code a1' 'global size@@2 0'
echo 'SECTIONS { code : { *(code) } size = CONSTANT(MAXPAGESIZE); }' >page.ld
settings=('image_base = 0x30' 'page_size = 0x20' 'entry_symbol = "begin"' 'version_mark = "@@"'
    'usual_script = "SECTIONS \{ . = SEGMENT_START(\"text-segment\", 0x50); code : \{ *(code) \} data : \{ *(data) \} \}"')

# `check NAME DECLARATIONS SCRIPT`
check() {
    linker "$1" "$2"
    links 'dd  a0 07  ff' main.o --defsym=size=7
    links 'a0 30' main.o --defsym=size=begin --gc-sections
    links 'a0 60' main.o --defsym=size=begin --gc-sections --image-base=0x60
    links 'a0 20' main.o -T page.ld --gc-sections
    linker "$1_script" "$3"
    links 'a0 50  dd  ff' main.o --defsym=size=begin
}
check block "link { ${settings[*]:0:4} }" "link { ${settings[4]} }"
check exports "$(printf 'export const %s\n' "${settings[@]:0:4}")" "export const ${settings[4]}"
