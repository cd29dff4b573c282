"""The terminal demo. It shows the interpreter's events, and knows nothing of either language."""
