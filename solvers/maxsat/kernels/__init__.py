"""What compiled code needs of numba: decorators, a cache, and loading from it."""
