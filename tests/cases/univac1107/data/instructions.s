        .include "checks.inc"

        .macro  LOADS part, result
        LA,\part A0,sample
        HOLDS   A0, \result
        .endm

        .macro  STORES part, result
        SZ      scratch
        SA,\part A0,scratch
        HOLDS   scratch, \result
        .endm

; A0 and A1 before, the operand, and A0 and A1 after.
        .macro  GIVES operation, a0, a1, m, r0, r1
        SET     A0, \a0
        SET     A1, \a1
        WITH    \m, \operation A0
        HOLDS   A0, \r0
        HOLDS   A1, \r1
        .endm

        .macro  SHIFTS operation, count, r0, r1
        SET     A0, 0412345670123
        SET     A1, 0765432107654
        \operation A0,\count
        HOLDS   A0, \r0
        HOLDS   A1, \r1
        .endm

; ---- Partial words and immediates ----
        LOADS   W, 0412345670123
        LOADS   H1, 0412345
        LOADS   H2, 0670123
        LOADS   XH1, 0777777412345
        LOADS   XH2, 0777777670123
        LOADS   T1, 0777777774123
        LOADS   T2, 0777777774567
        LOADS   T3, 0123
        LOADS   S1, 041
        LOADS   S2, 023
        LOADS   S3, 045
        LOADS   S4, 067
        LOADS   S5, 1
        LOADS   S6, 023
        LA      A0,sample
        STORES  H1, 0670123000000
        STORES  XH2, 0670123
        STORES  T1, 0012300000000
        STORES  T2, 0000001230000
        STORES  T3, 0123
        STORES  S1, 0230000000000
        STORES  S2, 0002300000000
        STORES  S3, 0000023000000
        STORES  S4, 0000000230000
        STORES  S5, 0000000002300
        STORES  S6, 023
        STORES  U, 0
        LA,S1   A1,A0                   ; film has no parts
        HOLDS   A1, 0412345670123
        LA,U    A0,0600005
        HOLDS   A0, 0600005
        LA,XU   A0,-5
        HOLDS   A0, 0777777777772
        LA,XU   A0,0777777
        HOLDS   A0, 0

; ---- Indexing and indirection ----
        WITH    0777776000002, LX X1    ; steps down
        LA      A0,list,*X1
        HOLDS   A0, 30
        HOLDS   X1, 0777776000001
        LA,U    A0,5,X1
        HOLDS   A0, 6
        LA      A0,*link
        HOLDS   A0, 20
        HOLDS   X1, 0777776000000
        WITH    0777776, LXM X1         ; a modifier of -1
        LA      A0,list+1,X1
        HOLDS   A0, 10
        LA,U    A3,2                    ; A3 is X15
        LA      A0,list,X15
        HOLDS   A0, 30

; ---- Loads, stores and sums ----
        GIVES   LNA, 0, 0, 5, -5, 0
        GIVES   LMA, 0, 0, -5, 5, 0
        GIVES   LNMA, 0, 0, 5, -5, 0
        GIVES   AA, 5, 0, -5, 0, 0
        GIVES   AA, MINUS0, 0, MINUS0, MINUS0, 0
        GIVES   AA, MINUS0, 0, 0, 0, 0
        GIVES   ANA, MINUS0, 0, 0, MINUS0, 0
        GIVES   AMA, 3, 0, -4, 7, 0
        GIVES   ANMA, 3, 0, -4, -1, 0
        GIVES   AU, 3, 0, 4, 3, 7
        GIVES   ANU, 3, 0, 4, 3, -1
        GIVES   AH, 0000005777776, 0, 0000003000003, 0000010000002, 0
        GIVES   ANH, 0000005000001, 0, 0000005000003, 0000000777775, 0
        GIVES   AT, 0000177760003, 0, 0000200030004, 0000300020007, 0
        GIVES   ANT, 0000100020003, 0, 0000200020001, 0777600000002, 0
        SET     A0, -7
        SNA     A0,scratch
        HOLDS   scratch, 7
        SMA     A0,list+3
        HOLDS   list+3, 7
        LR,U    R5,9
        SR      R5,scratch
        HOLDS   scratch, 9
        LX,U    X2,9
        AX,U    X2,3
        ANX,U   X2,1
        SX      X2,scratch
        HOLDS   scratch, 11
        LA,U    A15,1
        AU,U    A15,1
        HOLDS   034, 2

        GIVES   AA, 0377777777777, 0, 1, 0400000000000, 0
        JUMPS   JO
        PASSES  JNO
        JUMPS   JNC
        GIVES   AA, 5, 0, -3, 2, 0
        JUMPS   JC
        PASSES  JNC
        PASSES  JO
        GIVES   AA, -5, 0, 3, -2, 0
        PASSES  JC

