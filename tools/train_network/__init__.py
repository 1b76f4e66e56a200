"""Trains the whole-curve network. This is the only part of the project that needs PyTorch."""
