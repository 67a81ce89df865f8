# A name that the tools look for is checked for its spelling and its type. That is only a warning.
# warns TEXT DECLARATION [SETTING]
warns() {
    printf 'language 1\nmachine { cell = 8 %s }\n%s\n' "${3:-}" "$2" >mine.lwd
    expect_status 0 lw-gen mine.lwd --check
    if [[ $1 ]]; then expect_contains stderr "warning: $1"; else expect_lacks stderr warning; fi
}
elf='loader = "elf"'

warns "no tool looks for 'image_bsae'; did you mean 'image_base'?" 'export const image_bsae = 1'
warns "no tool looks for 'IMAGE_BASE'; did you mean 'image_base'?" 'export const IMAGE_BASE = 1'
warns "no tool looks for 'may_shrunk'" 'export function may_shrunk(rule) = 0'
warns "no tool looks for 'objet'; did you mean 'object'?" 'file objet { }'
warns "no tool looks for 'object_tpa9'; did you mean 'object_tap9'?" 'file object_tpa9 { }'
warns "no tool looks for 'overlay_stbu'" 'template overlay_stbu { put cell { value = 0 } }'
warns "no tool looks for 'flag'; did you mean 'flags'?" 'file object { read { new property { name = "flag" } } }' "$elf"
warns "no tool looks for 'partail'" 'function f() = property("partail")'

warns "the tools look for 'image_base', but only as 'export const image_base', a number" 'export const image_base = "1"'
warns "the tools look for 'image_base'" 'const image_base = 1'
warns "the tools look for 'emulation', but only as 'export const emulation', a text" 'export const emulation = 1'
warns "the tools look for 'emulation'" 'export function emulation() = "x"'
warns "the tools look for 'may_shrink', but only as 'export function may_shrink(rule)'" 'export function may_shrink(a, b) = 0'
warns "the tools look for 'may_shrink'" 'export function may_shrink(rule: text) = 0'
warns "the tools look for 'may_shrink'" 'export function may_shrink(rule) = count(symbols)'
warns "the tools look for 'frames_end', but only as 'template frames_end'" 'template frames_end(x) { put cell { value = x } }' "$elf"
warns "the elf loader needs 'export function headers_size(segment_count)'" '' "$elf"

warns '' 'export function image_base() = 1  export const image_case = 2  export const PORT = 3'
warns '' 'export const merge_flag = 1'
warns '' 'function f() { new property { name = "partials" }  return property("partials") }'

printf 'language 1\nmachine { cell = 8, loader = "efl" }\nfile object { medium = octet }\n' >mine.lwd
expect_error "there is no loader called 'efl'; did you mean 'elf'?" lw-gen mine.lwd --check
expect_contains stderr "did you mean 'octets'?"
