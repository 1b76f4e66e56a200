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
  open anhydride C-O-C stretch:
    group: ANHYDRIDE-OPEN
    strength: strong
    condensed: [990, 1130]
    note: Near 1125 in acetic anhydride and 1040 in longer ones.
  cyclic anhydride C-O-C stretch:
    group: ANHYDRIDE-CYCLIC
    strength: strong
    condensed: [885, 950]
    note: With a second ring stretch at 1200-1300.
  cyclic carbonate C=O stretch:
    group: CARBONATE-CYCLIC
    strength: strong
    condensed: [1780, 1835]
    vapor: [1840, 1890]
    note: Often doubled by Fermi resonance.
  alkanoyl chloride C=O stretch:
    group: ACYL-HALIDE-SATURATED
    strength: strong
    condensed: [1785, 1820]
    vapor: [1802, 1840]
    note: Halogens on the α carbon raise it further.
  aroyl chloride C=O stretch:
    group: ACYL-HALIDE-AROMATIC
    strength: strong
    condensed: [1755, 1790]
    vapor: [1770, 1802]
    note: Often with a weaker Fermi partner some 35 cm-1 below.
  chloroformate C-O stretch:
    group: CHLOROFORMATE
    strength: strong
    condensed: [1110, 1175]
    note: As strong as the C=O stretch near 1780.
