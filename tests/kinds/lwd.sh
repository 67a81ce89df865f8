# NAME.lwd: a description that gives just the errors marked in it, or else C that compiles cleanly.
if has_marked_errors "$LW_CASE"; then
    expect_marked_errors "$LW_CASE" lw-gen --check "$LW_CASE"
else
    expect_status 0 lw-gen --check "$LW_CASE"
    expect_status 0 lw-gen "$LW_CASE" --source .
    compile "$(basename "$LW_CASE" .lwd).c"
fi
