# Common blocks, entry points, REP, memory files and the map.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

csect a.obj A 13 '.common POOL, 4' '.common SPARE, 3' '.word POOL, SPARE' '.global AGO, IDLE' 'AGO:' \
    '.half 0' 'IDLE:'
assemble b.obj <<'EOF'
        .extern AGO
        .common POOL, 20
        .section B
        .word   POOL + 16
go:     .word   AGO
        .section C
        .half   0
        .end    go
EOF
edit a.obj b.obj <<'EOF'
 PHASE FIRST,ROOT
 INCLUDE
 REP 000008 00147F0,42C4
 PHASE SECOND,*           a comment
EOF
expect_output '00006000 00006018 47F042C4 00' stored out FIRST
expect_output '00006010 00006028 0000' stored out SECOND
expect_equals map <<'EOF'
DISK LINKAGE EDITOR DIAGNOSTIC OF INPUT

ACTION TAKEN  MAP
LIST   PHASE FIRST,ROOT
LIST   INCLUDE
LIST   REP 000008 00147F0,42C4
LIST   PHASE SECOND,*           a comment
LIST   ENTRY

           PHASE  XFR-AD  LOCORE  HICORE  ESD TYPE  LABEL     LOADED  REL-FR

COMMON                                    COM       POOL      006000  000014

                                          COM       SPARE     006018  000003

ROOT    FIRST     006020  006020  00602C  CSECT     A         006020  006020
                                             ENTRY  AGO       006028
                                          *  ENTRY  IDLE      00602A

        SECOND    006034  006030  006039  CSECT     B         006030  006030

                                          CSECT     C         006038  006030

* UNREFERENCED SYMBOLS
EOF
edit a.obj <<<' ACTION NOMAP,CLEAR'
expect_contains map 'ACTION TAKEN  NOMAP CLEAR'
expect_lacks map XFR-AD

# REP comes before relocation, and changes only the copy that it follows.
printf ' PHASE %s,S\n INCLUDE A\n%s\n' ONE ' REP 000002 001 0004' TWO '' | edit -L .
expect_output '00006004 00006008 00000000 00' stored out ONE
expect_output '00006000 00006008 00000000 00' stored out TWO

entry() {
    edit a.obj b.obj "${@:2}" <<<"$1"
    directory out | cut -d' ' -f3
}
expect_output 006034 entry ' ENTRY'
expect_output 006028 entry ' ENTRY AGO'
expect_output 006038 entry ' ENTRY AGO' -e C

# A control section gives the common block of its name its contents.
csect pool.obj POOL 20 '.word 7'
csect short.obj POOL 19
edit a.obj b.obj pool.obj --image-base=0x100 --oformat=binary </dev/null
expect_bytes out <<'EOF'
00000000 00000000                       # SPARE
00000128 00000100 00000000 00000000     # A
00000138 00000110 00000000 00000000     # B and C
00000007 00000000 00000000 00000000 00000000
EOF
refuse "common block 'POOL' has 20 bytes, but short.obj(POOL) defines it with only 19" '' b.obj a.obj short.obj
