"""Step 3: each word's sense, and each predicate's mood, tense and polarity."""
