"""Step 4: particles and phrases."""
