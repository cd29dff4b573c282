"""Classifies every character of the input before it is parsed, as the words arrive.

A word passes `markup`, `asides` (speaker labels and sounds), `literals` and `signs`, in that order.
Each holds words back only while the next could change what they are. grammars/reading.yaml has the knowledge.
"""
