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
