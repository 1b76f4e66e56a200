"""The CONCISE rule language: grammar, syntax tree, parser and checker. It knows nothing of the engine."""
