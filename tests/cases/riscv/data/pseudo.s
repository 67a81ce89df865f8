# What objdump never prints, in the syntax that GNU as and lw-as share.
        .globl _start, outside, number
_start: call outside
        tail outside
        call t0, outside
        jump outside, t2
        j outside
        jal outside
        jal t0, outside + 4
        la a0, number + 4
        lla a1, own
        lb a2, number
        lhu a3, own + 2
        sw a2, number, t0
        flw fa0, own, t1
        fsd fa1, number, t1
        lui a0, %hi(number + 0x801)
        addi a0, a0, %lo(number + 0x801)
        lw a1, %lo(own)(a0)
        lui a2, %hi(0x10000800)
        sb a1, %lo(0x10000800)(a2)
        sh a1, %lo(own)(a0)
        jalr ra, %lo(outside)(a0)
1:      auipc a0, %pcrel_hi(number)
        lw a1, %pcrel_lo(1b)(a0)
        sw a1, %pcrel_lo(1b)(a0)
        addi a0, a0, %pcrel_lo(1b)
        lui a0, %tprel_hi(each)
        add a0, a0, tp, %tprel_add(each)
        lw a1, %tprel_lo(each)(a0)
        sb a1, %tprel_lo(each)(a0)
        lw a0, (a1)
        sw a0, (sp)
        amoadd.w.aq a0, a1, 0(a2)
        jalr a0, a1
        jalr a0, a1, -4
        jr 8(a1)
        sgt a0, a1, a2
        sgtu a0, a1, a2
        fgt.s a0, fa1, fa2
        fge.d a0, fa1, fa2
        fmv.x.s a0, fa0
        fmv.s.x fa0, a0
        csrw mstatus, 8
        csrrs a0, mie, 1
        frcsr a0
        fscsr a0, a1
        fsrm a1
        fsflagsi 3
        fsrmi a0, 2
        rdcycle a0
        rdtime a1
        rdinstret a2
        unimp
        bgt a0, a1, 1b
        ble a0, a1, 2f
        bgtu a0, a1, 2f
        bleu a0, a1, 1b
2:      .balign 4
        .option push
        .option norvc
        .balign 64
        beq a0, a1, outside
        bgtz a0, outside
        bleu a0, a1, 3f
        bnez a0, 3f
        .zero 4096
3:      ret
        .option pop

        .data
own:    .word number, own + 3, number - own, 0xffffffff, -1
        .half 3b - 1b, -2
        .byte 255
        .ascii "ab"
        .asciz "c"
        .quad outside - _start
