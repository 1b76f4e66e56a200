"""Formulas, structures and SMARTS."""
