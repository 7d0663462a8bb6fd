"""The measures and the inference that every table, figure and claim shares."""
