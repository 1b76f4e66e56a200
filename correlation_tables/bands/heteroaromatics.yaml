# Characteristic bands for rules/heteroaromatics.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  heteroaromatic ring stretch:
    group: HETEROAROMATIC
    envelope: ring stretch
    strength: medium
    condensed: [1520, 1580]
    note: Between the two ring stretches of a benzene.
  five-ring C-H stretch:
    group: HETEROAROMATIC
    vibration: heteroaromatic C-H stretch
    smarts: "[c;!H0;$(c:[a;!c]),$(c:a:[a;!c]),$(c:a:a:[a;!c])]"
    envelope: C-H stretch
    strength: weak
    condensed: [3105, 3165]
    vapor: {core: [3110, 3170], intensity: 0.2}
    note: Furans, pyrroles and azoles absorb above benzenes.
  pyridine ring stretch:
    group: PYRIDINE
    envelope: ring stretch
    strength: strong
    condensed: [1570, 1605]
    note: Usually a doublet; raised by hydrogen bonding to the nitrogen.
  pyridine lower ring stretch:
    group: PYRIDINE
    vibration: pyridine ring stretch
    envelope: ring stretch
    strength: medium
    condensed: {core: [1405, 1440], intensity: 3}
    note: Near 1435, 1420 and 1410 with a substituent at 2, 3 and 4.
  pyridine ring breathing:
    group: PYRIDINE
    strength: medium
    condensed: {core: [985, 1000], intensity: 0.7}
    note: Sharp; near 1025 with a substituent at 3.
  2-pyridyl C-H wag:
    group: PYRIDINE-2
    envelope: out-of-plane
    strength: strong
    condensed: [740, 780]
    note: Four adjacent hydrogens.
  3-pyridyl ring bend:
    group: PYRIDINE-3
    envelope: out-of-plane
    strength: strong
    condensed: {core: [700, 720], intensity: 2}
    note: Comes with a weaker wag of three adjacent hydrogens.
  4-pyridyl C-H wag:
    group: PYRIDINE-4
    envelope: out-of-plane
    strength: strong
    condensed: [790, 840]
    note: Two pairs of adjacent hydrogens.
  quinoline ring stretch:
    group: QUINOLINE
    envelope: ring stretch
    strength: strong
    condensed: [1490, 1515]
    note: Sharp, below a cluster of quadrant stretches.
  N-oxide N-O stretch:
    group: PYRIDINE-N-OXIDE
    envelope: C-O
    strength: strong
    condensed: {core: [1215, 1300], intensity: 8}
    vapor: {core: [1250, 1320], intensity: 8}
    note: Lowered by hydrogen bonding, as in damp samples.
  pyrimidine ring stretch:
    group: PYRIMIDINE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1540, 1590], intensity: 6}
    note: Lower and stronger than the quadrant stretch of a benzene.
  pyrazine ring mode:
    group: PYRAZINE
    envelope: C-O
    strength: strong
    condensed: {core: [1120, 1180], intensity: 2}
    note: A ring stretch mixed with in-plane C-H bending.
  triazine ring stretch:
    group: TRIAZINE
    envelope: ring stretch
    strength: strong
    condensed: {core: [1520, 1585], intensity: 8}
    note: Often the strongest band of the spectrum.
  triazine ring bend:
    group: TRIAZINE
    envelope: out-of-plane
    strength: medium
    condensed: [800, 820]
    note: A sharp out-of-plane band.
  pyrrole C-H wag:
    group: PYRROLE
    envelope: out-of-plane
    strength: strong
    condensed: {core: [715, 750], intensity: 5}
    note: Rather wide for a ring wag.
  indole C-H wag:
    group: INDOLE
    envelope: out-of-plane
    strength: strong
    condensed: [730, 755]
    note: The four hydrogens of the benzo ring.
  imidazole ring stretch:
    group: IMIDAZOLE
    envelope: ring stretch
    strength: medium
    condensed: [1480, 1530]
    note: Other azoles absorb here too.
  furan ring breathing:
    group: FURAN
    envelope: C-O
    strength: strong
    condensed: {core: [1005, 1025], intensity: 2}
    note: Narrow; most constant in 2-substituted furans.
  furan ring deformation:
    group: FURAN
    envelope: out-of-plane
    strength: medium
    condensed: {core: [878, 890], intensity: 0.5}
    note: Sharp; near 873 with a substituent at 3.
  furan C-H wag:
    group: FURAN
    smarts: "o1cccc1"
    envelope: out-of-plane
    strength: strong
    condensed: [725, 765]
    note: Rather wide for a ring wag.
  thiophene C-H wag:
    group: THIOPHENE
    envelope: out-of-plane
    strength: strong
    condensed: {core: [685, 725], intensity: 5}
    note: For 2-thienyl; 3-thienyl absorbs higher.
  thiophene ring stretch:
    group: THIOPHENE
    envelope: ring stretch
    strength: medium
    condensed: {core: [1405, 1445], intensity: 1.5}
    note: With weaker partners near 1520 and 1350.
  thiazole ring stretch:
    group: THIAZOLE
    envelope: ring stretch
    strength: medium
    condensed: {core: [1480, 1545], intensity: 2}
    note: Mostly C=N stretching; strong with an amino group on the ring.
  narrow azole N-H stretch:
    group: AZOLE-NH
    vibration: azole N-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3380, 3440], intensity: 5}
    solution: [3450, 3500]
    vapor: {core: [3490, 3530], intensity: 2}
    note: In pyrroles and indoles, which have no basic nitrogen to bond to.
  azole N-H stretch:
    group: AZOLE-NH
    envelope: X-H stretch
    strength: strong
    condensed: [3100, 3440]
    solution: [3440, 3500]
    vapor: {core: [3485, 3530], intensity: 2}
    note: Sharp when free; in solid imidazoles and pyrazoles it spreads far lower still.
