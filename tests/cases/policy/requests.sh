# Libraries that objects ask for by name.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

object main 'needs First' 'section code a0 00' 'global main 0' 'extern one' 'byte 1 one'
object one 'needs second' 'section code a1 00' 'global one 0' 'extern two' 'byte 1 two'
object two 'needs FIRST' 'needs second' 'section code a2 00' 'global two 0' 'extern three' 'byte 1 three'
object three 'section code a3' 'global three 0'
object spare 'needs absent' 'section code ff' 'global spare 0'
refuses main.o <<'END'
main.o(main): error: this asks for the library 'First', which is not beside it or in any -L folder
END

# A chain that comes back to its start, in other letters. A member that is not taken asks for nothing.
mkdir lib
shelf lib/first.lib one spare three
shelf lib/SECOND.LIB two
links 'a0 12  a1 15  a3  a2 14' main.o -Llib
cp main.o lib
links 'a0 12  a1 15  a3  a2 14' lib/main.o
links 'a0 13  a3  a1 15  a2 12' main.o lib/first.lib

# The command line comes first, and then the -L folders.
object other 'section code b1' 'global one 0'
shelf other.lib other
links 'a0 12  b1' main.o -Llib other.lib
shelf First.lib other
links 'a0 12  b1' main.o
links 'a0 12  a1 15  a3  a2 14' main.o -Llib

# A requested library may need one that was named, may be an archive, and gives a name that -u wants.
shelf lib/SECOND.LIB
shelf two.lib two
links 'a0 14  a2 16  a1 12  a3' main.o -Llib two.lib
ar rc unix.lib three.o
object asker 'needs unix' 'section code a0'
links 'a0' asker.o
links 'a0 a3' asker.o -u three

expect_error 'unix.lib: error: this input would be overwritten by the output' "$ld" asker.o -o unix.lib
expect_output three.o ar t unix.lib

# A name is not a path.
object pathed 'needs lib/first' 'section code a0'
refuses pathed.o <<'END'
pathed.o(pathed): error: this asks for the library 'lib/first', which is not beside it or in any -L folder
END

echo 'some text' >text.lib
object misled 'needs text' 'section code a0'
expect_error text.lib "$ld" misled.o
