# INCLUDE in all its forms, AUTOLINK, and what a name means in each phase.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

need ar
mkdir lib other
csect main.obj MAIN 16 '.extern ZETA, A1, AB' '.weak MAYBE' '.word ZETA, A1, AB, MAYBE+5'
csect lib/zeta.obj ZETA 8 '.extern BETA' '.word BETA'
for name in A1 AB BETA MAYBE; do csect "lib/$name.OBJ" "$name" 8; done

# The lowest name comes first, with letters before digits. A weak one is not looked for.
edit main.obj -L lib </dev/null
expect_output '00006020 00006018 00006010 00000005 00000000 00000000 00000000 00000000 00006028 00000000 00000000 00000000' \
    stored out 'PHASE***'
expect_matches map 'WXTRN +MAYBE'
mv out from-folder
ar rcS modules.a lib/*
edit main.obj modules.a </dev/null
expect_same out from-folder

# An archive comes before a folder, and a folder before the next.
csect other/beta.o BETA 24
edit main.obj -L other -L lib </dev/null
expect_output 'PHASE*** 006000 006000 64' directory out
edit main.obj -L other modules.a </dev/null
expect_same out from-folder

refuse "undefined symbol 'ZETA'" ' ACTION NOAUTO' main.obj -L lib
refuse "undefined symbol 'AB'" ' PHASE P,S,NOAUTO' main.obj -L lib
refuse "undefined symbol 'A1'" ' ACTION CANCEL' main.obj --warn-unresolved-symbols
edit main.obj --warn-unresolved-symbols --action=RL </dev/null
expect_output 'PHASE*** 000000 800001 16' directory out
expect_output '00000000 00000000 00000000 00000005' stored out 'PHASE***'

# Overlays each get a copy of a module, unless the root has one.
overlays=' PHASE ONE,*\n INCLUDE ZETA\n PHASE TWO,*\n INCLUDE ZETA\n'
printf '%b' " PHASE TOP,ROOT\n INCLUDE AB\n$overlays" | edit -L lib
expect_output '00006010 00000000 00000000 00000000' stored out ONE
expect_output '00006020 00000000 00000000 00000000' stored out TWO
printf '%b' " PHASE TOP,ROOT\n INCLUDE BETA\n$overlays INCLUDE BETA" | edit -L lib
expect_output '00006000 00000000' stored out TWO

# Failing that, a name is that of the nearest earlier phase, and then of the nearest later one.
printf ' PHASE %s,*,NOAUTO\n INCLUDE %s\n' P0 ZETA P1 BETA P2 BETA P3 ZETA P4 BETA | edit -L lib
expect_output '00006008 00000000' stored out P0
expect_output '00006010 00000000' stored out P3

# Several phases draw on one deck, from the library or from the input.
assemble lib/three.obj <<'EOF'
        .extern BETA
        .section X
x:      .word   z + 2
        .section Y
y:      .word   BETA
        .section Z
z:      .word   x, y
        .end    z + 4
EOF
edit -L lib <<'EOF'
 PHASE ONE,S
 INCLUDE THREE,(Z,X)
 PHASE TWO,*
 INCLUDE THREE,(Y)
EOF
expect_output $'ONE 006000 00600C 16\nTWO 006010 006010 16' directory out
expect_output '0000600A 00000000 00006000 00006010' stored out ONE
mv out named
edit -L lib lib/three.obj <<'EOF'
 PHASE ONE,S
 INCLUDE ,(X)
 INCLUDE ,(Z)
 PHASE TWO,*
 INCLUDE ,(Y)
 INCLUDE
EOF
expect_same out named
refuse "undefined symbol 'Y'" ' INCLUDE THREE,(X,Z)' -L lib

edit -L lib --warn-unresolved-symbols <<<' INCLUDE THREE,(X,Z)'
expect_output '0000600A 00000000 00006000 00000008' stored out 'PHASE***'

# A common block does not keep out the module that an external of its name asks for.
csect both.obj BOTH 4 '.common AB, 4' '.word AB'
edit both.obj main.obj -L lib </dev/null
expect_matches map 'CSECT +AB '
expect_lacks map COMMON

# A module may hold statements, as text or among its cards.
printf ' PHASE ONE,S\n INCLUDE THREE,(Z,X)\n INCLUDE SECOND\n' >lib/BOOK
{
    printf '%-80s' ' PHASE TWO,*' ' INCLUDE ,(Y)' | iconv -t IBM037
    cat lib/three.obj
} >lib/second.obj
edit -L lib <<<' INCLUDE BOOK'
expect_same out named

# A module of a folder is an input, though the command does not name it.
echo ' INCLUDE BOOK' >cards
for option in -o -Map; do
    expect_error 'would be overwritten' lw-ld -t dos-yes --control cards -L lib "$option" lib/second.obj
done
