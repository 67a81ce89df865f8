# Every file that a tool reads or writes may have blanks, accents and quotes in its path.
# shellcheck source=tests/cases/input/data/common.sh
source "$LW_DATA/common.sh"
need ar make

for odd in "Mes données (l'été) \$1 #2 & 100%" $'Latin-1 \xe9'; do
    mkdir -p "$odd/ré sumé"
    cp -r "$examples"/{cdc6000,dos-yes,mobidic-assembly,neac2200,univac1107} "$odd"
    for example in cdc6000 dos-yes mobidic-assembly neac2200 univac1107; do
        (cd "$odd/ré sumé" && bash "../$example/run" 2>/dev/null) >stdout
        expect_equals stdout <"$examples/$example/expected"
    done

    at="$odd/ré sumé"
    lw-as -t dos-yes "$odd/dos-yes/root.s" -o "$at/r o o t" -l "$at/li sting"
    expect_same "$at/r o o t" "$at/root.obj"
    ar rcT "$odd/thin é.a" "$at/relocatable/print.obj"
    for library in "-L$at/relocatable" "$odd/thin é.a"; do
        lw-ld --control "$odd/dos-yes/flux.lnk" "$at/r o o t" "$at"/{read,list}.obj "$library" \
            -o "$at/flux é" -Map "$at/m ap"
        expect_same "$at/flux é" "$at/standard.cil"
    done
    lw-run "$at/flux é" --reader "$odd/dos-yes/counts.txt" --printer "$at/imprimé" --core "$at/c ore"
    [[ -s $at/imprimé && -s "$at/c ore" && -s "$at/m ap" && -s "$at/li sting" ]] || fail "a file is missing"
    if ((${#LW_XML_LIBS[@]})); then
        lw-dump --xml "$at/flux é" -o "$at/flux é.xml"
        lw-dump --from-xml "$at/flux é.xml" -o "$at/a gain"
        expect_same "$at/a gain" "$at/flux é"
    fi

    # No path of the description or of the tree gets into the Makefile.
    cp "$examples/toy18/toy18.lwd" "$odd"
    lw-gen "$odd/toy18.lwd" -o "$at/arbre à"
    make -s -C "$at/arbre à" CFLAGS=-O0 generated/toy18.o
    expect_lacks "$at/arbre à/Makefile" sumé
done
