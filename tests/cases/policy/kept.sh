# An image that keeps its fixups has the expressions, and the fixups of every layer.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker listing 'link { image_base = 0x10 }
function term(s) = symbols[s].operator != "" ? "({symbols[s].operator})" : digits(symbols[s].address, 16, 2)
file image {
    keeps_fixups = true
    write {
        for s in sections {
            for f in s.fixups {
                let own = symbols[f.symbol]
                if own.operator == "" {
                    put "{s.name} {decimal(f.offset)}: {term(f.symbol)} + {decimal(f.addend)}\n"
                } else {
                    put "{s.name} {decimal(f.offset)}: {term(own.left)} {own.operator} {term(own.right)}\n"
                }
            }
        }
    }
}'

object main 'section code 00 00' 'global main 0' 'extern tail' 'byte 0 tail main -' 'byte 1 tail main - 2 /' \
    'block shared 00' 'byte 0 main'
object high 'block shared .. .. 00' 'global tail 2' 'byte 2 tail'
"$ld" main.o high.o -o out
expect_equals out <<'END'
code 0: 14 - 10
code 1: (-) / 02
shared 0: 10 + 0
shared 2: 12 + 2
END
