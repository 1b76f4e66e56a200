"""Names a compound from its structure alone: the catalogue, predicted spectra, ranking, and constraints."""
