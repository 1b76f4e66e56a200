"""The knowledge engineer's tools: test, evaluate, compare and tune rules."""
