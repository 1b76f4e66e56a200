# Bands of carboxylic acids and their salts, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  acid monomer O-H stretch:
    group: ACID
    strength: medium
    condensed: [3500, 3560]
    vapor: [3550, 3600]
    note: Single molecules only, so in vapours and dilute solutions.
  acid dimer O-H satellites:
    group: ACID
    strength: weak
    condensed: [2500, 2700]
    note: Humps on the flank of the very broad O-H stretch of the dimer.
  acid C=O stretch:
    group: ACID
    strength: strong
    condensed: [1660, 1740]
    vapor: [1745, 1830]
    note: The dimer's in liquids and solids, the single molecule's in the vapour.