; ---- Products and quotients ----
        GIVES   MI, 0377777777777, 0, 0377777777777, 0177777777777, 1
        GIVES   MI, -3, 0, 5, MINUS0, -15
        GIVES   MSI, -3, 9, -5, 15, 9
        GIVES   MF, 0200000000000, 0, 0200000000000, 0100000000000, 0
        GIVES   DI, 0177777777777, 3, 0377777777777, 0377777777777, 2
        GIVES   DI, MINUS0, -17, 5, -3, -2
        GIVES   DI, 0, 17, -5, -3, 2
        GIVES   DF, 0100000000000, 0, 0200000000000, 0200000000000, 0
        GIVES   DSF, 0100000000000, 0, 0200000000000, 0100000000000, 0200000000000

; ---- Logic and shifts ----
        GIVES   OR, 014, 0, 012, 014, 016
        GIVES   XOR, 014, 0, 012, 014, 006
        GIVES   AND, 014, 0, 012, 014, 010
        LR,U    R2,0707
        GIVES   MLU, 01234, 0, 05670, 01234, 01630
        SHIFTS  SSC, 6, 0234123456701, 0765432107654
        SHIFTS  SSC, 42, 0234123456701, 0765432107654
        SHIFTS  DSC, 6, 0544123456701, 0237654321076
        SHIFTS  DSC, 39, 0376543210765, 0441234567012
        SHIFTS  SSL, 6, 0004123456701, 0765432107654
        SHIFTS  SSL, 128+3, 0041234567012, 0765432107654
        SHIFTS  DSL, 39, 0, 0041234567012
        SHIFTS  SSA, 6, 0774123456701, 0765432107654
        SHIFTS  DSA, 6, 0774123456701, 0237654321076
        SHIFTS  DSA, 100, MINUS0, MINUS0
        GIVES   LSC, 0, 0, 5, 0240000000000, 32
        GIVES   LSC, 0, 0, -5, 0537777777777, 32
        GIVES   LSC, 0, 0, 0, 0, 35

; ---- Floating point: 1 is 201400000000 ----
        GIVES   FA, 0201400000000, 0, 0202400000000, 0202600000000, 0147000000000
        GIVES   FAN, 0201400000000, 0, 0202600000000, -0202400000000, -0147000000000
        GIVES   FAN, 0201400000000, 7, 0201400000000, 0, 0
        GIVES   FM, 0202600000000, 0, 0203500000000, 0204740000000, 0151000000000
        GIVES   FD, 0204740000000, 0, 0203500000000, 0202600000000, 0152000000000
        GIVES   FD, 0201400000000, 0, 0202600000000, 0177525252525, 0146200000000
        GIVES   LUF, 0, 0, -0202600000000, 0202, -0600000000
        GIVES   LCF, 0233, 0, 15, 0233, 0204740000000
        GIVES   CDU, 0201400000000, 0, 0204400000000, 0201400000000, -3
        GIVES   MCDU, 0201400000000, 0, 0204400000000, 0201400000000, 3

; ---- Tests ----
        SKIPS   TZ minus0
        STAYS   TZ list
        SKIPS   TNZ list
        STAYS   TNZ minus0
        SKIPS   TN minus0
        STAYS   TP minus0
        SKIPS   TP,S1 minus0
        LA,U    A0,0
        STAYS   TE A0,minus0
        SKIPS   TNE A0,minus0
        SKIPS   TLE A0,minus0
        LA      A0,minus0
        SKIPS   TG,U A0,0
        LA,U    A0,10
        LA,U    A1,20
        SKIPS   TLE,U A0,10
        STAYS   TG,U A0,10
        STAYS   TW,U A0,10
        SKIPS   TW,U A0,20
        SKIPS   TNW,U A0,21
        SKIPS   TEP,U A0,012
        SKIPS   TOP,U A0,2
        STAYS   TOP,U A0,1
        WITH    0000002000004, LX X1
        STAYS   TLEM,U X1,5
        SKIPS   TLEM,U X1,6
        HOLDS   X1, 0000002000010

