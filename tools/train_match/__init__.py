"""Trains the match between structures and curves that `identify`, `predict` and `verify` use."""
