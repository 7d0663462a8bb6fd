"""The default solver: several paradigms that take turns on one core, and share their bounds."""
