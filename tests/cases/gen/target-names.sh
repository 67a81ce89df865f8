# A description may have any name, even one that the runtime uses for something else.
toy=$LW_SOURCE/examples/toy18
for name in rule lw 6502; do
    cp "$toy/toy18.lwd" "$name.lwd"
    build_linker "$name.lwd"
    expect_status 0 "./$name-ld" "$toy/main.obj" "$toy/twice.obj" --image-base=0o100 --oformat=memh -o out
    expect_same out "$toy/expected"
done
