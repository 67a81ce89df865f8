# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example univac1107
for source in library/*.s; do
    lw-as -t univac1107 -I "$LW_SOURCE/descriptions" "$source" -o "$(basename "$source" .s).roc"
done
cp series.s main.s
cp first.cards run.cards
cat square.roc cube.roc root.roc deciml.roc >sqrt.roc
follow docs/targets/univac1107.md
