# An importer may have a name that an installed part has too, and each keeps its own.
cat >mine.lwd <<'END'
language 1
import "elf-x86-64.lwd"
const SHT_RELA = 77
function add_string(a) = a + SHT_RELA
export function mine() = add_string(1)
END
expect_status 0 lw-gen mine.lwd --source .
expect_contains stderr "mine.lwd:3:7: warning: 'SHT_RELA' is also declared at" \
    "mine.lwd:4:10: warning: 'add_string' is also declared at"
expect_contains mine.h '#define MINE_SHT_RELA UINT64_C(77)' '#define MINE_SHT_RELA_installed UINT64_C(4)'
compile mine.c

# What the tools look up by name can be there only once.
printf 'language 1\nimport "elf-x86-64.lwd"\nexport const page_size = 1\n' >twice.lwd
expect_error "'page_size' is already declared" lw-gen --check twice.lwd
