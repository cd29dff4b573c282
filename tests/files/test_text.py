import pytest

from linas import LinasError
from linas.files.text import assuming, read_text, words_of

WESTERN = "I’d like a café au lait – “now”.\nIt’s £5.\n"
JAPANESE = "Is 東京駅 near ホテル?\nYes.\n"


def saved(tmp_path, data):
    (tmp_path / "in.txt").write_bytes(data)
    return tmp_path / "in.txt"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (WESTERN, name)
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
        ),
        *((JAPANESE, name) for name in ("utf-16", "utf-16-le", "cp932")),
        ("I’d go. Don’t wait.\n", "cp1252"),
        ("I’d go. Don’t wait.\n", "cp932"),
        ("tokyo\t東京\n", "cp932"),
    ],
)
def test_the_encoding_is_told(tmp_path, text, encoding, line_end):
    assert read_text(saved(tmp_path, text.replace("\n", line_end).encode(encoding))) == text


def test_an_ambiguous_encoding_asks_for_the_option(tmp_path):
    path = saved(tmp_path, "yes\nvalue,値\n".encode("cp932"))
    with pytest.raises(LinasError, match=r"in\.txt:2: .*could be Windows-1252 or Shift_JIS.*--encoding"):
        read_text(path)
    with assuming("shift_jis"):
        assert read_text(path) == "yes\nvalue,値\n"


@pytest.mark.parametrize(
    "data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"PK\x03\x04\x14\0\0\0\x08\0\xff\xfe", b"abc\0\0\0def"]
)
def test_a_binary_file_is_refused(tmp_path, data):
    with pytest.raises(LinasError, match="not a text file"):
        read_text(saved(tmp_path, data))


def test_words_are_whole_across_chunks():
    assert list(words_of(["sho", "w\u3000me\u00a0 fa", "res\n\nok"])) == [
        "show",
        "me",
        "fares",
        "\n",
        "\n",
        "ok",
        "\n",
    ]
