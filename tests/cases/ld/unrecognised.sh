# A file that can be read, though `recognise` rejects it, is linked with a warning.
need ar
cat >marked.lwd <<'END'
language 1
machine { cell = 8 }
file object {
    recognise { return starts(text(input), "GOOD") }
    read {
        let code = new section { name = "code", cells = input[4..] }
        new symbol { name = text(input[4..]), section = code, binding = GLOBAL }
    }
}
END
build_linker marked.lwd
printf GOODa >good.o
printf ELSEb >other.o
ar rc mixed.a good.o other.o

expect_status 0 ./marked-ld good.o -o out
expect_equals stderr ''
expect_status 0 ./marked-ld good.o other.o -o out
expect_equals stderr 'other.o: warning: marked does not recognise this as an object, but it is read as one'
expect_bytes out 61 62
for how in --whole-archive -ub; do
    expect_error 'mixed.a(other.o): error: marked does not recognise' ./marked-ld --fatal-warnings $how mixed.a
done
