# tests/unit/LAYER/NAME.c: a cmocka program, which make has built. Each of its tests is counted.
[[ $LW_HAS_UNIT_LIBRARIES == yes ]] || lacking "cmocka and zlib"
program=$LW_BUILD/${LW_CASE#"$LW_SOURCE"/}
program=${program%.c}
[[ -x $program ]] || fail "$program is not built: list it in tests/local.am and run make check"

status=0
CMOCKA_MESSAGE_OUTPUT=TAP "$program" >results || status=$?
cat results
awk '/^(not )?ok [0-9]+ # SKIP/ { skipped++; next }
     /^ok [0-9]/ { passed++ }
     /^not ok [0-9]/ { failed++ }
     /^1\.\./ { planned += substr($0, 4) }
     END {
         if (!planned || passed + failed + skipped != planned) failed++
         print passed + 0, failed + 0, skipped + 0
     }' results >"$LW_RESULT"
exit $status
