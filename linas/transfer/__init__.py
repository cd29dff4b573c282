"""From the analysis of a sentence so far to a draft of its Japanese. `pipeline.py` lists the steps."""
