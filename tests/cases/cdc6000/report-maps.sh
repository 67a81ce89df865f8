# Decks of the lengths in NSRDC report 4062's maps of the editor itself get the report's addresses.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

with_decks <<'END'
def chain(*sections):
    """Each calls the next, so that automatic call takes them in the map's order."""
    titles = [title for title, _, _ in sections]
    return [caller(title, length, titles[i + 1:i + 2], entries={title: 0, **entries})
            for i, (title, length, entries) in enumerate(sections)]

write("LINKLIB", *reversed(chain(
    ("SYSTEM$", 0o1011, {}), ("XLOADER", 0o373, {"LINK": 5, "LOADER.": 0o123}), ("CPC$", 0o242, {"CPC": 0o46}),
    ("FTNFIX", 0o30, {}), ("SIO$", 0o1406, {}), ("OUTPTC$", 0o74, {}), ("LINKERR", 0o123, {}),
    ("CORDUMP", 0o362, {}), ("XIORTNS", 0o347, {}), ("KODER$", 0o1413, {"KODER.": 1}),
    ("IORANDM", 0o203, {}), ("IO", 0o213, {}), ("GETBA$", 0o17, {"GETBA": 1}), ("LOCF$", 2, {}),
    ("ACGOER$", 0o13, {"ACGOER.": 1}))), *chain(
    ("REMARK$", 0o30, {}), ("INPUTS$", 0o55, {}), ("INPUTC$", 0o127, {}), ("UNREAD", 0o21, {}),
    ("ITOJ", 0o16, {}), ("KRAKER$", 0o1532, {})))
plain = {"LKED100": 0o165, "LKED150": 0o164, "LKED175": 0o65, "LKED300": 0o220, "LKED320": 0o345,
         "LKED900": 0o30, "LKED995": 0o33, "LKED999": 0o754, "HASH": 0o24, "XRCARD": 0o1544,
         "RECDUMP": 0o152, "LKED200": 0o235, "LKED964": 0o666, "LKED050": 0o246}
write("LINKEDT", *[deck(title, length) for title, length in plain.items()],
      caller("LKED", 0o4046, ["SYSTEM$", "LKED000"], entries={"LKED": 0o4020}),
      deck("MAPFNS", 0o352, {"ANDF": 0o13}),
      deck("BLKDATA", 0, {}, [("LKEDC02", 0o207), ("C1", 0o65), ("C2", 0o27), ("C3", 0o31), ("C4", 0o32)]),
      caller("LKED000", 0o2554, ["REMARK$", "ANDF", "LKED010", "LKED015", "LKED025", "LKED200",
                                 "LKED050", "LKED075", "LKED077"], entries={"LKED000": 1},
             commons=[("LKEDC01", 0o42), ("C5", 2), ("LKEDC02", 0o207), ("LKEDC06", 0o135), (" " * 7, 200)]),
      caller("LKED010", 0o1123, ["LKED200"]), caller("LKED015", 0o714, ["LKED200"]),
      caller("LKED025", 0o2712, ["LKED050", "LKED200"], commons=[("", 0o14000)]),
      caller("LKED075", 0o2346, ["LKED200"]), deck("LKED077", 0o1171, {"LKED077": 1}),
      deck("LKED350", 0o52, {"PACKXRF": 1}))
END

expect_status 0 edit -Map map <<'CARDS'
LINKEDIT LET,OUTFILE=EDT(T),XREF,PARAM(7)=3
LIBRARY LIB=LINKEDT
LINK 0
RENAME SYSTEM = SYSTEM.
RENAME LKED000 = LINK
INCLUDE LIB(LKED,MAPFNS)
INCLUDE LIB(BLKDATA(LKEDC02))
ENTRY LKED
END
LINK 1
INCLUDE LIB(LKED000,LKED100,LKED150,LKED175,LKED300,LKED320)
INCLUDE LIB(LKED900,LKED995,LKED999,HASH,XRCARD,RECDUMP)
OVERLAY A
INCLUDE LIB(LKED010)
OVERLAY A
INCLUDE LIB(LKED015)
OVERLAY A
INCLUDE LIB(LKED025,LKED200,LKED964)
OVERLAY B
INSERT BLANK..
OVERLAY A
INCLUDE LIB(LKED050)
OVERLAY A
INCLUDE LIB(LKED075,LKED077,LKED350)
ENTRY LKED000
END
ENDLINKS
CARDS

addresses() {
    rows "STORAGE MAP FOR LINK $1" map | awk '{ printf "%s%s %s %d", NR % 4 == 1 ? "" : ", ", $1, $2, $3 } NR % 4 == 0 { print "" }
        END { if (NR % 4) print "" }' >addresses
}

addresses 0
expect_equals addresses <<'END'
1 /LINK0$/ 101, 1 LKED 1375, 1 MAPFNS 5444, 1 /LKEDC02/ 6017
1 /C1/ 6227, 1 /C2/ 6315, 1 /C3/ 6345, 1 /C4/ 6377
1 SYSTEM$ 6432, 1 XLOADER 7444, 1 CPC$ 10040, 1 FTNFIX 10303
1 SIO$ 10334, 1 OUTPTC$ 11743, 1 LINKERR 12040, 1 CORDUMP 12164
1 XIORTNS 12547, 1 KODER$ 13117, 1 IORANDM 14533, 1 IO 14737
1 GETBA$ 15153, 1 LOCF$ 15173, 1 ACGOER$ 15176
END
addresses 1
expect_equals addresses <<'END'
1 /SEGTAB$/ 15212, 1 LKED000 15224, 1 LKED100 20001, 1 LKED150 20167
1 LKED175 20354, 1 LKED300 20442, 1 LKED320 20663, 1 LKED900 21231
1 LKED995 21262, 1 LKED999 21316, 1 HASH 22273, 1 XRCARD 22320
1 RECDUMP 24065, 1 /LKEDC01/ 24240, 1 /C5/ 24303, 1 /LKEDC06/ 24306
1 REMARK$ 24444, 1 INPUTS$ 24475, 1 INPUTC$ 24553, 1 UNREAD 24703
1 ITOJ 24725, 1 KRAKER$ 24744, 1 /ENTAB$/ 26477, 2 LKED010 26525
2 /ENTAB$/ 27651, 3 LKED015 26525, 3 /ENTAB$/ 27442, 4 LKED025 26525
4 LKED200 31440, 4 LKED964 31676, 4 /ENTAB$/ 32565, 5 /BLANK../ 32571
6 LKED050 26525, 7 LKED075 26525, 7 LKED077 31074, 7 LKED350 32266
7 /ENTAB$/ 32341
END
tr -s ' ' <map >squeezed
expect_contains squeezed 'LAST ADDRESS IN LINK = 015210' 'LAST ADDRESS IN LINK = 046570' \
    '/LINK0$/ 000101 001273' '/SEGTAB$/ 015212 000011' '/ENTAB$/ 026477 000025' 'LKED 005415' \
    'ANDF 005457' 'CPC 010106' 'KODER. 013120' 'GETBA 015154' 'ACGOER. 015177' 'LKED000 015225' \
    'LKED077 031075' 'PACKXRF 032267' 'LINK 0 HAS BEEN WRITTEN ON EDT' 'LINK 1 HAS BEEN WRITTEN ON EDT'
