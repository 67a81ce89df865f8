# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
((${#LW_XML_LIBS[@]})) || skip 'built without libxml2'
need ar
example o65 main.s print.s
example dos-yes root.s dos.inc results.inc
lw-as -t o65 main.s
lw-as -t o65 print.s
ar rc libm.a print.o
lw-as -t dos-yes root.s -o deck
follow docs/lw-dump.md
