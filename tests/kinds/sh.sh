# NAME.sh: a bash script.
# shellcheck source=/dev/null
source "$LW_CASE"
