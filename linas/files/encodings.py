"""Tells the encoding of bytes that people saved: UTF-8, UTF-16, Windows-1252 or Shift_JIS."""

import codecs
import re

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CONTROL = re.compile(r"[\x00-\x06\x0e-\x19]")
_WESTERN = re.compile(r"(?:[\x00-\x7f]|[À-ÿŒœŠšŽž‘’“”–—…•€£¥¢©®™°±½¼¾«»¿¡§·\xa0\xad]{1,2}(?![^\x00-\x7f]))*+")
_KANA = re.compile(r"[ぁ-ヿ]")
_LETTER_BESIDE_WIDE = re.compile(
    r"[A-Za-z][一-\uffff]|[一-\uffff][a-z]|(?<![ｦ-ﾟ])[｡-ﾟ](?![ｦ-ﾟ])|[\ue000-\uf8ff]"
)


def _decoded(data: bytes, encoding: str) -> str | None:
    """The text, if the bytes are valid as far as they go."""
    try:
        return codecs.getincrementaldecoder(encoding)().decode(data)
    except UnicodeDecodeError:
        return None


def marked_encoding(data: bytes) -> str | None:
    """What a byte-order mark declares, or the zero bytes of UTF-16 betray."""
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), None):
        return marked
    sample = data[:4096]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > max(3 * min(even, odd), len(sample) // 40, len(sample) > 8):
        encoding = "utf-16-be" if even > odd else "utf-16-le"
        text = _decoded(sample, encoding)
        if text and not CONTROL.search(text) and ("\n" in text or "\r" in text or text.isascii()):
            return encoding
    return None


def legacy_encodings(data: bytes) -> list[str]:
    """The encodings in which bytes that are not UTF-8 read as sensible text. With two, it is ambiguous."""
    western, japanese = _decoded(data, "cp1252"), _decoded(data, "cp932")
    is_western = western is not None and _WESTERN.fullmatch(western) is not None
    if japanese is not None and _KANA.search(japanese) and not is_western:
        return ["cp932"]
    is_japanese = japanese is not None and not _LETTER_BESIDE_WIDE.search(japanese) and not japanese.isascii()
    is_japanese = is_japanese or (japanese is not None and western is None)
    return ["cp1252"] * is_western + ["cp932"] * is_japanese
