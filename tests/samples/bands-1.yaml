format: expertir-bands
version: 1
bands:
  sample C=O stretch:
    group: SAMPLE-ESTER
    strength: strong
    condensed: [1715, 1750]
    vapor: [1740, 1780]
    note: A band for the stored samples.
