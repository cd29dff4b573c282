"""Rebuilds the models of the `fluent` strategy. docs/training.md has the steps."""
