# The names that a description has for the model's codes agree with the runtime's own.
pairs=(LOCAL GLOBAL WEAK DEFINED UNDEFINED COMMON PIECE_{PLAIN,SHARED,ASSOCIATED,ANNEX,PADDING}
    SEGMENT_{LOAD,PER_THREAD,NOTE,UNWIND_INDEX,ANNEX_INDEX,STACK,SEALED})
kinds=(PLAIN FUNCTION DATA SECTION FILE PER_THREAD INDIRECT)
printf 'language 1\nmachine { cell = 8 }\n' >names.lwd
echo '#include "names.h"' >check.c
for name in "${pairs[@]}" "${kinds[@]/#/SYMBOL_}"; do
    echo "const IS_$name = ${name#SYMBOL_}" >>names.lwd
    echo "_Static_assert(NAMES_IS_$name == LW_$name, \"$name\");" >>check.c
done
expect_status 0 lw-gen names.lwd --source .
compile check.c
