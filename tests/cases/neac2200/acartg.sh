# The original relocating routine, run from its listing, writes the same records as lw-ld.
# time limit: 300
need python3
need_shared sources/neac-relocation-thesis.txt
lw-as -t neac2200 "$LW_DATA/acartg_frame.s" -o frame.mti
python3 -B "$LW_DATA/acartg.py" "$LW_SHARED/sources/neac-relocation-thesis.txt" 200
