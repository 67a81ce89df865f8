# A format's own libraries: by kind, by the file's name, and by -l.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

object main 'section code a0 00' 'global main 0' 'extern one' 'byte 1 one'
object one 'section code a1 00' 'global one 0' 'extern two' 'byte 1 two'
object two 'section code a2' 'global two 0'
object spare 'section code a3' 'global spare 0'
mkdir lib
shelf all.any spare two one
links 'a0 12  a1 14  a2' main.o all.any
links 'a0 13  a3  a1 15  a2' main.o all.any -u spare
links 'a0 14  a3  a2  a1 13' main.o --whole-archive all.any
links 'a2  a1 10  a0 11' all.any main.o

# Objects laid end to end are a library only under a library's name.
cat spare.o two.o one.o | tee joined.o lib/UPPER.LIB >lib/joined.lib
links 'a0 14  a3  a2  a1 13' main.o joined.o
for library in lib/joined.lib lib/UPPER.LIB -ljoined -lJOINED -lupper -l:joined.lib; do
    links 'a0 12  a1 14  a2' main.o -Llib "$library"
done
links 'a0 14  a3  a2  a1 13' main.o -Llib --whole-archive -ljoined
expect_error absent.lib "$ld" main.o -Llib -labsent

# An archive serves too, under either name.
ar rc lib/libunix.a spare.o two.o one.o
cp lib/libunix.a lib/archive.lib
links 'a0 12  a1 14  a2' main.o -Llib -lunix
links 'a0 12  a1 14  a2' main.o -Llib -larchive

# A group is searched again before the link goes on to the next library.
object other 'section code b2' 'global two 0'
shelf one.lib one
shelf two.lib two
shelf other.lib other
links 'a0 12  a1 14  b2' main.o two.lib one.lib other.lib
links 'a0 12  a1 14  a2' main.o --start-group two.lib one.lib --end-group other.lib

shelf empty.lib
links 'a0 12  a1 14  a2' main.o empty.lib one.lib two.lib two.lib
links 'a2' two.o --whole-archive empty.lib

printf '%s\n' shelf 'module bad' 'nonsense' >bad.lib
expect_error "unknown line 'nonsense'" "$ld" main.o bad.lib
expect_contains stderr bad.lib

refuses main.o one.lib <<'END'
error: undefined symbol 'two'
  referred to at one.lib(one): code+1
END