; ---- Searches and block transfers ----
        .macro  FINDS operation, low, high, stop
        LA,U    A0,\low
        LA,U    A1,\high
        LR,U    R1,3
        LX      X1,upward
        SKIPS   \operation A0,list,*X1
        HOLDS   X1, 01000000 + \stop
        HOLDS   R1, 3 - \stop
        .endm

        FINDS   SE, 20, 0, 2
        FINDS   SNE, 10, 0, 2
        FINDS   SLE, 10, 0, 1
        FINDS   SG, 20, 0, 3
        FINDS   SW, 10, 20, 2
        FINDS   SNW, 5, 20, 3
        LR,U    R2,7                    ; the list is then 2, 4, 6
        FINDS   MSE, 076, 0, 3
        FINDS   MSNE, 2, 0, 2
        FINDS   MSLE, 2, 0, 1
        FINDS   MSG, 2, 0, 2
        FINDS   MSW, 4, 6, 3
        FINDS   MSNW, 1, 2, 2
        LR,U    R1,3
        LX      X1,upward
        STAYS   SE A0,list,*X1
        HOLDS   R1, 0
        LR,U    R1,2
        WITH    01000000 + list, LX X1
        WITH    01000000 + copy, LX X2
        BT      X2,0,*X1
        HOLDS   copy, 10
        HOLDS   copy+1, 20
        HOLDS   copy+2, 0

; ---- Jumps ----
        LA      A0,minus0
        JUMPS   JZ A0,
        PASSES  JNZ A0,
        JUMPS   JN A0,
        PASSES  JP A0,
        JUMPS   JB A0,
        PASSES  JNB A0,
        SET     A0, 0400000000001
        JUMPS   JNS A0,
        JUMPS   JPS A0,
        HOLDS   A0, 6
        LR,U    R7,1
        JUMPS   JGD R7,
        PASSES  JGD R7,
        HOLDS   R7, -1
        WITH    0777776000001, LX X1
        JUMPS   JMGI X1,
        PASSES  JMGI X1,
        PASSES  JMGI X1,
        HOLDS   X1, 0777776777775
        JUMPS   JK 3,                   ; the case sets this switch
        PASSES  JK 4,
        JUMPS   HKJ 1,
        JUMPS   AAIJ
        PASSES  NOP
        LMJ     X1,1f
back:   .word   0
1:      HOLDS   X1, 0777776000000 + back
        SLJ     1f
again:  .word   0
1:      .word   0123456000000
        HOLDS   1b, 0123456000000 + again
        SKIPS   EX test

; A word that has run is changed, and runs again.
        LA,U    A0,0
        LR,U    R7,1
1:      AA,U    A0,1
        LA,U    A1,8
        SA,S6   A1,1b
        JGD     R7,1b
        HOLDS   A0, 9

; ---- Error interrupts: the instruction in 0300 + n runs ----
        .macro  FAULTS number, statement...
        LA      A14,catch
        SA      A14,ERROR_INTERRUPTS+\number
        SZ      caught
        \statement
.Lafter\@:
        HOLDS   caught, .Lafter\@
        SZ      ERROR_INTERRUPTS+\number
        .endm

        FAULTS  0, .word 0770000000000
        FAULTS  0, .word 0733400000000  ; no left shifts
        LA,U    A0,1
        FAULTS  7, DI,U A0,0
        FAULTS  7, DI,U A0,2
        HOLDS   A0, 1
        FAULTS  7, FD A0,minus0
        SET     A0, 0377400000000
        FAULTS  6, FM A0,A0
        SET     A0, 0001400000000
        FAULTS  5, FM A0,A0
        HJ      .

caught: .word   0
        J       *caught
catch:  SLJ     caught
test:   TZ      minus0

        .section DBANK
sample: .word   0412345670123
minus0: .word   MINUS0
upward: .halves 1, 0
list:   .word   10, 20, 30, 0
link:   NOP     *1f
1:      NOP     list,*X1
scratch: .word  0
copy:   .word   0, 0, 0
