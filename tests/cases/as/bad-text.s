; target: twelve
        .chars "A?"             ; error: the character set sixbit has no '?'
        .chars "\x40"           ; error: the character set sixbit has no '\x40'
        .chars 64               ; error: 0o100 does not fit a character: allowed 0..0o77
        .cell L'ABC'            ; error: a cell holds at most 2 characters
        .cell -2048             ; error: -0o4000 does not fit 12 bits: allowed -0o3777..0o7777
        STEP 32                 ; error: 0o40 does not fit the field 'step.n': allowed -0o37..0o37
        .mark 4                 ; error: 4 does not fit the marks: allowed 0..3
        .using ., 1             ; error: this target has no base registers
        .mark 1                 ; error: this lies past the end of section 'CODE'
        .rept 2                 ; error: this has no .endr
