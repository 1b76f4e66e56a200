"""The commands that show, process and convert spectra."""
