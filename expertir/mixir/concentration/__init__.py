"""Concentrations, from standards whose concentrations are known."""
