# C++ exceptions unwind through our code and the library's, in threads too. Any number of threads
# links the same file.
# time limit: 120
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_DATA/common.sh"
cat >main.cc <<'END'
#include <iostream>
#include <pthread.h>
#include <stdexcept>

struct Noisy { const char *name; ~Noisy() { std::cout << name << ' '; } };
thread_local Noisy own{"own"};

template <int N> int descend(const std::string &text) {
    Noisy step{"step"};
    return descend<N - 1>(text + "!");
}
template <> int descend<0>(const std::string &text) { return text.at(99); }

static void *work(void *) {
    try { descend<2>(own.name); } catch (const std::out_of_range &) { std::cout << "caught "; }
    return nullptr;
}

int main() {
    pthread_t thread;
    pthread_create(&thread, nullptr, work, nullptr);
    pthread_join(thread, nullptr);
    try { throw 4.5; } catch (double number) { std::cout << number << std::endl; }
}
END
for machine in riscv64 aarch64; do
    use "$machine"
    need "$prefix-g++"
    gnu g++ -O1 -c main.cc
    link_with g++ main.o -Wl,--gc-sections,--eh-frame-hdr
    expect_run 'step step caught own 4.5'
    link_with g++ main.o -Wl,--threads=1
    expect_run 'step step caught own 4.5'
    mv program alone
    link_with g++ main.o -Wl,--threads=8
    expect_same program alone
done
