# Modules join by name, from files, joined files and archives; what does not fit is refused.
need ar
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
cat >main.s <<'END'
        .extern `SAY-IT-WITH-A-LONG-NAME`
        .common SHARED, 1
main:   MOV     TEXT,SHARED
        TRL     `SAY-IT-WITH-A-LONG-NAME`
        HLT
        TRU     *-1
        .data
TEXT:   .chars  "LINKED"
        .end    main
END
cat >say.s <<'END'
        .global `say-it-with-a-long-name`
        .common SHARED, 1
`say-it-with-a-long-name`: WAN SHARED,LPR,1
        TRS
END
lw-as -t mobidic main.s
lw-as -t mobidic say.s
cat say.o main.o >both.o
ar rc libsay.a say.o
lw-ld both.o -o joined
lw-ld main.o libsay.a --image-base=0o60000 -o high
expect_output LINKED lw-run joined
expect_output LINKED lw-run high
expect_error "'SAY-IT-WITH-A-LONG-NAME'" lw-ld main.o -o out
expect_error 'the program has no start' lw-ld say.o -o out
expect_error 'the program is 3 words too large for the 28672' lw-ld both.o --image-base=28667 -o out
printf 'S: TRL S,1,S\n.end S\n' >beta.s
lw-as -t mobidic beta.s
expect_error 0o7777 lw-ld beta.o --image-base=0o10000 -o out
expect_absent out
