"""A harness for MaxSAT experiments."""
