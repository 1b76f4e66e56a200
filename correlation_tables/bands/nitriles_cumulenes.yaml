# Characteristic bands for rules/nitriles_cumulenes.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  C≡N stretch:
    group: NITRILE
    strength: variable
    condensed: [2190, 2270]
    vapor: [2210, 2290]
    note: Sharp; medium in most nitriles, but almost gone with oxygen or halogen on the next carbon.
