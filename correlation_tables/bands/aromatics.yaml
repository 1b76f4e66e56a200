# Bands of aromatic rings. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  aromatic C-H stretch:
    group: AROMATIC
    smarts: "[c;!H0]"
    envelope: C-H stretch
    strength: weak
    condensed: [3020, 3100]
    vapor: [3030, 3105]
    note: Several narrow bands above the alkyl stretches; alkenes absorb here too.
  aromatic ring stretch:
    group: AROMATIC
    envelope: ring stretch
    strength: variable
    condensed: {core: [1570, 1615], intensity: 0.7}
    vapor: {core: [1565, 1620], intensity: 0.5}
    note: The quadrant stretch, often a doublet; weak when the ring is symmetrically substituted.
  aromatic semicircle stretch:
    group: AROMATIC
    vibration: aromatic ring stretch
    envelope: ring stretch
    strength: variable
    condensed: {core: [1475, 1520], intensity: 1.5}
    vapor: {core: [1475, 1525], intensity: 1}
    note: The upper of two semicircle stretches, which electron donors strengthen.
  aromatic lower semicircle stretch:
    group: AROMATIC
    vibration: aromatic ring stretch
    envelope: ring stretch
    strength: variable
    condensed: {core: [1430, 1465], intensity: 2}
    vapor: {core: [1430, 1470], intensity: 2}
    note: Lies among the alkyl C-H bends.
  aromatic C-H wag:
    group: AROMATIC
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: variable
    condensed: {core: [730, 850], intensity: 3}
    vapor: {core: [730, 850], intensity: 1.5}
    note: The fewer the adjacent hydrogens, the higher it lies.
  benzene semicircle stretch:
    group: BENZENE
    vibration: aromatic ring stretch
    smarts: "a"
    envelope: ring stretch
    strength: variable
    condensed: {core: [1475, 1515], intensity: 1}
    vapor: {core: [1475, 1515], intensity: 0.7}
    note: Strong when the ring carries an electron donor, and nearly absent beside a carbonyl.
  benzene quadrant stretch:
    group: BENZENE
    vibration: aromatic ring stretch
    smarts: "a"
    envelope: ring stretch
    strength: variable
    condensed: {core: [1590, 1620], intensity: 0.7}
    vapor: {core: [1595, 1625], intensity: 0.5}
    note: A little higher than in most heteroaromatic rings.
  benzene summation bands:
    group: BENZENE
    vibration: aromatic overtone or combination
    smarts: "a"
    strength: weak
    condensed: {core: [1870, 1960], intensity: 0.2}
    vapor: {core: [1870, 1960], intensity: 0.2}
    note: Sums of the out-of-plane bends; the lower ones, down to 1660, are often covered.
  phenyl ring bend:
    group: BENZENE-MONO
    vibration: aromatic ring out-of-plane bend
    smarts: "a"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [688, 705], intensity: 4}
    vapor: {core: [688, 705], intensity: 2}
    note: Out-of-plane pucker of the ring; meta and 1,3,5 rings have it too.
  phenyl C-H wag:
    group: BENZENE-MONO
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [725, 775]
    vapor: {core: [725, 775], intensity: 1}
    note: Five adjacent hydrogens; shifted by a carbonyl or nitro group on the ring.
  phenyl in-plane bend:
    group: BENZENE-MONO
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: [1022, 1032]
    vapor: [1022, 1034]
    note: Sharp, and hardly moved by the substituent.
  phenyl upper in-plane bend:
    group: BENZENE-MONO
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: [1065, 1080]
    vapor: [1065, 1080]
    note: Sharp, like its partner near 1028.
  ortho C-H wag:
    group: BENZENE-ORTHO
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [735, 765], intensity: 6}
    vapor: [735, 760]
    note: Four adjacent hydrogens, with no strong ring bend below.
  meta C-H wag:
    group: BENZENE-META
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [765, 805]
    vapor: {core: [765, 800], intensity: 1.5}
    note: Three adjacent hydrogens; comes with a ring bend and a lone-hydrogen wag.
  meta ring bend:
    group: BENZENE-META
    vibration: aromatic ring out-of-plane bend
    smarts: "a"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [675, 700], intensity: 2}
    vapor: {core: [675, 695], intensity: 0.7}
    note: A little lower and weaker than in phenyl.
  para C-H wag:
    group: BENZENE-PARA
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [805, 850], intensity: 4}
    vapor: {core: [805, 850], intensity: 1.5}
    note: Two adjacent hydrogens; highest with electron-withdrawing substituents.
  para in-plane bend:
    group: BENZENE-PARA
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: {core: [1008, 1020], intensity: 0.5}
    vapor: [1010, 1022]
    note: Sharp; strong beside a halogen.
  1,2,3 C-H wag:
    group: BENZENE-123
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [760, 795]
    vapor: {core: [760, 790], intensity: 2}
    note: Three adjacent hydrogens.
  1,2,4 C-H wag:
    group: BENZENE-124
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [800, 830]
    vapor: {core: [800, 825], intensity: 1}
    note: Two adjacent hydrogens; comes with the wag of a lone one.
  lone ring hydrogen wag:
    group: BENZENE
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: medium
    condensed: [860, 900]
    vapor: {core: [855, 895], intensity: 0.5}
    note: A hydrogen between two substituents, in meta, 1,2,4 and more substituted rings.
  1,3,5 C-H wag:
    group: BENZENE-135
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [830, 865]
    vapor: {core: [830, 865], intensity: 2}
    note: Three isolated hydrogens; higher with nitro or trifluoromethyl groups.
  1,2,3,4 C-H wag:
    group: BENZENE-1234
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [795, 830]
    vapor: {core: [795, 825], intensity: 2}
    note: One pair of adjacent hydrogens.
  1,2,3,5 C-H wag:
    group: BENZENE-1235
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: medium
    condensed: {core: [840, 885], intensity: 2}
    vapor: [840, 880]
    note: Two isolated hydrogens, meta to each other.
  1,2,4,5 C-H wag:
    group: BENZENE-1245
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: medium
    condensed: {core: [855, 900], intensity: 2}
    vapor: [855, 895]
    note: Two isolated hydrogens, para to each other.
  benzyl ring C-H stretch:
    group: BENZYL
    vibration: aromatic C-H stretch
    smarts: "[c;!H0]"
    envelope: C-H stretch
    strength: medium
    condensed: [3025, 3035]
    vapor: [3030, 3040]
    note: The tallest of phenyl's C-H bands when the ring is on saturated carbon.
  naphthalene skeletal bend:
    group: NAPHTHALENE
    vibration: aromatic ring out-of-plane bend
    smarts: "a"
    envelope: out-of-plane
    strength: medium
    condensed: [465, 490]
    vapor: [465, 490]
    note: Clearest in naphthalene itself and its 2-derivatives.
  naphthalene C-H wag:
    group: NAPHTHALENE
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [735, 820], intensity: 5}
    vapor: [735, 820]
    note: Each run of adjacent hydrogens gives its own band.
  1-naphthyl C-H wag:
    group: NAPHTHALENE-1
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [770, 800], intensity: 6}
    vapor: {core: [770, 800], intensity: 5}
    note: Often a doublet, and the strongest band of the spectrum.
  2-naphthyl C-H wag:
    group: NAPHTHALENE-2
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [805, 825]
    vapor: {core: [805, 820], intensity: 2}
    note: The middle one of three wags.
