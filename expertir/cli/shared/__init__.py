"""The options and output that commands share."""
