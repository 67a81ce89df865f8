# Installs the build to $prefix, and puts its tools first on the PATH.
install_to() {
    prefix=$PWD/$1
    make -s -C "$LW_BUILD" install prefix="$prefix" >/dev/null
    PATH=$prefix/bin:$PATH
}

# Each spelling of each option in a tool's help.
options_of() {
    "$1" --help | sed -n '/^  -/ { s/^  //; s/  .*//; s/, /\n/g; p; }' | sed 's/[[ =].*//' | sort -u
}
