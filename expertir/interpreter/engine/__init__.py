"""The experta engine: compiled rules derive findings, beliefs and assignments from peaks and from one another."""
