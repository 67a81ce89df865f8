# Makes a tool's man page from its --help, so that the two cannot differ.
#
#   TOOL --help | awk -v tool=TOOL -v version=V -v docdir=D -f help-to-man.awk - man/TOOL.txt
#
# The second file has the paragraphs of the description, in plain text.

function escaped(text,    result, i, c) {
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        result = result (c in escapes ? escapes[c] : c)
    }
    return "\\&" result
}

# Words in capitals stand for values; the others are typed as they are.
function term(text,    result) {
    while (match(text, /[A-Z][A-Z]+|[ =(]N($|[ )])/)) {
        if (substr(text, RSTART, 1) !~ /[A-Z]/) {
            RSTART++
            RLENGTH = 1
        }
        result = result "\\fB" escaped(substr(text, 1, RSTART - 1)) "\\fI" substr(text, RSTART, RLENGTH)
        text = substr(text, RSTART + RLENGTH)
    }
    return result "\\fB" escaped(text) "\\fR"
}

function add(line) {
    body[part] = body[part] line "\n"
}

BEGIN {
    escapes["\\"] = "\\e"
    escapes["-"] = "\\-"
    escapes["'"] = "\\(aq"
    escapes["`"] = "\\(ga"
    escapes["~"] = "\\(ti"
    escapes["^"] = "\\(ha"
}

FNR != NR {
    part = "DESCRIPTION"
    add($0 == "" ? ".PP" : escaped($0))
    next
}
sub(/^(Usage|   or): /, "") {
    part = "SYNOPSIS"
    add(term($0) "\n.br")
    next
}
/^$/ { next }
part == "SYNOPSIS" && !summary {
    summary = tolower(substr($0, 1, 1)) substr($0, 2)
    sub(/\.$/, "", summary)
    next
}
/^Options:$/ { part = "OPTIONS"; next }
/^Examples:$/ { part = "EXAMPLES"; next }
/^[^ ].*:$/ {
    add(".SS " escaped(substr($0, 1, length($0) - 1)))
    next
}
sub(/^Exit status: /, "") {
    part = "EXIT STATUS"
    gsub(/(^|, )[0-9] /, "\n.TP\n&\n")
    gsub(/\n, /, "\n")
    gsub(/ \n/, "\n")
    add(substr($0, 2, length($0) - 2))
    next
}
/^[^ ]/ {
    part = "NOTES"
    add(escaped($0))
    next
}
sub(/^   +/, "") { add(escaped($0)); next }
part == "EXAMPLES" { add(".TP\n.B " escaped(substr($0, 3))); next }
/^  ([-@]|[^ ]+  )/ {
    $0 = substr($0, 3)
    gap = index($0 "  ", "  ")
    add(".TP\n" term(substr($0, 1, gap - 1)))
    $0 = substr($0, gap)
    if (sub(/^ +/, ""))
        add(escaped($0))
    next
}
{ add(".PP\n" escaped(substr($0, 3))) }

END {
    if (!summary || !body["OPTIONS"] || !body["EXAMPLES"]) {
        print tool " --help lacks a usage, a summary, options or examples" >"/dev/stderr"
        exit 1
    }
    name = tool
    gsub(/-/, "\\-", name)
    print ".TH " toupper(name) " 1 \"\" \"Linkwright " version "\" \"User Commands\"\n.nh\n.ad l"
    print ".SH NAME\n" name " \\- " substr(escaped(summary), 3)
    count = split("SYNOPSIS,DESCRIPTION,OPTIONS,EXIT STATUS,NOTES,EXAMPLES", order, ",")
    for (i = 1; i <= count; i++)
        if (body[order[i]])
            printf ".SH %s\n%s", order[i], body[order[i]]
    print ".SH SEE ALSO"
    count = split(tools, order, " ")
    for (i = 1; i <= count; i++)
        if (order[i] != tool)
            print ".BR " escaped(order[i]) " (1)" (++listed < count - 1 ? "," : "")
    path = escaped(docdir "/docs/" tool ".md")
    gsub(/\//, "/\\:", path)
    print ".PP\nThe full manual starts at\n\\fI" path "\\fR."
}
