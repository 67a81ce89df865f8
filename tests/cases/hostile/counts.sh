# A count, size or offset in a small file does not make a tool take much memory or time.
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"
need clang python3 ar

# `poked FILE OFFSET HEX` makes the file "bad".
poked() {
    cp "$1" bad
    write_bytes patch "$3"
    dd if=patch of=bad bs=1 seek="$2" conv=notrunc status=none
}
refused_by_all() {
    refused bad lw-ld -t "$1" --whole-archive bad -o out
    refused bad lw-dump -t "$1" -a -x -d bad
}

clang --target=x86_64-linux-gnu -O1 -g -gz -c "$LW_SOURCE/tests/fuzz/data/sample.c" -o good.o
headers=$(od -An -j 40 -N 8 -t u8 good.o)
header_of() {
    echo $((headers + 64 * $(readelf -SW good.o | sed -n "s/^ *\[ *\([0-9]*\)\] $1 .*/\1/p")))
}
huge=00f0ffffff000000

poked good.o 60 fffe && refused_by_all elf-x86-64
poked good.o 60 0000 && mv bad many.o
poked many.o $((headers + 32)) $huge && refused_by_all elf-x86-64
for section in .text .symtab .strtab .rela.text; do
    poked good.o $(($(header_of $section) + 32)) $huge
    refused_by_all elf-x86-64
done
# What a compressed section says that it will become.
poked good.o $(($(od -An -j $(($(header_of .debug_info) + 24)) -N 8 -t u8 good.o) + 8)) 0000004000000000
refused_by_all elf-x86-64

# Space that holds nothing may rightly be vast.
echo 'char vast[1UL << 39]; void _start(void) {}' | clang --target=x86_64-linux-gnu -c -x c - -o vast.o
expect_status 0 capped lw-ld vast.o -o out
expect_status 0 capped lw-dump -a -x -D vast.o

ar rc good.a good.o
poked good.a 68 7fffffff && refused bad lw-ld bad -u _start -o out
poked good.a 56 39393939393939393939 && refused_by_all elf-x86-64

run_example univac1107
poked series.roc 0 f0ffff7f && refused_by_all univac1107

# A description may obey any count, but is stopped when it has done more than its input can justify.
cat >greedy.lwd <<'END'
language 1
machine { cell = 8, address_bits = 64 }
record Order { what: 8  amount: 40 }
record Octet { value: 8 }
file object {
    read {
        let order = input as Order
        var kept: buffer
        var seen: table
        match order.what {
            1 { for i in 0..order.amount { new symbol { name = "s", definition = UNDEFINED, binding = GLOBAL } } }
            2 { for i in 0..order.amount { new section { name = "s", size = 1 } } }
            3 { for i in 0..order.amount { new property { name = "p", text = "{i}" } } }
            4 { for i in 0..order.amount { seen[i] = 1 } }
            5 { for i in 0..order.amount { into kept { put Octet { value = 1 } } } }
            6 { for i in 0..order.amount { let words = "{i} and {i}" } }
            7 { for i in 0..order.amount { warning "again" } }
        }
    }
}
END
build_tool dump greedy.lwd
for what in {1..7}; do
    write_bytes order "0$what" ffffffffff
    refused 'more work than a file of its size can justify' ./greedy-dump -s order
done
