"""Rebuilds the Japanese models: bunsetsu, dependencies, clause starts and line breaks."""
