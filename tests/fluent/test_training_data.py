from training.fluent.corpus import SENTENCES, english_by_genre, paired, read_lines, rows


def test_every_key_finds_its_corpus_line_and_no_corpus_line_is_stored(corpora):
    lines = read_lines(corpora)
    assert len(lines) >= 80_000 and all(
        english and japanese for line in lines for english, japanese in line.chunks
    )
    own = {paired(row).english for path in SENTENCES.glob("*.tsv") for row in rows(path)}
    assert own.isdisjoint(line for genre in english_by_genre(corpora).values() for line in genre)
