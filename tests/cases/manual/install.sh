# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
reason='build/release.sh and build/install.sh do this; a second whole build would take minutes'
not_run ../configure "$reason"
not_run 'make ' "$reason"
stands_for PREFIX ../PREFIX
follow docs/install.md
complete -p toy-ld >/dev/null
