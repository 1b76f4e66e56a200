"""Spectra, peak tables and samples; preprocessing, peak picking and quality checks."""
