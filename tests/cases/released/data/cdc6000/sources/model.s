; Link 0. BLOCK DATA: the first values of /MODEL/.
        .module BLKDATA
        .section MODEL
        .word   900, 800, 700, 600, 500, 400, 300, 200
        .word   10, 20, 10, 20, 10, 20, 10, 20
        .space  1
