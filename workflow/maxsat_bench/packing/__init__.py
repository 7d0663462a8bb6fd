"""A results folder as an archive for a paper's readers, and the checks that they can make."""
