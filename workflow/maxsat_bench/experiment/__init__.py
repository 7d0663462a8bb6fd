"""Experiments: their YAML files, and the settings that choose and adjust them."""
