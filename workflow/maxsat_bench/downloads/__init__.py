"""Files from other machines: fetched once into the cache, checked, and unpacked."""
