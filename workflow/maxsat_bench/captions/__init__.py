"""The words beside a figure or a table, in plain text and in LaTeX."""
