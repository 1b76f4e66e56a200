"""The learned match between a structure and a curve, run in numpy. tools/train_match makes its weights."""
