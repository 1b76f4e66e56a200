# Characteristic bands for rules/amides.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  amide I:
    group: AMIDE
    strength: strong
    condensed: [1620, 1700]
    vapor: [1670, 1745]
    solution: [1635, 1710]
    note: The C=O stretch, lowered by donation from the nitrogen and again by hydrogen bonding.
  amide II:
    group: AMIDE-SECONDARY
    strength: strong
    condensed: [1510, 1575]
    vapor: [1480, 1535]
    solution: [1490, 1550]
    note: N-H bend mixed with C-N stretch in a trans amide; lactams lack it.
  tertiary amide I:
    group: AMIDE-TERTIARY
    strength: strong
    condensed: [1620, 1675]
    vapor: [1660, 1712]
    note: Hardly changed by dilution, since there is no N-H to bond to.
  primary amide NH2 scissoring:
    group: AMIDE-PRIMARY
    strength: medium
    condensed: [1610, 1655]
    vapor: [1570, 1610]
    solution: [1580, 1620]
    note: The amide II band of -CONH2; in solids often only a shoulder on amide I.
  amide III:
    group: AMIDE-SECONDARY
    strength: medium
    condensed: [1230, 1335]
    vapor: [1195, 1315]
    note: The other mixture of C-N stretch and N-H bend; highest in anilides.
  γ-lactam C=O stretch:
    group: LACTAM-GAMMA
    strength: strong
    condensed: [1670, 1720]
    vapor: [1720, 1770]
    note: Some 35 cm-1 above a six-membered lactam.
  β-lactam C=O stretch:
    group: LACTAM-BETA
    strength: strong
    condensed: [1730, 1790]
    vapor: [1780, 1830]
    note: Highest when the ring is fused, as in penicillins.
  out-of-phase imide C=O stretch:
    group: IMIDE
    strength: strong
    condensed: [1670, 1745]
    vapor: [1710, 1775]
    note: The stronger of the two imide bands; in anhydrides both lie some 60 cm-1 higher.
  in-phase imide C=O stretch:
    group: IMIDE-5-RING
    strength: medium
    condensed: [1750, 1800]
    vapor: [1775, 1830]
    note: Sharp, and much weaker than the band below it.
  urea C=O stretch:
    group: UREA
    strength: strong
    condensed: [1615, 1705]
    vapor: [1670, 1760]
    note: Lowest in N,N'-dialkylureas; higher in rings and beside another acyl group.
  dialkylurea C=O stretch:
    group: UREA
    strength: strong
    condensed: [1615, 1640]
    note: Among the lowest of all C=O stretches in the solid.
  carbamate C=O stretch:
    group: CARBAMATE
    strength: strong
    condensed: [1680, 1745]
    vapor: [1725, 1785]
    note: Between an amide's and an ester's.
