"""Step 2: trees of content words, one for each Japanese sentence."""
