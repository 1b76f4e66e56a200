"""The JCAMP-DX reader and writer."""
