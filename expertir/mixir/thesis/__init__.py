"""The scoring of 1990, as Wythoff describes it in chapters 3 and 5."""
