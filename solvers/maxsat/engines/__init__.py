"""What `auto` runs. An engine imports its slow libraries when it starts, and not before."""
