# A release has every file of the repository, and builds without flex, bison or the autotools.
# time limit: 300
[[ -e $LW_SOURCE/.git ]] || skip "needs a checkout"
need git
make -s -C "$LW_BUILD" distdir distdir="${PWD#"$LW_BUILD"/}/release"

git -C "$LW_SOURCE" ls-files | grep -v '^\.git' >wanted
printf '%s\n' configure gen/parser.c gen/parser.h gen/scanner.c >>wanted
find release -type f -printf '%P\n' | sort >shipped
expect_output '' comm -23 <(sort wanted) shipped

# It configures with none of the programs that made it, and no rule asks for one. Only lw-gen has a
# scanner and a parser, so only that is really built.
mkdir hidden built
for program in flex bison m4 autoconf autoheader automake aclocal {automake,aclocal}-"$(sed -n "s/^am__api_version='\(.*\)'/\1/p" release/configure)"; do
    printf '#!/bin/sh\ntouch "%s/asked"\nexit 127\n' "$PWD" >"hidden/$program"
    chmod +x "hidden/$program"
done
PATH=$PWD/hidden:$PATH
(cd built && ../release/configure --quiet --disable-dependency-tracking CC="${LW_CC[*]}" CFLAGS=-O0)
make -s -C built -j "$(nproc)" bin/lw-gen share/linkwright/{descriptions,runtime}
expect_status 0 built/bin/lw-gen release/descriptions/elf-x86-64.lwd --check
make -n -C built install >plan
expect_status 1 grep -E 'missing.* (flex|bison|auto|aclocal)' plan
expect_absent asked
