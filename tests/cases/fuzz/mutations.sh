# Every harness of tests/fuzz/ runs its seeds, the inputs that once broke something, and a fixed
# series of mutations.
# time limit: 600
need clang llvm-ar python3
((${#LW_XML_LIBS[@]})) || need "libxml2's development files"

"$LW_SOURCE/tests/fuzz/run" -b "$LW_BUILD" -w . -m 200
