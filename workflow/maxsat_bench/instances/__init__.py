"""Instances: where they come from, what they are, and their reference optima."""
