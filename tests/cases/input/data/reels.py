"""reels.py TAPE FOLDER: writes a SIMH tape image again in the ways that other programs do."""
import pathlib
import struct
import sys

data, blocks = pathlib.Path(sys.argv[1]).read_bytes(), []
while data:
    (size,) = struct.unpack_from("<I", data)
    blocks.append(data[4 : 4 + size])
    data = data[4 + (size + size % 2 + 4 if size else 0) :]

MARK, END_OF_MEDIUM, GAP = b"", b"\xff\xff\xff\xff", b"\xfe\xff\xff\xff"


def image(blocks, pad=b"\0"):
    length = struct.Struct("<I").pack
    return b"".join(
        length(len(b)) + (b + pad * (len(b) % 2) + length(len(b)) if b else b"") for b in blocks
    )


def labelled(encoding):
    def labels(*names):
        return [f"{name:80}".encode(encoding) for name in names] + [MARK]

    return image(labels("VOL1T00001", "HDR1", "HDR2") + bare + [MARK] + labels("EOF1") + [MARK])


bare = list(blocks)
while bare[-1] == MARK:
    bare.pop()
forms = {
    "unpadded": image(blocks, b""),
    "padded-with-ones": image(blocks, b"\xff"),
    "no-marks": image(bare),
    "one-mark": image(bare + [MARK]),
    "three-marks": image(bare + [MARK] * 3),
    "end-of-medium": image(blocks) + END_OF_MEDIUM,
    "rubbish-after-the-end": image(blocks) + END_OF_MEDIUM + b"left over",
    "erase-gap": GAP + image(blocks),
    "ascii-labels": labelled("ascii"),
    "ebcdic-labels": labelled("cp037"),
}
pathlib.Path(sys.argv[2]).mkdir()
for name, form in forms.items():
    pathlib.Path(sys.argv[2], name).write_bytes(form)
print(sum(len(block) % 2 for block in blocks))
