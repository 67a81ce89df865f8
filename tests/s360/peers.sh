# GNU as and Hercules, for the cases and the benchmark that compare with them.

# gnu_assemble SOURCE BINARY
gnu_assemble() {
    s390x-linux-gnu-as -m31 -mesa -march=g5 "$1" -o "$2.o"
    s390x-linux-gnu-objcopy -O binary "$2.o" "$2"
}

# run_hercules SECONDS FIRST LAST FILE ADDRESS...
# Loads each file at its address, starts from the PSW at 0, and after SECONDS saves storage from
# FIRST to LAST in out.bin. Addresses are hex. Unlike the packaged configuration, this one has no
# console and no web server, so it opens no port.
run_hercules() {
    local seconds=$1 first=$2 last=$3
    shift 3
    printf '%s\n' 'CPUSERIAL 000001' 'CPUMODEL 3158' 'MAINSIZE 8' 'NUMCPU 1' 'ARCHMODE S/370' \
        '000E 1403 prt.txt' >h.cnf
    {
        printf 'loadcore %s %s\n' "$@"
        printf '%s\n' restart "pause $seconds" stop 'pause 1' "savecore out.bin $first $last" quit
    } >h.rc
    rm -f out.bin
    HERCULES_RC=h.rc timeout -s KILL $((seconds + 20)) hercules -d -f h.cnf </dev/null \
        >hercules.log 2>&1 || true
    [[ -f out.bin ]] || { cat hercules.log >&2 && false; }
}
