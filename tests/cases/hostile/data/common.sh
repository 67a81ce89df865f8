# What the cases about hostile input share.
examples=$LW_SOURCE/examples

# Leaves an example's files in the current folder.
run_example() {
    bash "$examples/$1/run" >example.log 2>&1
}

# Runs a command with at most $MIB MiB, or else 256, and 5 seconds of processor time. A sanitizer
# needs all of the address space and more time, so it is told to watch the memory itself.
capped() (
    if [[ ${LW_CFLAGS[*]} == *-fsanitize=address* ]]; then
        export ASAN_OPTIONS=$ASAN_OPTIONS:max_allocation_size_mb=${MIB:-256}
        ulimit -t 40
    else
        ulimit -v $((${MIB:-256} * 1024)) -t 5
    fi
    exec "$@"
)

# `refused TEXT COMMAND...`
refused() {
    expect_error "$1" capped "${@:2}"
    expect_lacks stderr 'out of memory'
}

# `repeat COUNT TEXT`, in which {} is the number of the round.
repeat() {
    COUNT=$1 TEXT=$2 awk 'BEGIN {
        parts = split(ENVIRON["TEXT"], part, /[{][}]/)
        for (i = 0; i < ENVIRON["COUNT"] + 0; i++)
            for (p = 1; p <= parts; p++) printf "%s%s", part[p], p < parts ? i : ""
    }'
}
