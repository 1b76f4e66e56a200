"""The SQLite file of a library, and every change to it."""
