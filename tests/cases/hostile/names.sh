# A name inside an input never leads out of the folder in which a tool runs.
# shellcheck disable=SC2016 # these dollars and back quotes are meant as they stand
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"
need ar python3

mkdir -p outside top/work
cd top/work || exit
run_example dos-yes
run_example cdc6000
cp relocatable/print.obj LGO ../../outside
cp relocatable/print.obj ../PRINT.obj
snapshot() { find ../.. -path ../../top/work -prune -o -type f -print0 | sort -z | xargs -0 cksum; }
snapshot >before

# An archive's member: shown, linked and rebuilt, but never made a file.
python3 - <<'END'
deck = open("relocatable/print.obj", "rb").read()
with open("escape.a", "wb") as archive:
    archive.write(b"!<arch>\n")
    for name in b"../../outside/made/print.obj", b"../PRINT.obj":
        archive.write(b"%-48s%-10d`\n" % (b"#1/%d" % len(name), len(name) + len(deck)) + name + deck)
END
expect_status 0 lw-dump escape.a
expect_contains stdout 'escape.a(../../outside/made/print.obj)'
lw-ld --control "$examples/dos-yes/flux.lnk" root.obj read.obj list.obj escape.a -o out
expect_same out standard.cil
if ((${#LW_XML_LIBS[@]})); then
    lw-dump --xml escape.a -o escape.xml
    lw-dump --from-xml escape.xml -o again.a
    expect_same again.a escape.a
fi

# A DOS module or phase may have '.' and '/' in its name.
mkdir empty
echo ' INCLUDE ../PRINT' >statements
expect_error '../PRINT' lw-ld -t dos-yes --control statements -L . -o out
echo ' PHASE ../A,S' >statements
lw-ld --control statements relocatable/print.obj -o phases
expect_status 0 lw-dump phases
expect_contains stdout ../A

# LINKEDIT's cards do name files, but only those of this folder and the -L folders.
edit() {
    sed "$1" "$examples/cdc6000/springs.lke" >cards
    expect_status 1 lw-ld -t cdc6000 --control cards
    expect_contains stderr 'cards:'
}
edit 's|OUTFILE=CHAIN|OUTFILE=../CHAIN|'
edit "s|OUTFILE=CHAIN|OUTFILE=$PWD/../CHAIN|"
edit 's|^LIBRARY.*|LIBRARY LGO=../../outside/LGO|'
edit '$a CHAIN.CATLOG(../COPY)'
# Nor may a card choose a hidden file, which could be a shell's own.
edit 's|OUTFILE=CHAIN|OUTFILE=.profile|'
edit '$a CHAIN.CATLOG(..)'
edit 's|OUTFILE=CHAIN|OUTFILE=-|'

# A library may be a script, but then cannot choose the output.
echo 'OUTPUT(../../outside/LGO) INPUT(relocatable/print.obj)' >libprint.a
expect_error 'only a script given with -T may name the output' lw-ld -L . -lprint

# A module's name is not its object's, and a description's loader is not a folder.
printf '.module `../A`\n.word 1\n' >named.s
lw-as -t cdc6000 named.s
[[ -f named.o ]] || fail "the object is not named after the source"
printf 'language 1\nmachine { cell = 8, loader = "../../../outside" }\n' >strange.lwd
expect_error loader lw-gen strange.lwd -o tree

snapshot | expect_equals before
