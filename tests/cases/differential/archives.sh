# Random objects and archives, in any order, link to the program that GNU ld makes of them.
# LW_SEED and LW_COUNT choose other cases, and more.
need python3 ld.bfd
need_host x86_64
python3 -B "$LW_DATA/archives.py" "${LW_SEED:-1}" "${LW_COUNT:-300}"
