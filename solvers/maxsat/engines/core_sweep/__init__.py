"""Many cores from one pass of unit propagation, in compiled code."""
