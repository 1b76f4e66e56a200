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
