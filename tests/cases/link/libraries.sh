# Archives give only what is needed, wherever they stand, even when `ar` cannot index their members.
need ar
# shellcheck source=tests/cases/link/data/objects.sh
source "$LW_DATA/objects.sh"
object main 'section code - 00 00' 'extern a' 'maybe unused' 'address 0 a' 'address 1 unused'
object a 'section code - a0' 'global a 0' 'extern b' 'address 0 b'
object b 'section code - b0' 'global b 0' 'extern c'
object c 'section code - c0' 'global c 0'
object other-a 'section code - aa' 'global a 0'
object unused 'section code - ee' 'global unused 0'
ar rc one.a c a unused
ar rc two.a b other-a

# Members are laid out as they are taken. One from an archive that was passed stays where that stands.
links '12 00 13 b0' main one.a two.a
links 'c0 12 b0 11 00' one.a two.a main
links '12 00 aa' main two.a one.a
links '12 15 aa' main two.a -u a --defsym=unused=0x15
links '12 13 aa ee' main two.a one.a -u unused

# Both names are wanted at once, but the first member defines both, so the second is not taken.
object both 'section code - 11' 'global a 0' 'global c 0'
object needs 'section code - 00' 'extern a' 'extern c' 'address 0 c'
ar rc three.a c both
links '11 11' needs three.a

# A common is enough, unless a member gives it a value.
object user 'section code - 00' 'common c 1 1' 'address 0 c'
links '11 c0' user one.a
