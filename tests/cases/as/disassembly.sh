# Cells that were worked out by hand are shown as the instructions that they are.
cp "$LW_DATA/shower.c" .
compile shower.c

shows() {
    local machine=$1
    [[ -x $machine-shower ]] || LW_MAIN=shower.o build_tool shower "$LW_DATA/$machine.lwd"
    expect_status 0 "./$machine-shower" "$2"
    expect_equals stdout
}

shows octet '.org 0x200
top: .cell 0xa9,0xff, 0xad,0x34,0x12, 0xb1,7, 0x80,0xf7, 0x82,0,1, 0x10,0x3a, 0x20,0x85
     .cell 0x42, 0x10,0xff, 0xad,0xea' <<'END'
lda #0xff
lda 0x1234
lda (7),y
bra top
bra 0x30c
mov r3, r10
get 5(2)
.cell 0x42
.cell 0x10
.cell 0xff
.cell 0xad
nop
END

shows octet $'.extern out\nlda out+2\nbra out+1' <<'END'
lda out+2
bra out+1
END

shows twelve '.cell 014, 014, 5, 014, 6, 7, 02143, 014, 1, 2, 3
.irp at, 0, 1, 3, 6, 7
.mark 1, . - 11 + \at
.endr' <<'END'
MOVE
MOVE 5
MOVE 6,7
STEP -3
.cell 0o14
.cell 1
.cell 2
.cell 3
END

shows eighteen $'.org 0100\n.cell 0270102, 0307772, 0707776, 0700000' <<'END'
SA A3,*0o102
LA,U A0,-5
J 0o100
HALT
END

shows sixty '.cell 051120000051161246000, 051100000075623477777' <<'END'
SA1 5+B2
BX6 X1*X2
NO
SA1 7
SA2 B3+B4
.fields 15:0o77777
END

shows pseudo '.extern far
.cell 3,5, 0x10,0x21,0,5, 0x20,0x13,0,0, 0x20,0x23,0,0, 0x30,0x10,0,1, 0x40,2
high r2, %hi(far+1)' <<'END'
inc r3, 5
add r2, r1, 5
float f1, r3
.other 0x20230000
high r1, 1
low 2
high r2, %hi(far+1)
END
