# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example cdc6000 calls.inc main.s solve.s
sed -i '/call *\(FINISH\|LOADS\|STATIC\)/d' main.s solve.s
printf '%s\n' 'LINKEDIT OUTFILE=PROG(R)' 'LIBRARY LGO' 'LINK 0' 'INCLUDE LGO(MAIN)' 'ENTRY MAIN' END \
    'LINK 1' 'INCLUDE LGO(SOLVE)' 'ENTRY SOLVE' END ENDLINKS >cards
follow docs/targets/cdc6000.md
