# The folders that make up the lexicon. A later one wins over an earlier one.
layers: [general, core, travel, hotel]
