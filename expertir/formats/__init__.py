"""One module a file format. `reading.read` chooses among them by content."""
