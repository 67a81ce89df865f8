# --warn-common and --sort-common.
need as nm
need_host x86_64
printf '%s\n' '.globl _start' '_start: ret' '.comm small,1,1' '.comm wide,16,16' '.comm half,4,4' | as -o one.o
printf '%s\n' '.comm small,2,1' .data '.globl half' 'half: .long 1' | as -o two.o
order() {
    lw-ld one.o "$@" -o program
    nm -n program | awk '$2 == "B" { print $3 }' | xargs
}
expect_output 'small wide half' order
expect_output 'wide half small' order --sort-common
expect_output 'small half wide' order --sort-common=ascending

expect_status 0 lw-ld one.o two.o -o program
expect_lacks stderr common
expect_status 0 lw-ld one.o two.o --warn-common -o program
expect_contains stderr "two.o: warning: 'small' is common here, with size 2, and common in one.o" \
    "two.o: warning: 'half' is defined here"
