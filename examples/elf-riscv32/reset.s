# Sets up memory, calls main and switches the board off. A trap calls on_trap and goes on.
        .extern main, on_trap, finisher, stack_top, __global_pointer$
        .extern data_image, data_start, data_end, zeros_end
        .global reset
        .option rvc

        .section .reset, executable
reset:  la      gp, __global_pointer$
        la      sp, stack_top
        la      t0, trap
        csrw    mtvec, t0

        la      a0, data_start
        la      a1, data_end
        la      a2, data_image
1:      beq     a0, a1, 2f
        lw      a3, (a2)
        sw      a3, (a0)
        addi    a0, a0, 4
        addi    a2, a2, 4
        j       1b

2:      la      a1, zeros_end
3:      beq     a0, a1, 4f
        sw      zero, (a0)
        addi    a0, a0, 4
        j       3b

4:      call    main
        li      a0, 0x5555
        sw      a0, finisher, t0
5:      wfi
        j       5b

# Only an ecall is expected, whose caller gives up the registers that a call may change.
        .balign 4
trap:   csrr    a0, mcause
        call    on_trap
        csrr    t0, mepc
        addi    t0, t0, 4
        csrw    mepc, t0
        mret

        .global system_call
system_call:
        addi    sp, sp, -16
        sw      ra, (sp)
        ecall
        lw      ra, (sp)
        addi    sp, sp, 16
        ret
