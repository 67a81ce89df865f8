# shellcheck source=tests/cases/manual/data/follow.sh
# time limit: 300
source "$LW_DATA/follow.sh"
# A page that has no case of its own is followed with no input files.
for page in "$LW_SOURCE"/{README.md,docs/*.md,docs/*/*.md}; do
    page=${page#"$LW_SOURCE"/}
    ! grep -qxF "follow $page" "${LW_CASE%/*}"/*.sh || continue
    mkdir -p "$page"
    (cd "$page" && follow "$page")
done
