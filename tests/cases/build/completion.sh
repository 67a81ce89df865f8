# Completion, by typing at a real bash.
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_DATA/installed.sh"
need python3
install_to prefix
mkdir folder
touch 'a deck.o' toy.lwd toy.txt

for path in "$prefix"/bin/*; do
    tool=$(basename "$path")
    # shellcheck source=packaging/completion.bash
    source "$prefix/share/bash-completion/completions/$tool"
    expect_output "complete -o filenames -F _linkwright $tool" complete -p "$tool"
    COMP_WORDS=("$tool" -) COMP_CWORD=1
    _linkwright "$tool" - "$tool"
    expect_output "$(printf '%s\n' "${COMPREPLY[@]}" | sort -u)" options_of "$tool"
done

# What is typed before a tab, and the line after it.
python3 "$LW_DATA/type_tab.py" "$prefix/share/bash-completion/completions/lw-ld" <<'END'
lw-ld --gc-s               | lw-ld --gc-sections
lw-ld -t univ              | lw-ld -t univac1107
lw-as --target=cdc         | lw-as --target=cdc6000
lw-ld --map-format h       | lw-ld --map-format html
lw-ld --map-format=j       | lw-ld --map-format=json
lw-ld --oformat=s          | lw-ld --oformat=srec
lw-ld --build-id=m         | lw-ld --build-id=md5
lw-ld --build-id a         | lw-ld --build-id a\ deck.o
lw-ld --library-tape=a     | lw-ld --library-tape=a\ deck.o
lw-ld -z nor               | lw-ld -z norelro
lw-ld -L f                 | lw-ld -L folder/
lw-ld -L t                 | lw-ld -L t
lw-ld --threads a          | lw-ld --threads a
lw-ld -o out a             | lw-ld -o out a\ deck.o
lw-run --rl y              | lw-run --rl yes
lw-run --tape 1=a          | lw-run --tape 1=a\ deck.o
lw-cobol --std=6           | lw-cobol --std=61
lw-gen t                   | lw-gen toy.lwd
lw-gen --output=           | lw-gen --output=
lw-gen --output=f          | lw-gen --output=folder/
END
