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
  phenyl ring bend:
    group: BENZENE-MONO
    strength: strong
    condensed: [683, 712]
    note: Out-of-plane pucker of the ring; meta and 1,3,5 rings have it too.
  phenyl C-H wag:
    group: BENZENE-MONO
    strength: strong
    condensed: [725, 775]
    note: Five adjacent hydrogens; shifted by a carbonyl or nitro group on the ring.
  ortho C-H wag:
    group: BENZENE-ORTHO
    strength: strong
    condensed: [730, 775]
    note: Four adjacent hydrogens, with no strong ring bend below.
  meta C-H wag:
    group: BENZENE-META
    strength: strong
    condensed: [762, 810]
    note: Three adjacent hydrogens; comes with a ring bend and a lone-hydrogen wag.
  para C-H wag:
    group: BENZENE-PARA
    strength: strong
    condensed: [800, 860]
    note: Two adjacent hydrogens; highest with electron-withdrawing substituents.
