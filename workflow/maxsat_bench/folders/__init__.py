"""A results folder on disk: its columns, and how it is gathered, written and read."""
