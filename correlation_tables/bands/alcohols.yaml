# Bands of alcohols and phenols, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  free O-H stretch:
    group: HYDROXYL
    strength: variable
    condensed: [3580, 3650]
    vapor: [3560, 3700]
    note: Narrow; seen in vapours, dilute solutions and crowded molecules.
  bonded O-H stretch:
    group: HYDROXYL
    strength: strong
    condensed: [3150, 3550]
    vapor: [3200, 3600]
    note: Broad and rounded; water in the sample or the salt absorbs here too.
