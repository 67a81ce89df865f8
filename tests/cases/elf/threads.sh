# The output and the map are the same for any number of threads.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need g++
cat >main.cc <<'END'
#include <iostream>
int main() { std::cout << 6 * 7 << std::endl; }
END
g++ -g -O1 -c main.cc
for removal in --no-gc-sections --gc-sections; do
    for threads in 1 2 8; do
        link_with g++ main.o "-Wl,$removal,--eh-frame-hdr,--threads=$threads,-Map=map$threads"
        mv program "program$threads"
        expect_same program1 "program$threads"
        expect_same map1 "map$threads"
    done
    expect_output 42 ./program8
done
