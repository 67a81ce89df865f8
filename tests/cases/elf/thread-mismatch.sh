# A variable is thread-local for every file or for none.
need gcc
need_host x86_64
build() {
    echo "$2" | gcc -O1 -g -fcommon -c -x c - -o "$1.o"
}
build use_thread 'extern __thread int n; int get(void) { return n; }'
build use_plain 'extern int n; int get(void) { return n; }'
build thread '__thread int n = 7;'
build plain 'int n = 7;'
build common 'int n;'
expect_status 0 lw-ld -e get use_thread.o thread.o
expect_error "'n' is thread-local here, but its definition is not" lw-ld -e get use_thread.o plain.o
expect_contains stderr 'use_thread.o: .text+' 'at plain.o: .data+0'
expect_error "'n' is thread-local here" lw-ld -e get use_thread.o common.o
expect_error "'n' is not thread-local here, but its definition is" lw-ld -e get use_plain.o thread.o
