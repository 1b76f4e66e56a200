"""The commands that build rules, libraries and classifiers."""
