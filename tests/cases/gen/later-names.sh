# A built-in name that the first release lacked yields to a description's own, in a rule and elsewhere.
for name in cells_after next_target PIECE_ASSOCIATED SEGMENT_UNWIND_INDEX; do
    cat >own.lwd <<END
language 1
machine { cell = 8 }
const $name = 0x55
relocation R { cell = $name }
function f() = $name
END
    expect_status 0 lw-gen own.lwd --source .
    expect_matches own.c "own_set_cell_value.*OWN_$name"
done

# The installed parts keep the built-in one.
printf '%s\n' 'language 1' 'import "elf-riscv64.lwd"' 'const next_target = 0x55' >importer.lwd
expect_status 0 lw-gen importer.lwd --source .
expect_contains importer.c lw_site_next_target
