"""What the weight network sees of a token. Training and parsing share it."""

from functools import lru_cache
from zlib import crc32

AFFIX_BUCKETS = 3000
SHAPES = 8
DISTANCES = (0, 1, 2, 3, 4, 5, 6, 7, 7, 8, 8, 8, 9, 9, 9, 9, 10, 10, 10, 10, 10, 10, 11)

_ZEROS = str.maketrans("123456789", "0" * 9)


@lru_cache(maxsize=4096)
def normal_form(text: str) -> str:
    return text.lower().translate(_ZEROS)


def affixes(text: str) -> list[int]:
    word = normal_form(text)
    parts = (f"1{word[-1:]}", f"2{word[-2:]}", f"3{word[-3:]}", f"4{word[-4:]}", f"^{word[:2]}")
    return [crc32(part.encode(errors="replace")) % AFFIX_BUCKETS for part in parts]


def shape(text: str) -> int:
    has_letters = any(character.isalpha() for character in text)
    if any(character.isdigit() for character in text):
        return 1 if has_letters else 0
    if not has_letters:
        return 2
    if text.isupper() and len(text) > 1:
        return 3
    return 4 + text[0].isupper() + 2 * ("-" in text)


def distance_bucket(distance: int) -> int:
    return DISTANCES[min(distance, len(DISTANCES) - 1)]
