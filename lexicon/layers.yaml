# The folders that make up the lexicon. A later one wins over an earlier one.
layers: [derived, general, core, travel, hotel]
