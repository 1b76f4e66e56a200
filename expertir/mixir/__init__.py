"""MIXIR: names the components of a mixture from its peaks, and confirms them by a fit to its curve."""
