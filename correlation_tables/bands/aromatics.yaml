# Bands of aromatic rings. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  aromatic C-H stretch:
    group: AROMATIC
    strength: weak
    condensed: [3010, 3110]
    vapor: [3020, 3115]
    note: Several narrow bands above the alkyl stretches; alkenes absorb here too.
  aromatic ring stretch:
    group: AROMATIC
    strength: variable
    condensed: [1560, 1625]
    vapor: [1550, 1625]
    note: The quadrant stretch, often a doublet; weak when the ring is symmetrically substituted.
  benzene semicircle stretch:
    group: BENZENE
    strength: variable
    condensed: [1470, 1525]
    note: Strong when the ring carries an electron donor, and nearly absent beside a carbonyl.
