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
  1,2,3 C-H wag:
    group: BENZENE-123
    strength: strong
    condensed: [755, 800]
    note: Three adjacent hydrogens.
  1,2,4 C-H wag:
    group: BENZENE-124
    strength: strong
    condensed: [795, 835]
    note: Two adjacent hydrogens; comes with the wag of a lone one.
  lone ring hydrogen wag:
    group: BENZENE
    strength: medium
    condensed: [855, 905]
    note: A hydrogen between two substituents, in meta, 1,2,4 and more substituted rings.
  1,3,5 C-H wag:
    group: BENZENE-135
    strength: strong
    condensed: [825, 870]
    note: Three isolated hydrogens; higher with nitro or trifluoromethyl groups.
  1,2,3,4 C-H wag:
    group: BENZENE-1234
    strength: strong
    condensed: [795, 830]
    note: One pair of adjacent hydrogens.
  1,2,3,5 C-H wag:
    group: BENZENE-1235
    strength: medium
    condensed: [840, 885]
    note: Two isolated hydrogens, meta to each other.
  1,2,4,5 C-H wag:
    group: BENZENE-1245
    strength: medium
    condensed: [855, 900]
    note: Two isolated hydrogens, para to each other.
  benzyl ring C-H stretch:
    group: BENZYL
    strength: medium
    condensed: [3022, 3038]
    vapor: [3026, 3044]
    note: The tallest of phenyl's C-H bands when the ring is on saturated carbon.
  naphthalene skeletal bend:
    group: NAPHTHALENE
    strength: medium
    condensed: [465, 490]
    note: Clearest in naphthalene itself and its 2-derivatives.
  1-naphthyl C-H wag:
    group: NAPHTHALENE-1
    strength: strong
    condensed: [765, 800]
    note: Often a doublet, and the strongest band of the spectrum.
  2-naphthyl C-H wag:
    group: NAPHTHALENE-2
    strength: strong
    condensed: [802, 828]
    note: The middle one of three wags.
