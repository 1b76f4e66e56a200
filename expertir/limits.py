"""Every limit of size and nesting, in one place. docs/limits.md states them for users."""

FILE_BYTES = 100_000_000
POINTS = 2_000_000
PEAKS = 1_000
SPECTRA_IN_A_FILE = 10_000
BAND_LIST_CHARACTERS = 100_000
DOCUMENT_BYTES = 30_000_000  # YAML and JSON
DOCUMENT_NESTING = 40
YAML_NODES = 3_000_000  # counted with aliases expanded
RULE_FILE_BYTES = 1_000_000
RULE_NESTING = 40
SMILES_CHARACTERS = 5_000
