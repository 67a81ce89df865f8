# An installation has the tools and real copies of lw-gen's data, and uninstalling removes it all.
prefix="$PWD/a prefix"
make -s -C "$LW_BUILD" install prefix="$prefix"

(cd "$LW_SOURCE" && find descriptions runtime -name '*.lwd' -o -name '*.[ch]' | sort) >sources
(cd "$prefix/share/linkwright" && find . -type f -printf '%P\n' | sort) >installed
expect_same sources installed

expect_status 0 "$prefix/bin/lw-gen" "$prefix/share/linkwright/descriptions/elf-x86-64.lwd" -o tree
expect_same tree/runtime/base/arena.c "$LW_SOURCE/runtime/base/arena.c"
expect_same "$prefix/bin/lw-ld" "$prefix/libexec/linkwright/ld"

make -s -C "$LW_BUILD" uninstall prefix="$prefix"
expect_output '' find "$prefix" ! -type d
