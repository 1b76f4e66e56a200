"""expertir: an infrared spectrum interpreter that shows its reasoning."""

__version__ = "0.1.0"
