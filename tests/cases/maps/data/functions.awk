# Assembly for `count` functions, f0 onwards, with five to a section.
BEGIN {
    for (i = 0; i < count; i++) {
        if (i % 5 == 0)
            printf ".section .text.%d, \"ax\"\n", i
        printf ".globl f%d\nf%d: .fill %d\n.size f%d, . - f%d\n", i, i, i % 7 + 1, i, i
    }
}
