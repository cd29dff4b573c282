"""Tells encoded audio from raw samples by its first bytes, where there is no file name to go by."""

import re

_HEADER_BYTES = 12
_CONTAINER = re.compile(rb"RIFF|RF64|fLaC|OggS|ID3|caff|FORM....AIF|....ftyp|\x1aE\xdf\xa3", re.DOTALL)
_FRAMES = 3  # one header can be there by chance
_MPEG_1_KILOBITS = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0)
_MPEG_2_KILOBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_RATES = (44_100, 48_000, 32_000, 0)
_RATE_DIVISORS = (4, 0, 2, 1)  # by version: 2.5, none, 2, 1


def _frame_bytes(header: bytes) -> int:
    """The length of the MP3 or AAC frame that begins so; 0 if none does."""
    if header[0] != 0xFF or header[1] < 0xE0:
        return 0
    if header[1] & 0xF6 == 0xF0:  # AAC
        return int.from_bytes(header[3:6]) >> 5 & 0x1FFF
    divisor, is_layer_3 = _RATE_DIVISORS[header[1] >> 3 & 3], header[1] >> 1 & 3 == 1
    kilobits = (_MPEG_1_KILOBITS if divisor == 1 else _MPEG_2_KILOBITS)[header[2] >> 4]
    rate = _RATES[header[2] >> 2 & 3]
    if not (divisor and is_layer_3 and kilobits and rate):
        return 0
    return (144_000 if divisor == 1 else 72_000) * kilobits // (rate // divisor) + (header[2] >> 1 & 1)


def is_encoded(start: bytes) -> bool | None:
    """None if it takes more bytes to tell. An MP3 need not begin with a tag, so its frames are followed."""
    if _CONTAINER.match(start):
        return True
    offset = 0
    for _ in range(_FRAMES):
        if len(start) < offset + _HEADER_BYTES:
            return None
        length = _frame_bytes(start[offset : offset + _HEADER_BYTES])
        if length < _HEADER_BYTES or start[offset + 1] != start[1]:
            return False
        offset += length
    return True
