# The folders that make up the lexicon. A later one wins over an earlier one.
layers: [derived, general, core, travel, hotel]
# Among these, a sense whose conditions hold beats a default of any of them.
peers: [general, core, travel, hotel]
