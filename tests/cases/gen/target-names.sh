# A description may have any name, even one that C, make or the runtime uses for something else.
# time limit: 300
toy=$LW_SOURCE/examples/toy18
build() {
    make -s -C tree CC="${LW_CC[*]}" CFLAGS='-O0 -Wall -Wextra -Wconversion -Werror' "$@"
}

# links_as NAME [TOOL]. One tree serves all, but a part of its runtime is compiled again each time.
links_as() {
    cp "$toy/toy18.lwd" "./$1.lwd"
    lw-gen "./$1.lwd" -o tree
    rm -f tree/runtime/base/context.o
    build "${2:-$1-ld}"
    expect_status 0 "tree/${2:-$1-ld}" "$toy/main.obj" "$toy/twice.obj" --image-base=0o100 --oformat=memh -o out
    expect_same out "$toy/expected"
}
links_as stdio
links_as registry
links_as 'Élan  2.0'
# shellcheck disable=SC2016 # make must not expand it either
links_as '-"$(error x)" #%:=;\*' '____error x__ _______-ld'
build libexec/ld clean

for name in rule lw LW_x 6502 main int base Makefile call_ _; do
    cp "$toy/toy18.lwd" "$name.lwd"
    lw-gen "$name.lwd" -o tree
    build CFLAGS='-fsyntax-only -Wall -Wextra -Wconversion -Werror' "generated/$name.o" registry.o
done

# A loader that is written against a shipped target's header serves a copy of another name.
rm -r tree
for pair in cdc6000:text univac1107:configuration; do
    cp "$LW_SOURCE/descriptions/${pair%:*}.lwd" variant.lwd
    lw-gen variant.lwd -o tree
    build CFLAGS='-fsyntax-only -Werror' "runtime/loaders/${pair/:/\/}.o" registry.o
    expect_contains "tree/generated/${pair%:*}.c" '.name = "variant"'
done
printf 'language 1\nmachine { cell = 60, loader = "cdc6000" }\n' >bare.lwd
expect_error "the cdc6000 loader cannot be built unless 'decode' is declared" lw-gen bare.lwd -o bare
expect_absent bare

# A copy may even be called what one of its parts is.
cp "$LW_SOURCE/descriptions/elf-x86-64.lwd" elf.lwd
expect_status 0 lw-gen elf.lwd --check
