# Every instruction that objdump knows in RV32GC and RV64GC is assembled as GNU as does, with and
# without compression; and GNU as turns what lw-dump shows back into the same words.
need python3 riscv64-linux-gnu-as
for bits in 32 64; do python3 "$LW_DATA/encodings.py" $bits; done
