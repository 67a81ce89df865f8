# An installation needs nothing of the checkout, can be moved, and is all removed by uninstalling.
stage="$PWD/a stage"
make -s -C "$LW_BUILD" install DESTDIR="$stage" prefix=/opt/lw >/dev/null
expect_output '' find "$stage" ! -type d ! -path "$stage/opt/lw/*"
mv "$stage/opt/lw" moved
data=moved/share/linkwright

find moved -type l -exec realpath -e --relative-base=moved {} + >links
expect_status 1 grep '^/' links
(cd "$LW_SOURCE" && find descriptions runtime -type f ! -name '*.am' ! -name '*.rng' ! -path '*/.*' | sort) >sources
(cd "$data" && find descriptions runtime -type f | sort) >installed
expect_same sources installed
expect_same "$LW_SOURCE/runtime/report/dump.rng" "$data/dump.rng"
expect_same "$LW_SOURCE/runtime/report/map.rng" "$data/map.rng"
expect_same moved/bin/lw-ld moved/libexec/linkwright/ld

# The installed lw-gen copies the installed runtime, not the checkout's.
echo '/* installed */' >>"$data/runtime/base/arena.c"
expect_status 0 moved/bin/lw-gen "$data/descriptions/elf-x86-64.lwd" -o tree
expect_contains tree/runtime/base/arena.c '/* installed */'

# An installed example assembles, links and runs.
example=$PWD/moved/share/doc/linkwright/examples/univac1107
mkdir work
(PATH=$PWD/moved/bin:$PATH && cd work && "$example/run") >ran 2>&1
expect_contains ran 'PROGRAM LOADED'

cat >hello.cob <<'END'
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HELLO.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77 ANSWER PICTURE 99.
       PROCEDURE DIVISION.
           MULTIPLY 6 BY 7 GIVING ANSWER.
           DISPLAY "ANSWER " ANSWER.
           STOP RUN.
END
moved/bin/lw-cobol hello.cob -o hello.cards
expect_output 'ANSWER 42' moved/bin/lw-run hello.cards

mv moved "$stage/opt/lw"
make -s -C "$LW_BUILD" uninstall DESTDIR="$stage" prefix=/opt/lw >/dev/null
expect_output '' find "$stage" ! -type d -o -name 'linkwright*'
