# The overlay examples of NSRDC report 4062 give the trees that it draws.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

with_decks <<'END'
titles = "MAIN SUB1 MOD1 MOD2 MOD3 MOD4 MOD5 MOD6 MOD7 PROGA PROGB PROGC START UTIL1 UTIL2 UTIL3"
titles += " A B C D E F G I J K AA BB CC DD EE FF GG"
commons = {"START": [("COM1", 3), ("COM2", 3), ("COM3", 3)]}
write("DECKS", *[deck(title, 7, commons=commons.get(title, ())) for title in titles.split()],
      deck("", 0, {}, [("COM1", 3)], [text(0, [1], base=COMMON)]))
END

expect_status 0 edit -Map map <<'CARDS'
LINKEDIT OUTFILE=LINK(S),PARAM(8)=1
LIBRARY LIBA=DECKS/LIBB=DECKS/MASTER=DECKS/NEWDCKS=DECKS/OBJ=DECKS/DECKS
LINK 0
INCLUDE LIBA(MAIN)
INCLUDE LIBB(UTIL1,UTIL2)
INCLUDE LIBA(UTIL3)
ENTRY MAIN
END
LINK 1    * example D
INCLUDE LIBB(START, MOD1)
OVERLAY A
INCLUDE LIBA(MOD2)
INCLUDE LIBB (MOD3)
INSERT COM1
OVERLAY A
INCLUDE LIBA(MOD4)
OVERLAY B
INCLUDE LIBB(MOD5)
INCLUDE LIBA(MOD6)
INSERT COM2
OVERLAY B
INCLUDE LIBB(MOD7)
INSERT COM3
ENTRY START
END
LINK 2    * example 2
INCLUDE MASTER(SUB1)
INCLUDE MASTER (BLKDATA (COM1))
OVERLAY ALPHA
INCLUDE NEWDCKS (MOD1)
OVERLAY BETA
INCLUDE NEWDCKS (MOD2, MOD3)
OVERLAY BETA
INCLUDE MASTER (PROGA)
OVERLAY ALPHA
INCLUDE MASTER (PROGB, PROGC)
ENTRY SUB1
END
LINK 3    * example 3
INCLUDE OBJ(A, B, C,)
OVERLAY ONE
INCLUDE DECKS(AA, BB)
OVERLAY TWO
INCLUDE OBJ(D)
OVERLAY TWO
INCLUDE DECKS(CC, DD)
OVERLAY ONE
INCLUDE OBJ(E, F, G)
REGION
OVERLAY THREE
INCLUDE OBJ(I, J)
OVERLAY THREE
INCLUDE DECKS (EE)
OVERLAY FOUR
INCLUDE DECKS(FF, GG)
OVERLAY FOUR
INCLUDE OBJ(K)
ENTRY A
END
ENDLINKS
CARDS
expect_equals stderr </dev/null

# Each segment as REGION:PARENT@OFFSET, with the offset from the root in decimal.
tree() {
    local root='' region parent origin
    while read -r _ region parent origin _; do
        printf '%s:%s@%d ' "$region" "$parent" $((8#$origin - 8#${root:=$origin}))
    done < <(rows "SEGMENT TABLE FOR LINK $1" map)
    echo .
}
expect_output '1:0@0 1:1@24 1:1@24 1:3@32 1:3@32 .' tree 1
expect_output '1:0@0 1:1@20 1:2@28 1:2@28 1:1@20 .' tree 2
expect_output '1:0@0 1:1@36 1:2@52 1:2@52 1:1@36 2:1@68 2:1@68 2:7@76 2:7@76 .' tree 3

rows 'STORAGE MAP FOR LINK 1' map >table
expect_matches table '^1 /SEGTAB\$/ [0-7]+ 000007$'
expect_output '2 /COM1/,4 /COM2/,5 /COM3/' sh -c "grep COM table | cut -d' ' -f1,2 | paste -sd,"
