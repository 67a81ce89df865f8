# C++ exceptions unwind and cross threads, with and without the frame index and dead-code removal.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need g++
cat >main.cc <<'END'
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <pthread.h>
struct Guard { ~Guard() { std::printf("unwound "); } };
static std::exception_ptr caught;
[[gnu::noinline]] static void fail() { Guard guard; throw std::runtime_error("thrown"); }
static void *work(void *) {
    try { fail(); } catch (...) { caught = std::current_exception(); }
    Guard guard;
    pthread_exit(nullptr);
}
int main() {
    pthread_t thread;
    pthread_create(&thread, nullptr, work, nullptr);
    pthread_join(thread, nullptr);
    try { std::rethrow_exception(caught); } catch (const std::exception &e) { std::puts(e.what()); }
}
END
g++ -O2 -ffunction-sections -c main.cc
for options in --no-eh-frame-hdr --eh-frame-hdr --gc-sections --gc-sections,--eh-frame-hdr; do
    link_with g++ -pthread main.o "-Wl,$options"
    expect_output 'unwound unwound thrown' ./program
done
expect_sound program
