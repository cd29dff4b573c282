"""Reads, layers and checks the lexicon and glossaries. It knows no sentence."""
