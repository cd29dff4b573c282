"""The sentences to measure, with their references and gold trees."""

import gzip
import random
import tempfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from linas.errors import LinasError
from linas.evaluation.treebank import GoldWord, looks_like_conllu, read_treebank
from linas.files.text import MAX_FILE, MAX_WORD, STANDARD_INPUT, read_text

SAMPLE = Path(__file__).with_name("sample.tsv")


@dataclass(frozen=True, slots=True)
class Item:
    """`number` is the line in a text file, or the sentence's place in a treebank."""

    number: int
    text: str
    reference: str | None = None
    gold: tuple[GoldWord, ...] = ()

    @property
    def words(self) -> list[str]:
        return self.text.split()


@dataclass(frozen=True, slots=True)
class Corpus:
    name: str
    items: tuple[Item, ...]

    @property
    def has_references(self) -> bool:
        return self.items[0].reference is not None


def sample() -> Corpus:
    rows = [line.split("\t") for line in SAMPLE.read_text("utf-8").splitlines() if not line.startswith("#")]
    items = (Item(number, text, reference) for number, (text, reference) in enumerate(rows, 1))
    return Corpus("the built-in sample", tuple(items))


def read_corpus(source: str, reference: str | None = None) -> Corpus:
    if source == reference == STANDARD_INPUT:
        raise LinasError("the text and the reference cannot both come from standard input")
    name, lines = source_name(source), lines_of(source)
    if source.lower().removesuffix(".gz").endswith(".conllu") or looks_like_conllu(lines):
        items = [Item(n, text, gold=gold) for n, (text, gold) in enumerate(read_treebank(lines, name), 1)]
    else:
        items = [Item(number, line.strip()) for number, line in enumerate(lines, 1)]
    corpus = Corpus(name, checked(items, name))
    return corpus if reference is None else with_references(corpus, reference, len(items))


def checked(items: Sequence[Item], name: str) -> tuple[Item, ...]:
    """Those that are not blank."""
    spoken = [item for item in items if item.words]
    if not spoken:
        raise LinasError(f"{name}: no sentences to measure; --sample uses the built-in ones")
    for item in spoken:
        if max(map(len, item.words)) > MAX_WORD:
            raise LinasError(f"{name}: sentence {item.number} has a word of more than {MAX_WORD} characters")
    return tuple(spoken)


def with_references(corpus: Corpus, source: str, line_count: int | None = None) -> Corpus:
    """`line_count` is that of the English file, with its blank lines."""
    texts = _references(source, corpus.name, corpus.items, line_count)
    items = (replace(item, reference=text) for item, text in zip(corpus.items, texts, strict=True))
    return Corpus(corpus.name, tuple(items))


def limited(corpus: Corpus, size: int | None, seed: int) -> Corpus:
    """At most `size` of its sentences, drawn at random and kept in order."""
    if size is None or size >= len(corpus.items):
        return corpus
    places = sorted(random.Random(seed).sample(range(len(corpus.items)), size))
    return Corpus(corpus.name, tuple(corpus.items[place] for place in places))


def _references(source: str, of: str, items: Sequence[Item], line_count: int | None) -> list[str]:
    """Files of equal length pair up line by line. Otherwise blank lines count in neither."""
    lines = [line.strip() for line in lines_of(source)]
    filled = list(filter(None, lines))
    if len(lines) == line_count:
        if blank := next((item.number for item in items if not lines[item.number - 1]), None):
            raise LinasError(
                f"{source_name(source)}:{blank}: the reference is blank, but its sentence is not"
            )
        return [lines[item.number - 1] for item in items]
    if len(filled) != len(items):
        raise LinasError(
            f"{source_name(source)} has {counted(len(filled), 'reference')}, "
            f"but {of} has {counted(len(items), 'sentence')}; give one line for each"
        )
    return filled


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def source_name(source: str) -> str:
    return "standard input" if source == STANDARD_INPUT else source


def lines_of(source: str) -> list[str]:
    text = _unpacked(source) if source.lower().endswith(".gz") else read_text(source)
    return text.removesuffix("\n").split("\n")


def _unpacked(source: str) -> str:
    try:
        with gzip.open(source) as file:
            data = file.read(MAX_FILE + 1)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise LinasError(f"{source}: not a whole gzip file") from error
    except OSError as error:
        raise LinasError(f"{source}: {error.strerror}") from error
    if len(data) > MAX_FILE:
        raise LinasError(f"{source}: larger than {MAX_FILE // 2**20} MB when unpacked")
    # The reader that knows every encoding takes a path.
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, "text")
        plain.write_bytes(data)
        try:
            return read_text(plain)
        except LinasError as error:
            raise LinasError(str(error).replace(str(plain), source)) from error
