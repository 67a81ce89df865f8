# XML makes lw-dump open nothing. Each way to name another file names a pipe here, which would keep
# it waiting until its time ran out.
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"
((${#LW_XML_LIBS[@]})) || need "libxml2's development files"

run_example dos-yes
lw-dump --xml read.obj -o good.xml
mkfifo pipe
other=file://$PWD/pipe
export XML_CATALOG_FILES=$other

after_line() {
    { head -n "$1" good.xml && echo "$2" && tail -n +$(($1 + 1)) good.xml; } >case.xml
}
rebuild=(timeout 10 lw-dump --from-xml case.xml -o out)

laughs=$(for n in {1..30}; do echo "<!ENTITY e$n \"&e$((n - 1));&e$((n - 1));\">"; done)
for doctype in "SYSTEM \"$other\"" "PUBLIC \"-//A//B\" \"$other\"" "[<!ENTITY e SYSTEM \"$other\">]" \
    "[<!ENTITY % e SYSTEM \"$other\"> %e;]" "[<!ENTITY e0 \"ha\"> $laughs]"; do
    after_line 1 "<!DOCTYPE file $doctype>"
    refused 'a DOCTYPE is not allowed' "${rebuild[@]}"
    iconv -t UTF-16 case.xml >wide.xml && mv wide.xml case.xml
    refused 'a DOCTYPE is not allowed' "${rebuild[@]}"
done
after_line 2 "<xi:include xmlns:xi=\"http://www.w3.org/2001/XInclude\" href=\"$other\"/>"
refused '<include> cannot stand here' "${rebuild[@]}"
after_line 2 '&e;'
refused "Entity 'e' not defined" "${rebuild[@]}"
after_line 2 "<record $(repeat 100000 'a{}="" ')/>"
refused 'at most 100 attributes' "${rebuild[@]}"
expect_absent out

after_line 1 "<?xml-stylesheet href=\"$other\"?><?oasis-xml-catalog catalog=\"$other\"?>"
expect_status 0 "${rebuild[@]}"
expect_same out read.obj
