# clang warns of nothing in the tools' C, generated or not. The static checks ask the same of gcc.
# time limit: 300
need clang
find "$LW_SOURCE"/{runtime,gen,machines,compiler} "$LW_BUILD/generated" -name '*.c' ! -name scanner.c -print0 |
    xargs -0 -n 40 -P "$(nproc)" clang -std=c11 -D_GNU_SOURCE -Wall -Wextra -Wconversion -Werror -fsyntax-only \
        "${LW_XML_CPPFLAGS[@]}" -I"$LW_SOURCE"/{runtime,.} -I"$LW_BUILD"/{generated,.}
