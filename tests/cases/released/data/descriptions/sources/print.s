        .global print_text, print_bar
        .extern console

; Prints the characters at r0, up to a zero.
print_text:
        load    r1, (r0)
        bz      r1, done
        store   r1, console
        addi    r0, 1
        jump    print_text

; Prints a line of r0 stars.
print_bar:
        set     r1, '*'
1:      store   r1, console
        addi    r0, -1
        bz      r0, 2f
        jump    1b
2:      set     r1, '\n'
        store   r1, console
done:   ret
