"""Step 1: tokens to terms, entries, quantities and names."""
