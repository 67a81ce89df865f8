# Vim knows a description by its name, and tells its words apart as lw-gen does.
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_DATA/installed.sh"
need vim
install_to prefix

# in_vim FILE EXPRESSION: prints the list that it gives.
in_vim() {
    vim -es -N -u NONE -i NONE -n --cmd "let &runtimepath ..= ',$prefix/share/vim/vimfiles'" \
        --cmd 'filetype plugin on | syntax on' "$1" -c "call writefile($2, 'answer')" -c 'qall!' </dev/null
    cat answer
}

cat >sample.lwd <<'END'
language 1  # a "note"
const LIMIT = 0o17_7
record R { data: char[4]  size: 8 = size(data) }
function f(x) {
    if x.if { error "#{x + 1}\n\q" }
}
export const x = true
const y = """a {"
\q"""
END
expect_output $'lwd\n# %s' in_vim sample.lwd '[&filetype, &commentstring]'

# Under each character, the first letter of its group; K for a keyword, and D for a declaration.
letter="{l, c -> strpart(synIDattr(synID(l, c, 1), 'name')->substitute('Brackets\\|Member\\|Value', '', '') .. '....', 3, 1)}"
expect_status 0 in_vim sample.lwd "map(range(1, line('\$')), {_, l -> join(map(range(1, len(getline(l))), {_, c -> call($letter, [l, c])}), '')})"
expect_equals stdout <<'END'
DDDDDDDD.N..CCCCCCCCCC
DDDDD.CCCCC...NNNNNN
DDDDDD.C.........TTTT.N.........N...BBBB........
DDDDDDDD.......
....KK........KKKKK.TTE....NEEEBBT..
.
DDDDDD.DDDDD.....BBBB
DDDDD.....TTTTTTT
TTTTT
END

# No shipped description leaves a bracket or a text open.
for description in "$prefix"/share/linkwright/descriptions/*.lwd; do
    { cat "$description" && echo const; } >whole.lwd
    expect_output lwdDeclaration in_vim whole.lwd "[synIDattr(synID(line('\$'), 1, 1), 'name')]"
done
