"""Keeps every tab's work in the working folder, so that it outlives the server."""
