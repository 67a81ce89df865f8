# An installation has the tools and real copies of lw-gen's data, and uninstalling removes it all.
stage="$PWD/a stage"
make -s -C "$LW_BUILD" install DESTDIR="$stage"
bin=$(find "$stage" -name lw-gen -type f -printf %h)
data=$bin/../share/linkwright

(cd "$LW_SOURCE" && find descriptions runtime -name '*.lwd' -o -name '*.inc' -o -name '*.[ch]' | sort) >sources
(cd "$data" && find descriptions runtime -type f | sort) >installed
expect_same sources installed
expect_same "$LW_SOURCE/runtime/report/dump.rng" "$(find "$stage" -name dump.rng)"
expect_same "$bin/lw-ld" "$(find "$stage" -path '*/linkwright/ld')"

# The installed lw-gen copies the installed runtime, not the checkout's.
echo '/* installed */' >>"$data/runtime/base/arena.c"
expect_status 0 "$bin/lw-gen" "$data/descriptions/elf-x86-64.lwd" -o tree
expect_contains "$(find tree -name arena.c)" '/* installed */'

make -s -C "$LW_BUILD" uninstall DESTDIR="$stage"
expect_output '' find "$stage" ! -type d
