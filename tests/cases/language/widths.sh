# Cells of any width, either order and each arithmetic give the bits that a long integer gives.
need python3
cat >case.py <<'PY'
import sys

cell, order, arithmetic = int(sys.argv[1]), sys.argv[2], sys.argv[3]
count = 64 // cell
bits = cell * count
mask = (1 << cell) - 1

def cells_of(word):
    cells = [word >> cell * i & mask for i in range(count)]
    return cells if order == "little" else cells[::-1]

def signed(value, width):
    if value >= 0 or arithmetic == "twos_complement":
        return value & (1 << width) - 1
    return (1 << width) - 1 + value if arithmetic == "ones_complement" else 1 << width - 1 | -value

with open("w.lwd", "w") as description:
    description.write(f"""language 1
machine {{ cell = {cell}, order = {order}, arithmetic = {arithmetic} }}
format f packed {bits} {{ top: 3  middle: signed {bits - 8}  low: 5 }}
relocation R {{ f.middle = f.middle + A }}
record Object {{ packed {bits} {{ _: 2  addend: signed {bits - 2} }}  text: {cell}[] }}
file object {{
    medium = hex
    recognise {{ return true }}
    read {{
        let object = input as Object
        let s = new section {{ name = "s", cells = object.text }}
        new fixup {{ section = s, rule = R, addend = object.addend }}
    }}
}}
""")
word = lambda middle: 5 << bits - 3 | signed(middle, bits - 8) << 5 | 19
with open("w.obj", "w") as obj:
    obj.write(" ".join(f"{c:x}" for c in cells_of(-1234567 & (1 << bits - 2) - 1) + cells_of(word(1000))))
print("@0", *(f"{c:0{(cell + 3) // 4}x}" for c in cells_of(word(1000 - 1234567))), sep="\n")
PY
while read -r machine; do
    # shellcheck disable=SC2086  # three words
    python3 case.py $machine >want
    build_linker w.lwd
    expect_status 0 ./w-ld w.obj --oformat=memh -o out
    expect_same out want
done <<'MACHINES'
1 big twos_complement
7 little ones_complement
8 little twos_complement
12 big sign_magnitude
37 big sign_magnitude
64 little ones_complement
MACHINES
