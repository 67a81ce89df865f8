# Random objects under random scripts get the sections, addresses, symbols and bytes that GNU ld gives them.
# LW_SEED and LW_COUNT choose other cases, and more.
# time limit: 120
need python3 ld.bfd
need_host x86_64
python3 -B "$LW_DATA/compare_scripts.py" "${LW_SEED:-1}" "${LW_COUNT:-300}"
