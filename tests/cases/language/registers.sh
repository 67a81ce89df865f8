# Registers called S, A and P leave the letters of a relocation alone.
toy=$LW_SOURCE/examples/toy18
{ cat "$toy/toy18.lwd" && echo 'enum Register { X = 76, A, S, P }'; } >named.lwd
build_linker named.lwd
expect_status 0 ./named-ld "$toy/main.obj" "$toy/twice.obj" --image-base=0o100 --oformat=memh -o out
expect_same out "$toy/expected"
