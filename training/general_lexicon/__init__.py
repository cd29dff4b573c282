"""Derives lexicon/derived/words.tsv from JMdict, JMnedict and aligned Tatoeba pairs."""
