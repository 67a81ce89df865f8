# Runs each block of tests/s360/layout.h in turn, from low storage and with key 0. For GNU as.
        .set    STORAGE_SIZE, 0x800000
        .set    FIRST_BLOCK, 0x1000
        .set    BLOCK_SIZE, 512
        .set    FLOATS, 64
        .set    PSW, 96

zero:   .long   0, start - zero
        .org    0x60
        .long   0, called - zero
        .long   0, checked - zero

        .org    0x200
start:  l       1, block - zero
        la      2, 0x10
1:      .short  0x0821                  # SSK 2,1: the blocks get key 1
        la      1, 2048(1)
        c       1, size - zero
        bl      1b - zero
        l       1, block - zero
        b       next - zero

called: mvc     psw - zero(8, 0), 0x20
        mvi     psw - zero, 1
        b       save - zero
checked:
        mvc     psw - zero(8, 0), 0x28
        mvi     psw - zero, 2
save:   stm     0, 15, registers - zero
        l       1, block - zero
        mvc     0(64, 1), registers - zero
        .irp    r, 0, 2, 4, 6
        std     \r, FLOATS + 4 * \r(1)
        .endr
        mvc     PSW(8, 1), psw - zero
        la      1, BLOCK_SIZE(1)

next:   st      1, block - zero
        .irp    r, 0, 2, 4, 6
        ld      \r, FLOATS + 4 * \r(1)
        .endr
        mvc     psw - zero(8, 0), PSW(1)
        lm      0, 15, 0(1)
        lpsw    psw - zero

        .balign 8
psw:    .space  8
block:  .long   FIRST_BLOCK
size:   .long   STORAGE_SIZE
registers:
        .space  64
