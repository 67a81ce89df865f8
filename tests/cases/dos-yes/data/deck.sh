# Punches object cards from their columns, as the format's tables give them.
# `card TYPE HEX...` fills columns 5 onwards, and the rest with blanks; `name X` is 8 EBCDIC bytes.
name() {
    printf '%-8s' "$1" | iconv -t IBM037 | od -An -v -tx1
}

card() {
    local digits
    digits="02$(name "$1" | cut -c1-9)${*:2}"
    digits=${digits//[$' \n']/}
    while ((${#digits} < 160)); do digits+=40; done
    # shellcheck disable=SC2001  # a back reference
    printf '%b' "$(sed 's/../\\x&/g' <<<"$digits")"
}

# esd COUNT ID ITEM...; txt ADDRESS COUNT ID BYTES...; rld COUNT ITEM...; end ADDRESS [ID REST]
esd() { card ESD 404040404040 "$1" 4040 "${@:2}"; }
txt() { card TXT 40 "$1" 4040 "$2" 4040 "${@:3}"; }
rld() { card RLD 404040404040 "$1" 40404040 "${@:2}"; }
end() { card END 40 "$1" 404040404040 "${@:2}"; }

link_decks() {
    lw-ld -t dos-yes --image-base=0x1000 --oformat=binary -o out "$@"
}
