# lw-ld beside mold, lld, gold and GNU ld, on static links of Debian's own libraries.
need_host x86_64
need gcc g++ python3 time mold ld.lld-19 ld.gold ld.bfd llvm-config-14
need_file liblua5.4.a libsqlite3.a libpython3.11.a libexpat.a libz.a libtinfo.a

# The compiler says what it would pass to the linker, and each linker gets exactly that.
race() {
    local name=$1 expected=$2 speed memory size threads
    "${@:3}" -static -fno-use-linker-plugin -### 2>&1 | sed -n 's/^ [^ ]*collect2 //p' >"$name.arguments"
    echo "$name"
    python3 "$LW_DATA/take_turns.py" "$name.arguments" "$expected" $((${RUNS:-3} * 3)) \
        lw-ld ld.lld-19 'mold --no-fork' ld.gold ld.bfd >figures
    grep -v ratios figures
    read -r _ speed memory size < <(grep ratios figures)
    ratio "wall time / the fastest peer's" "$speed" 1 0.67
    ratio "memory / the leanest peer's" "$memory" 1 1
    ratio "output / lld's" "$size" 1 1.05
    for threads in 1 2 8; do
        lw-ld "@$name.arguments" --threads=$threads -o "with-$threads"
        expect_same with-1 "with-$threads"
    done
}

# program NAME HEADER STATEMENTS [FLAG...]
program() {
    printf '#include <%s>\n#include <stdio.h>\nint main(void) { %s }\n' "$2" "$3" >"$1.c"
    gcc -O2 -c "$1.c" "${@:4}"
}

program hello stdlib.h 'puts("linked");'
race hello linked gcc hello.o

program lua lua5.4/lauxlib.h 'void luaL_openlibs(lua_State *); lua_State *state = luaL_newstate();
    luaL_openlibs(state); return luaL_dostring(state, "print(string.rep(7, 3))");'
race lua 777 gcc lua.o -llua5.4 -lm

program sqlite sqlite3.h 'sqlite3 *base; sqlite3_stmt *query; sqlite3_open("", &base);
    sqlite3_prepare_v2(base, "select hex(zeroblob(2))", -1, &query, NULL); sqlite3_step(query);
    puts((const char *)sqlite3_column_text(query, 0));'
race sqlite 0000 gcc sqlite.o -lsqlite3 -lm

program python python3.11/Python.h 'Py_NoSiteFlag = Py_IsolatedFlag = 1; Py_SetPythonHome(L"/usr"); Py_Initialize();
    PyRun_SimpleString("print(sum(range(11)))"); return Py_FinalizeEx();' -Wno-deprecated-declarations
race python 55 gcc python.o -lpython3.11 -lexpat -lz -lm

program llvm llvm-c/TargetMachine.h 'LLVMInitializeAllTargetInfos();
    puts(LLVMGetTargetName(LLVMGetTargetFromName("sparc")));' -I"$(llvm-config-14 --includedir)"
mapfile -t whole < <(llvm-config-14 --link-static --libfiles all-targets passes | tr ' ' '\n' | grep -Ev 'Polly|LLVMSupport')
llvm=(llvm.o '-Wl,--whole-archive' "${whole[@]}" '-Wl,--no-whole-archive'
    "$(llvm-config-14 --libdir)/libLLVMSupport.a" -lz -ltinfo)
race llvm sparc g++ "${llvm[@]}"
race llvm-gc-sections sparc g++ "${llvm[@]}" -Wl,--gc-sections

# One file's debugging information, forty times over under other names.
cat >part.cc <<'CXX'
#include <map>
#include <regex>
static struct Counter {
    Counter() { extern int total; std::map<std::string, int> m{{"a", 1}}; total += m["a"] * std::regex_match("ab", std::regex("a.")); }
} counter;
CXX
g++ -g -c part.cc
program debug stdlib.h 'extern int total; printf("%d\n", total);' -g
echo 'int total;' | gcc -g -c -x c - -o total.o
for i in {1..40}; do cp part.o "part$i.o"; done
race c++-debug 40 g++ debug.o total.o part{1..40}.o
