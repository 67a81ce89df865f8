; target: octet
start:  .space end - start + 1
end:                            ; error: this still moves after 100 passes
