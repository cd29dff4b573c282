"""Inputs that the tests of Japanese analysis and of captions share."""

import select

from hypothesis import strategies as st

WORDS = "私は 駅で 友達に 手紙を 会って、 書いた 赤い 本の".split()
WORDS += "とても 読みました。 雨が 降ったので 「はい」と ですが".split()
_ODD = [*"、。？」（）ー…あアｱﾞ漢a1 \u3000\t\u200d\u0301\ud800", "😀", "👨‍👩‍👧", "Hello world ", "㍿"]
BUNSETSU = st.lists(st.sampled_from(WORDS), max_size=12)
TEXTS = st.lists(st.sampled_from(WORDS + _ODD) | st.characters(exclude_characters="\n"), max_size=20).map(
    "".join
)
ODD_LINES = {
    "empty": "",
    "spaces": " \u3000 ",
    "latin": "The quick brown fox jumps over the lazy dog, again and again and again.",
    "emoji": "今日は😀とても👨‍👩‍👧楽しかった🎉" + "🎉" * 100,
    "half-width": "ﾃﾞｰﾀﾍﾞｰｽをｺﾋﾟｰしてｻｰﾊﾞｰにｱｯﾌﾟﾛｰﾄﾞします｡",
    "endless": "私は駅で友達に会って本を借りて家に帰って" * 100,
    "one word": "ア" * 2000,
    "marks": "。" * 300,
}


def is_tree(heads):
    """Every head is to the right, and no two dependencies cross. None is past the end."""
    ends = [len(heads) + 1 if head is None else head for head in heads]
    return all(i < end and all(inner <= end for inner in ends[i:end]) for i, end in enumerate(ends))


def read_until(process, wanted):
    """What a running command has written by the time `wanted` appears."""
    data = b""
    while wanted.encode() not in data:
        assert select.select([process.stdout], [], [], 60)[0], data
        more = process.stdout.read(4096)
        assert more, data
        data += more
    return data.decode()
