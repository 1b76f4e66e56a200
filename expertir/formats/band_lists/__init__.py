"""The reader of band lists in running text."""
