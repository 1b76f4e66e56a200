# Characteristic bands for rules/nitrogen_multiple_bonds.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  asymmetric NO2 stretch:
    group: NITRO
    envelope: ring stretch
    strength: strong
    condensed: [1490, 1570]
    vapor: {core: [1525, 1590], intensity: 2}
    note: Near 1550 in nitroalkanes, near 1525 on a ring, lower still opposite a donor.
  symmetric NO2 stretch:
    group: NITRO
    envelope: C-O
    strength: strong
    condensed: [1315, 1382]
    vapor: {core: [1325, 1385], intensity: 2}
    note: Near 1345 and very strong on a ring; near 1375 and only medium in nitroalkanes.
  nitro C-N stretch:
    group: NITRO
    envelope: out-of-plane
    strength: medium
    condensed: [830, 870]
    vapor: {core: [825, 875], intensity: 0.5}
    note: Mixed with NO2 scissoring; near 850 on a ring.
  aromatic nitro asymmetric stretch:
    group: NITRO-AROMATIC
    vibration: aromatic asymmetric NO2 stretch
    envelope: ring stretch
    strength: strong
    condensed: [1510, 1540]
    vapor: [1535, 1560]
    note: Lowered by conjugation, most of all opposite a donor.
  aromatic nitro symmetric stretch:
    group: NITRO-AROMATIC
    vibration: aromatic symmetric NO2 stretch
    envelope: C-O
    strength: strong
    condensed: [1320, 1355]
    vapor: [1335, 1360]
    note: About as strong as the asymmetric stretch.
  nitroalkane asymmetric NO2 stretch:
    group: NITRO-ALIPHATIC
    envelope: ring stretch
    strength: strong
    condensed: {core: [1545, 1575], intensity: 7}
    vapor: {core: [1565, 1605], intensity: 7}
    note: Highest with halogen on the same carbon, lowest on a tertiary carbon.
  nitroalkane symmetric NO2 stretch:
    group: NITRO-ALIPHATIC
    envelope: C-H bend
    strength: medium
    condensed: {core: [1360, 1392], intensity: 2}
    note: Overlaps the symmetric methyl bend.
  C=N stretch:
    group: IMINE
    envelope: ring stretch
    strength: variable
    condensed: {core: [1615, 1680], intensity: 1}
    vapor: {core: [1620, 1690], intensity: 0.5}
    note: Stronger than C=C and weaker than C=O, and easily taken for either.
  Schiff base C=N stretch:
    group: SCHIFF-BASE
    vibration: imine C=N stretch
    envelope: ring stretch
    strength: medium
    condensed: {core: [1620, 1675], intensity: 2.5}
    note: Near 1670 between alkyl groups and 1630 between rings.
  oxime N-O stretch:
    group: OXIME
    strength: strong
    condensed: [925, 995]
    vapor: [890, 980]
    note: The most reliable oxime band, stronger than the C=N stretch.
  oxime O-H stretch:
    group: OXIME
    envelope: X-H stretch
    strength: strong
    condensed: [3150, 3300]
    solution: {core: [3575, 3605], intensity: 0.5}
    vapor: [3635, 3655]
    note: Wide when bonded, and then lower than an alcohol's.
  hydrazone N-H stretch:
    group: HYDRAZONE
    smarts: "[CX3]=[NX2][NX3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3200, 3360], intensity: 0.7}
    vapor: {core: [3330, 3420], intensity: 0.3}
    note: Narrow, and absent when the nitrogen has two substituents.
  hydrazone N-N stretch:
    group: HYDRAZONE
    envelope: C-O
    strength: medium
    condensed: {core: [1070, 1150], intensity: 3}
    note: Strong in aryl hydrazones.
  hydrazone C=N stretch:
    group: HYDRAZONE
    envelope: ring stretch
    strength: strong
    condensed: [1590, 1630]
    note: Lowered by the lone pair of the second nitrogen.
  amidine C=N stretch:
    group: AMIDINE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1595, 1670], intensity: 6}
    note: Much stronger than that of a simple imine.
  azo N=N stretch:
    group: AZO
    envelope: ring stretch
    strength: weak
    condensed: {core: [1390, 1450], intensity: 1}
    note: Forbidden in a symmetric trans compound; strong in the Raman spectrum.
  azo C-N stretch:
    group: AZO
    vibration: aryl-azo C-N stretch
    smarts: "c[NX2]=[NX2]"
    envelope: C-O
    strength: medium
    condensed: {core: [1135, 1160], intensity: 2}
    note: Strong in dyes with a donor on one ring.
  triazene N=N stretch:
    group: TRIAZENE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1390, 1440], intensity: 6}
    note: Strong, since the third nitrogen polarises the bond.
  triazene N-N stretch:
    group: TRIAZENE
    envelope: C-O
    strength: strong
    condensed: {core: [1320, 1365], intensity: 5}
    note: The single bond has much double-bond character.
  nitroso N=O stretch:
    group: NITROSO
    envelope: ring stretch
    strength: strong
    condensed: {core: [1490, 1590], intensity: 6}
    note: Near 1500 on a ring and 1560 on alkyl; absent from the colourless dimers.
  nitrosamine N=O stretch:
    group: NITROSAMINE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1425, 1475], intensity: 5}
    vapor: {core: [1475, 1500], intensity: 6}
    note: Lowered by donation from the amino nitrogen, and by association in the liquid.
  nitrosamine N-N stretch:
    group: NITROSAMINE
    envelope: C-O
    strength: strong
    condensed: {core: [1030, 1130], intensity: 5}
    vapor: {core: [1000, 1110], intensity: 5}
    note: Raised by partial double-bond character.
  nitrite N=O stretch:
    group: NITRITE
    strength: strong
    condensed: {core: [1640, 1680], intensity: 7}
    vapor: {core: [1655, 1695], intensity: 7}
    note: The anti conformer; the syn form absorbs about 45 cm-1 lower.
  nitrite N-O stretch:
    group: NITRITE
    envelope: out-of-plane
    strength: strong
    condensed: {core: [760, 815], intensity: 7}
    note: Wide and very strong.
  nitrate ester NO2 stretch:
    group: NITRATE
    vibration: nitrate ester asymmetric NO2 stretch
    strength: strong
    condensed: {core: [1620, 1660], intensity: 8}
    vapor: {core: [1640, 1685], intensity: 8}
    note: The asymmetric stretch, 100 cm-1 above that of a nitro compound.
  nitrate ester symmetric NO2 stretch:
    group: NITRATE
    envelope: C-O
    strength: strong
    condensed: {core: [1270, 1290], intensity: 6}
    vapor: {core: [1275, 1300], intensity: 6}
    note: Very constant in position.
  nitrate ester N-O stretch:
    group: NITRATE
    envelope: out-of-plane
    strength: strong
    condensed: {core: [830, 875], intensity: 5}
    note: Wider than a ring wag.
  nitramine asymmetric NO2 stretch:
    group: NITRAMINE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1520, 1600], intensity: 8}
    note: Often split in cyclic nitramines.
  nitramine symmetric NO2 stretch:
    group: NITRAMINE
    envelope: C-O
    strength: strong
    condensed: {core: [1260, 1305], intensity: 8}
    note: Lower than in a nitro group on carbon.
