# Characteristic bands for rules/amines.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  asymmetric NH2 stretch:
    group: NH2
    strength: medium
    condensed: [3320, 3500]
    vapor: [3390, 3570]
    solution: [3370, 3540]
    note: The upper band of the NH2 doublet; very weak in alkylamines.
  symmetric NH2 stretch:
    group: NH2
    strength: medium
    condensed: [3150, 3400]
    vapor: [3320, 3460]
    solution: [3300, 3430]
    note: The lower band of the doublet, 70 to 180 cm-1 below its partner.
  NH2 scissoring:
    group: NH2
    strength: medium
    condensed: [1580, 1660]
    vapor: [1570, 1640]
    note: Strong in arylamines, wide and medium in alkylamines.
  N-H stretch:
    group: NH
    strength: variable
    condensed: [3150, 3450]
    vapor: [3320, 3530]
    solution: [3280, 3500]
    note: One band, narrower than a bonded O-H; barely visible in dialkylamines.
