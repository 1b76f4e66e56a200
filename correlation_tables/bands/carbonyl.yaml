# The band that all carbonyl families share. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  C=O stretch:
    group: CARBONYL
    strength: strong
    condensed: [1630, 1830]
    vapor: [1660, 1870]
    note: Usually the strongest band of the spectrum; its position tells the kind of carbonyl.
