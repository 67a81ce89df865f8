# A release has every file of the repository, and what flex and bison make.
[[ -e $LW_SOURCE/.git ]] || skip "needs a checkout"
need git
make -s -C "$LW_BUILD" distdir distdir="${PWD#"$LW_BUILD"/}/release"

git -C "$LW_SOURCE" ls-files | grep -v '^\.git' >wanted
printf '%s\n' configure gen/parser.c gen/parser.h gen/scanner.c >>wanted
find release -type f -printf '%P\n' | sort >shipped
expect_output '' comm -23 <(sort wanted) shipped
