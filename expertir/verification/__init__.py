"""Checks a spectrum against a structure, and looks up what absorbs at a wavenumber."""
