# The ways of writing an operand that GNU as does not share, and the instructions that it lacks.
cat >good.s <<'END'
        .using  start,12,11
start:  L       3,near
        st      3,near(5)
        LA      1,far
        L       1,8(2)
        MVC     near(256),far+1
        MVC     0(0,1),0(2)
        MVC     0(1,1),0(2)
        AP      near(16),4(1)
        CLI     near,-1
        BNZ     start
        SSK     1,2
        ISK     3,4
        WRD     1(2),3
        RDD     4(5),6
        SIO     14
        TIO     0(1)
        HIO     2(3)
        TCH     256
near:   .byte   1
        .half   -2
        .triple near
        .word   far, far-near, 0-near
        .byte   7
        BR      14
far = start + 4100
END
lw-as -t dos-yes good.s -o good.obj
lw-ld good.obj --image-base=0x8000 --oformat=binary -o good.bin
expect_bytes good.bin <<'END'
5830c04c 5035c04c 4110b004 58120008
d2ffc04cb005 d20010002000 d20010002000 faf0c04c0004
95ffc04c 4770c000
0812 0934 84032001 85065004 9c00000e 9d001000 9e003002 9f000100
01 fffe 00804c 00009004 00000fb8 ffff7fb4
07 00 07fe # an instruction is aligned
END

cat >bad.s <<'END'
here:   L       16,0(1)         ; error: 'RX.r1': allowed 0..0xf
        L       1,4096(0,2)     ; error: 0x1000
        MVC     0(257,1),0(2)   ; error: 'SS.l'
        AP      0(17,1),0(1,2)  ; error: 'SS_two.l1'
        MVC     0(1),0(2,3)     ; error: MVC
        SVC     256             ; error: 0x100
        L       1,here          ; error: base
END
expect_marked_errors bad.s lw-as -t dos-yes bad.s -o bad.obj
expect_absent bad.obj
