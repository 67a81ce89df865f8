# Strong, weak and common symbols, and groups.
# shellcheck source=tests/cases/link/data/objects.sh
source "$LW_DATA/objects.sh"
object user 'section code - 00 00' 'extern thing' 'maybe absent' 'address 0 thing' 'address 1 absent'
object weak1 'section code - a1' 'weak thing 0'
object weak2 'section code - a2' 'weak thing 0'
object strong 'section code - b1' 'global thing 0'
object small 'section code -' 'common thing 2 1'
object large 'section code -' 'common thing 5 8' 'common next 1 1'
object after 'section code - 00' 'extern next' 'address 0 next'

links '12 00 a1 a2' user weak1 weak2
links '14 00 a1 a2 b1' user weak1 weak2 strong
links '12 00 b1' user small strong
# A common beats a weak definition, and takes the largest size and alignment that it is given.
links '18 00 a1 1d' user weak1 small large after

cp strong other
expect_status 1 ./lines-ld user strong other -o out
expect_contains stderr "'thing' is defined twice" 'in strong: code+0' 'and in other: code+0'
links '12 00 b1 b1' user strong other --allow-multiple-definition

object misspelt 'section code - 00' 'global thnig 0'
expect_status 1 ./lines-ld user misspelt -o out
expect_contains stderr "undefined symbol 'thing'; did you mean 'thnig'?" 'referred to at user: code+0'
expect_lacks stderr absent

object first 'section code inline c1' 'global thing 0'
object second 'section code inline c2 c2' 'global thing 1' 'section code - 00' 'address 0 thing'
links '12 00 c1 12' user first second
object leaky 'section code inline c3' 'local inside 0' 'section code - 00' 'address 0 inside'
expect_error "'inside' lies in a section that was discarded" ./lines-ld first leaky -o out

object wrapper 'section code - 00' 'global __wrap_thing 0' 'extern __real_thing' 'address 0 __real_thing'
links '12 00 13 b1' user wrapper strong --wrap=thing
links '44 00' user --defsym=thing=base+4 --defsym=base=0x40
