# Strong, weak and common symbols.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
assemble main '.globl main' 'main: mov value(%rip), %eax' ret
assemble strong .data '.globl value' 'value: .long 1'
assemble weak .data '.weak value' 'value: .long 2'
assemble weak_too .data '.weak value' 'value: .long 3'
assemble small '.comm value, 4, 64'
assemble large '.comm value, 400, 4' '.comm before, 1, 1'
expect_result 1 main.o weak.o small.o strong.o
expect_result 2 main.o weak.o weak_too.o
expect_result 0 main.o weak.o large.o small.o
nm -S program >symbols
expect_matches symbols '[048c]0 0*190 B value$'

# A weak reference draws nothing from an archive, and is zero if nothing defines it.
assemble asks '.globl main' '.weak value' 'main: mov value@GOTPCREL(%rip), %rax' \
    'test %rax, %rax' 'setne %al' ret
ar rcs libvalue.a strong.o
expect_result 0 asks.o libvalue.a
expect_result 1 asks.o libvalue.a -u value

# The member that gives a common its value is found behind those that only share it.
assemble initial .data '.globl value' 'value: .long 7'
ar rc blocks.a large.o initial.o strong.o
expect_result 7 main.o small.o blocks.a
nm program >names
expect_lacks names before

# A member is taken for the default version of a name.
assemble versioned .data '.globl newest' 'newest: .long 9' '.symver newest, value@@V2'
ar rc versions.a versioned.o
expect_result 9 main.o versions.a
