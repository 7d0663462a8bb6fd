"""What can be measured of any encoding: whether it is right, how it propagates, how it grows."""
