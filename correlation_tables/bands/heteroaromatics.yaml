# Bands of heteroaromatic rings. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  five-ring C-H stretch:
    group: HETEROAROMATIC
    strength: weak
    condensed: [3100, 3170]
    vapor: [3110, 3175]
    note: Furans, pyrroles and azoles absorb above benzenes.
  pyridine ring stretch:
    group: PYRIDINE
    strength: strong
    condensed: [1570, 1610]
    note: Usually a doublet; raised by hydrogen bonding to the nitrogen.
  2-pyridyl C-H wag:
    group: PYRIDINE-2
    strength: strong
    condensed: [738, 785]
    note: Four adjacent hydrogens.
  3-pyridyl ring bend:
    group: PYRIDINE-3
    strength: strong
    condensed: [698, 720]
    note: Comes with a weaker wag of three adjacent hydrogens.
  4-pyridyl C-H wag:
    group: PYRIDINE-4
    strength: strong
    condensed: [790, 850]
    note: Two pairs of adjacent hydrogens.
  quinoline ring stretch:
    group: QUINOLINE
    strength: strong
    condensed: [1490, 1515]
    note: Sharp, below a cluster of quadrant stretches.
  N-oxide N-O stretch:
    group: PYRIDINE-N-OXIDE
    strength: strong
    condensed: [1215, 1300]
    vapor: [1250, 1320]
    note: Lowered by hydrogen bonding, as in damp samples.
  pyrimidine ring stretch:
    group: PYRIMIDINE
    strength: strong
    condensed: [1535, 1595]
    note: Lower and stronger than the quadrant stretch of a benzene.
  pyrazine ring mode:
    group: PYRAZINE
    strength: strong
    condensed: [1120, 1180]
    note: A ring stretch mixed with in-plane C-H bending.
  triazine ring stretch:
    group: TRIAZINE
    strength: strong
    condensed: [1510, 1590]
    note: Often the strongest band of the spectrum.
  triazine ring bend:
    group: TRIAZINE
    strength: medium
    condensed: [798, 825]
    note: A sharp out-of-plane band.
  pyrrole C-H wag:
    group: PYRROLE
    strength: strong
    condensed: [710, 750]
    note: Rather wide for a ring wag.
  indole C-H wag:
    group: INDOLE
    strength: strong
    condensed: [730, 755]
    note: The four hydrogens of the benzo ring.
  imidazole ring stretch:
    group: IMIDAZOLE
    strength: medium
    condensed: [1480, 1530]
    note: Other azoles absorb here too.
  furan ring breathing:
    group: FURAN
    strength: strong
    condensed: [1002, 1028]
    note: Narrow; most constant in 2-substituted furans.
  thiophene C-H wag:
    group: THIOPHENE
    strength: strong
    condensed: [685, 730]
    note: For 2-thienyl; 3-thienyl absorbs higher.
  thiazole ring stretch:
    group: THIAZOLE
    strength: medium
    condensed: [1480, 1545]
    note: Mostly C=N stretching; strong with an amino group on the ring.
  azole N-H stretch:
    group: AZOLE-NH
    strength: strong
    condensed: [3100, 3440]
    solution: [3440, 3500]
    vapor: [3480, 3535]
    note: Sharp when free; in solid imidazoles and pyrazoles it spreads far lower still.
