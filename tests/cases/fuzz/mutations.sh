# Every harness of tests/fuzz/ runs its seeds, the inputs that once broke something, and a fixed
# series of mutations, none of which may take much memory.
# time limit: 600
need clang clang-19 gcc llvm-ar python3
((${#LW_XML_LIBS[@]})) || need "libxml2's development files"

if [[ ${LW_CFLAGS[*]} == *-fsanitize=address* ]]; then
    export ASAN_OPTIONS=$ASAN_OPTIONS:max_allocation_size_mb=1024
else
    ulimit -v $((2 * 1024 * 1024))
fi
"$LW_SOURCE/tests/fuzz/run" -b "$LW_BUILD" -w . -m 200
