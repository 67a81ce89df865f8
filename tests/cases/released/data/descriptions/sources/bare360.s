        LR      3,4
        MVC     0(5,1),8(2)
        BCR     15,14
        .chars  "HELLO"
