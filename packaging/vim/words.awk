# Fills in the syntax file:  awk -f words.awk SOURCE... syntax/lwd.vim.in
# Each @NAME@ there stands for the first strings of the rows of the C array NAME in the sources.

FILENAME !~ /\.in$/ {
    if (match($0, /[a-z_]+\[\] = \{/))
        table = substr($0, RSTART, RLENGTH - length("[] = {"))
    for (rest = $0; table && match(rest, /\{"[a-z_0-9]+"/); rest = substr(rest, RSTART + RLENGTH))
        words[table] = words[table] " " substr(rest, RSTART + 2, RLENGTH - 3)
    if (/\};$/)
        table = ""
    next
}

{
    while (match($0, /@[a-z_]+@/)) {
        list = substr(words[substr($0, RSTART + 1, RLENGTH - 2)], 2)
        if (!list) {
            print FILENAME ":" FNR ": the sources have no such table" >"/dev/stderr"
            exit 1
        }
        if ($2 == "match")
            gsub(/ /, "|", list)
        sub(/@[a-z_]+@/, list)
    }
    print
}
