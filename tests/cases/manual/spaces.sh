# time limit: 200
# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
build_tool as "$LW_SOURCE/tests/cases/spaces/data/pic16.lwd"
build_linker "$LW_SOURCE/tests/cases/spaces/data/pic16.lwd"
PATH=$PWD:$PATH
follow docs/spaces.md
