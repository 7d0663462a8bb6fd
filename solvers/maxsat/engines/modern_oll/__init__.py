"""OLL with what the winners of the MaxSAT Evaluations have added to it: one technique a file."""
