"""The papers' algorithms, one a file. `maxsat.presets` gives them names and options."""
