# Two modules of one name are told apart in messages.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

object twin 'section code 01' 'global name 0'
refuses twin.o twin.o <<'END'
error: 'name' is defined twice
  in twin.o(twin)[input 1]: code+0
  and in twin.o(twin)[input 2]: code+0
END

ar qcS twins.a twin.o twin.o
refuses --whole-archive twins.a <<'END'
error: 'name' is defined twice
  in twins.a(twin.o)(twin)[at offset 68]: code+0
  and in twins.a(twin.o)(twin)[at offset 170]: code+0
END

object single 'section code 02'
shelf twins.lib single twin twin
refuses --whole-archive twins.lib <<'END'
error: 'name' is defined twice
  in twins.lib(twin)[module 2]: code+0
  and in twins.lib(twin)[module 3]: code+0
END

cat twin.o twin.o >twins.o
refuses twins.o <<'END'
error: 'name' is defined twice
  in twins.o(twin)[module 1]: code+0
  and in twins.o(twin)[module 2]: code+0
END
