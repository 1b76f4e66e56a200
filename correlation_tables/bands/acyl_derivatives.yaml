# Bands of anhydrides, carbonates and acyl halides, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  acyl halide C=O stretch:
    group: ACYL-HALIDE
    strength: strong
    condensed: [1755, 1850]
    vapor: [1775, 1870]
    note: Aroyl chlorides lowest, fluorides highest.
  anhydride in-phase C=O stretch:
    group: ANHYDRIDE
    strength: variable
    condensed: [1770, 1875]
    vapor: [1790, 1890]
    note: The upper band of the pair; strong in open chains, weak in rings.
  carbonate C=O stretch:
    group: CARBONATE
    strength: strong
    condensed: [1735, 1835]
    vapor: [1755, 1890]
    note: Dialkyl lowest, then aryl, then five-membered rings.
  carbonate O-C-O stretch:
    group: CARBONATE
    strength: strong
    condensed: [1210, 1300]
    note: Of open-chain carbonates; usually the strongest band.
