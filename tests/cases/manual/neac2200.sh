# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
example neac2200
sed -i 's/CHAIN .*/H/' main.s
for source in show.s step.s report.s library/*.s; do
    lw-as -t neac2200 -I . "$source" -o "$(basename "$source" .s).mti"
done
cat show.mti step.mti report.mti >sub.mti
cat acbcch.mti acbfxp.mti >sine.mti
follow docs/targets/neac2200.md
