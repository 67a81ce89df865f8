# Each kind of text gives the same result however an editor, or a card reader, has left it.
# shellcheck source=tests/cases/input/data/common.sh
source "$LW_DATA/common.sh"
need python3

# The C points back at the description's lines, which blank lines move.
generate() {
    lw-gen "$1" --source generated
    sed -E 's/toy18\.lwd:[0-9]+//g; /^#line/d' generated/toy18.[ch]
}
same_in_every_form "$examples/toy18/toy18.lwd" '# {}' '' generate

run_example dos-yes
same_in_every_form "$examples/dos-yes/print.s" '; {}' '' lw-as -t dos-yes -I "$examples/dos-yes" -o -
same_in_every_form "$examples/dos-yes/flux.lnk" '* {}' 'capitals cards' \
    lw-ld root.obj read.obj list.obj -L relocatable -o - --control

printf '%s\n' '-t dos-yes' '  root.obj read.obj' "'list.obj' -L relocatable" >responses
link_by() { lw-ld --control "$examples/dos-yes/flux.lnk" -o - "@$1"; }
same_in_every_form responses '' '' link_by

if ((${#LW_XML_LIBS[@]})); then
    lw-dump --xml read.obj -o read.xml
    same_in_every_form read.xml '<!-- {} -->' '' lw-dump -o - --from-xml
fi

run_example cdc6000
edit() { lw-ld -t cdc6000 -Map listing -o - --control "$1"; }
same_in_every_form "$examples/cdc6000/springs.lke" '* {}' 'capitals cards' edit

run_example univac1107
load() { lw-ld "$1.roc" library.tap -o program "$2=$3" && cat program; }
printf '%s\n' '  RUN1,LAB,SERIES,A,2,0. A REMARK' RUN1,CTL. 'RUN1,PM0,AS IT WAS' >location
same_in_every_form location 'RUN1,TAL,COUNT/0. {}' 'capitals cards' load series --control
same_in_every_form "$examples/univac1107/first.cards" '' 'capitals cards' load series --control
same_in_every_form "$examples/univac1107/second.ptape" '' capitals load series --control
same_in_every_form "$examples/univac1107/tables.job" '' 'capitals cards' load tables --control
printf 'X,%s.\n' DRM,1,64,9000 CHN,9,PRINTER,1 >free
same_in_every_form free '' 'capitals cards' load tables --configuration

lw-as -t mobidic "$examples/mobidic-assembly/print.s" --medium=octal -o print.octal
same_in_every_form print.octal '# {}' '' contents_of
