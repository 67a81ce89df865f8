; target: octet
a = b + 1                       ; error: the value of 'b' depends on itself
b = a
        .byte a
