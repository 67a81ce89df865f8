# Turns "MNEMONIC SHAPE" into statements: with the least operands, the greatest, and random ones.
# The generator is written out so that every awk gives the same series.
function pick(count) {
    seed = (seed * 16807) % 2147483647
    return round == 0 ? 0 : round == 1 ? count - 1 : seed % count
}

function operand(kind, d, b, form) {
    if (kind == "r") return pick(16)
    if (kind == "e") return 2 * pick(8)
    if (kind == "f") return 2 * pick(4)
    if (kind == "i") return pick(256)
    d = pick(4096)
    b = pick(16)
    form = pick(4)
    if (kind == "s") return form == 1 ? d : d "(" b ")"
    if (kind == "x") return form == 1 ? d : d "(" (form == 2 ? "" : pick(16)) "," b ")"
    return d "(" 1 + pick(kind == "L" ? 256 : 16) "," b ")"
}

BEGIN { seed = 1964 }

{
    count = split($2, kinds, ",")
    for (round = 0; round < 12; round++) {
        line = "\t" $1 "\t"
        for (n = 1; n <= count; n++)
            line = line (n > 1 ? "," : "") operand(kinds[n])
        print line
    }
}
