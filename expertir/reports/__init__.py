"""Figures, plain-text renderings and HTML reports of results."""
