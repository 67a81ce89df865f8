"""module.py NAME CELLS [START]: prints a tape with one unit that loads at 010000."""

import sys

import tapes

start = int(sys.argv[3], 8) if len(sys.argv) > 3 else tapes.LOAD_NEXT
sys.stdout.buffer.write(tapes.unit(sys.argv[1], tapes.load(0o10000, tapes.parse(sys.argv[2])), start))
