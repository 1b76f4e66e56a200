# Characteristic bands for rules/nitrogen_multiple_bonds.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  asymmetric NO2 stretch:
    group: NITRO
    strength: strong
    condensed: [1485, 1570]
    vapor: [1515, 1610]
    note: Near 1550 in nitroalkanes, near 1525 on a ring, lower still opposite a donor.
  symmetric NO2 stretch:
    group: NITRO
    strength: strong
    condensed: [1290, 1390]
    vapor: [1310, 1390]
    note: Near 1345 and very strong on a ring; near 1375 and only medium in nitroalkanes.
  nitroalkane asymmetric NO2 stretch:
    group: NITRO-ALIPHATIC
    strength: strong
    condensed: [1535, 1580]
    vapor: [1555, 1610]
    note: Highest with halogen on the same carbon, lowest on a tertiary carbon.
  nitroalkane symmetric NO2 stretch:
    group: NITRO-ALIPHATIC
    strength: medium
    condensed: [1340, 1392]
    note: Overlaps the symmetric methyl bend.
  C=N stretch:
    group: IMINE
    strength: variable
    condensed: [1600, 1690]
    vapor: [1610, 1700]
    note: Stronger than C=C and weaker than C=O, and easily taken for either.
  oxime N-O stretch:
    group: OXIME
    strength: strong
    condensed: [915, 1000]
    vapor: [880, 990]
    note: The most reliable oxime band, stronger than the C=N stretch.
  nitroso N=O stretch:
    group: NITROSO
    strength: strong
    condensed: [1485, 1600]
    note: Near 1500 on a ring and 1560 on alkyl; absent from the colourless dimers.
  nitrosamine N=O stretch:
    group: NITROSAMINE
    strength: strong
    condensed: [1425, 1475]
    vapor: [1470, 1505]
    note: Lowered by donation from the amino nitrogen, and by association in the liquid.
  nitrite N=O stretch:
    group: NITRITE
    strength: strong
    condensed: [1640, 1685]
    vapor: [1655, 1700]
    note: The anti conformer; the syn form absorbs about 45 cm-1 lower.
  nitrate ester NO2 stretch:
    group: NITRATE
    strength: strong
    condensed: [1615, 1665]
    vapor: [1635, 1690]
    note: The asymmetric stretch, 100 cm-1 above that of a nitro compound.
