# Characteristic bands for rules/sulfur.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  asymmetric SO2 stretch:
    group: SULFONYL
    strength: strong
    condensed: [1280, 1420]
    vapor: [1320, 1450]
    note: Rises with electronegative neighbours, from sulfones through sulfonamides to sulfonyl halides.
  symmetric SO2 stretch:
    group: SULFONYL
    strength: strong
    condensed: [1115, 1215]
    vapor: [1130, 1235]
    note: Often the strongest band; it moves in step with the asymmetric stretch.
  SO2 deformation:
    group: SULFONYL
    strength: medium
    condensed: [500, 610]
    note: Scissoring and wagging of the SO2 group, often two bands.
  S-N stretch:
    group: SULFONAMIDE
    strength: medium
    condensed: [880, 950]
    vapor: [830, 920]
    note: Absent from sulfones, whose SO2 bands are otherwise close.
  symmetric SO3 stretch:
    group: SULFONIC-ACID
    strength: strong
    condensed: [1005, 1070]
    note: Sharp; in salts and in the hydrated acids, which are hydronium salts.
  S-H stretch:
    group: THIOL
    strength: weak
    condensed: [2535, 2600]
    vapor: [2560, 2610]
    note: Weak but nearly alone in its region; hardly shifted by hydrogen bonding.
  C-S stretch:
    group: SULFIDE
    strength: weak
    condensed: [600, 720]
    note: Too weak and variable to prove anything; strong in the Raman spectrum.
  sulfoxide S=O stretch:
    group: SULFOXIDE
    strength: strong
    condensed: [1015, 1070]
    vapor: [1070, 1120]
    note: Lowered by hydrogen bonding; easily mistaken for a C-O stretch.
  sulfite S=O stretch:
    group: SULFITE
    strength: strong
    condensed: [1185, 1225]
    vapor: [1210, 1255]
    note: Raised 150 cm-1 above a sulfoxide's by the two oxygens.
  thioamide N-C=S band:
    group: THIOCARBONYL
    strength: strong
    condensed: [1480, 1570]
    vapor: [1460, 1540]
    note: Mostly C-N stretch and N-H bend; the C=S stretch itself is spread over several bands.
  thioester C=O stretch:
    group: THIOESTER
    strength: strong
    condensed: [1660, 1710]
    vapor: [1685, 1730]
    note: About 45 cm-1 below the oxygen ester.
