"""Step 5: how likely each phrase is to stay as it is."""
