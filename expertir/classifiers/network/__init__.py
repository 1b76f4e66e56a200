"""The whole-curve network, run in numpy. tools/train_network makes its weights."""
