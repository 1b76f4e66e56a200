# Bands of aromatic rings. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  aromatic C-H stretch:
    group: AROMATIC
    smarts: "[c;!H0]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [3025, 3100], intensity: 0.15}
    vapor: {core: [3015, 3105], intensity: 0.15}
    note: Several narrow bands above the alkyl stretches; alkenes absorb here too.
  aromatic ring stretch:
    group: AROMATIC
    envelope: ring stretch
    strength: variable
    condensed: {core: [1575, 1610], edge: [1565, 1620], intensity: 1.5}
    atr: {core: [1565, 1610], edge: [1555, 1620], intensity: 0.7}
    vapor: {core: [1550, 1610], intensity: 0.15}
    note: The quadrant stretch, often a doublet; weak when the ring is symmetrically substituted.
  aromatic semicircle stretch:
    group: AROMATIC
    vibration: aromatic ring stretch
    envelope: ring stretch
    strength: variable
    condensed: {core: [1470, 1520], intensity: 0.7}
    atr: {core: [1460, 1520], intensity: 0.7}
    vapor: [1475, 1540]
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
    condensed: {core: [715, 840], intensity: 3}
    vapor: {core: [720, 840], intensity: 0.5}
    note: The fewer the adjacent hydrogens, the higher it lies.
  benzene semicircle stretch:
    group: BENZENE
    vibration: aromatic ring stretch
    smarts: "a"
    envelope: ring stretch
    strength: variable
    condensed: {core: [1470, 1510], edge: [1465, 1515], intensity: 0.3}
    vapor: [1460, 1515]
    note: Strong when the ring carries an electron donor, and nearly absent beside a carbonyl.
  benzene quadrant stretch:
    group: BENZENE
    vibration: aromatic ring stretch
    smarts: "a"
    envelope: ring stretch
    strength: variable
    condensed: {core: [1595, 1625], edge: [1590, 1630], intensity: 0.5}
    atr: {core: [1595, 1625], edge: [1590, 1630], intensity: 0.2}
    vapor: {core: [1600, 1635], intensity: 0.15}
    note: A little higher than in most heteroaromatic rings.
  benzene summation bands:
    group: BENZENE
    vibration: aromatic overtone or combination
    smarts: "a"
    strength: weak
    condensed: {core: [1885, 1945], intensity: 0.2}
    vapor: {core: [1870, 1960], intensity: 0.2}
    note: Sums of the out-of-plane bends; the lower ones, down to 1660, are often covered.
  phenyl ring bend:
    group: BENZENE-MONO
    vibration: aromatic ring out-of-plane bend
    smarts: "a"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [685, 700], intensity: 2}
    atr: {core: [690, 700], intensity: 5}
    vapor: {core: [685, 700], intensity: 0.5}
    note: Out-of-plane pucker of the ring; meta and 1,3,5 rings have it too.
  phenyl C-H wag:
    group: BENZENE-MONO
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [725, 775]
    atr: {core: [725, 775], intensity: 6}
    vapor: {core: [725, 775], intensity: 1}
    note: Five adjacent hydrogens; shifted by a carbonyl or nitro group on the ring.
  phenyl in-plane bend:
    group: BENZENE-MONO
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: {core: [1022, 1032], intensity: 0.15}
    vapor: {core: [1015, 1030], intensity: 0.15}
    note: Sharp, and hardly moved by the substituent.
  phenyl upper in-plane bend:
    group: BENZENE-MONO
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: {core: [1070, 1080], intensity: 0.15}
    vapor: {core: [1065, 1075], intensity: 0.15}
    note: Sharp, like its partner near 1028.
  ortho C-H wag:
    group: BENZENE-ORTHO
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [740, 770], intensity: 1.5}
    atr: {core: [740, 765], intensity: 6}
    vapor: {core: [740, 760], edge: [735, 765], intensity: 8}
    note: Four adjacent hydrogens, with no strong ring bend below.
  meta C-H wag:
    group: BENZENE-META
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [765, 805], edge: [760, 810], intensity: 2.5}
    atr: {core: [770, 795], edge: [765, 800], intensity: 6}
    vapor: {core: [760, 800], intensity: 0.5}
    note: Three adjacent hydrogens; comes with a ring bend and a lone-hydrogen wag.
  meta ring bend:
    group: BENZENE-META
    vibration: aromatic ring out-of-plane bend
    smarts: "a"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [670, 695], intensity: 2}
    vapor: {core: [675, 700], intensity: 0.15}
    note: A little lower and weaker than in phenyl.
  para C-H wag:
    group: BENZENE-PARA
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [795, 860]
    atr: [790, 860]
    vapor: {core: [800, 860], intensity: 0.2}
    note: Two adjacent hydrogens; highest with electron-withdrawing substituents.
  para in-plane bend:
    group: BENZENE-PARA
    vibration: aromatic C-H in-plane bend
    smarts: "[c;!H0]"
    strength: weak
    condensed: {core: [1008, 1020], intensity: 0.15}
    vapor: {core: [1010, 1022], edge: [1005, 1027], intensity: 0.15}
    note: Sharp; strong beside a halogen.
  1,2,3 C-H wag:
    group: BENZENE-123
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [765, 790], edge: [760, 795], intensity: 8}
    vapor: {core: [760, 795], intensity: 1}
    note: Three adjacent hydrogens.
  1,2,4 C-H wag:
    group: BENZENE-124
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [795, 825], intensity: 1.5}
    vapor: {core: [800, 830], intensity: 0.3}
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
    condensed: {core: [830, 865], intensity: 4}
    vapor: {core: [830, 865], intensity: 2}
    note: Three isolated hydrogens; higher with nitro or trifluoromethyl groups.
  1,2,3,4 C-H wag:
    group: BENZENE-1234
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [795, 830], edge: [790, 835], intensity: 3}
    vapor: {core: [795, 825], intensity: 2}
    note: One pair of adjacent hydrogens.
  1,2,3,5 C-H wag:
    group: BENZENE-1235
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: medium
    condensed: {core: [825, 900], intensity: 3}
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
    vapor: {core: [3030, 3040], intensity: 0.5}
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
    condensed: {core: [770, 795], intensity: 8}
    vapor: [770, 800]
    note: Often a doublet, and the strongest band of the spectrum.
  2-naphthyl C-H wag:
    group: NAPHTHALENE-2
    vibration: aromatic C-H out-of-plane bend
    smarts: "[c;!H0]"
    envelope: out-of-plane
    strength: strong
    condensed: [810, 825]
    vapor: {core: [805, 820], intensity: 1}
    note: The middle one of three wags.
  phenyl semicircle stretch:
    group: BENZENE-MONO
    vibration: aromatic ring stretch
    smarts: "c1ccccc1"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1490, 1500], intensity: 0.5}
    atr: {core: [1490, 1500], intensity: 0.2}
    vapor: {core: [1492, 1505], intensity: 0.3}
    note: It hardly moves with the substituent.
  para semicircle stretch:
    group: BENZENE-PARA
    vibration: aromatic ring stretch
    smarts: "c1ccccc1"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1510, 1520], intensity: 2}
    vapor: [1510, 1522]
    note: About 15 above phenyl's.
  meta semicircle stretch:
    group: BENZENE-META
    vibration: aromatic ring stretch
    smarts: "c1ccccc1"
    envelope: ring stretch
    strength: medium
    condensed: [1480, 1490]
    vapor: {core: [1475, 1492], intensity: 0.3}
    note: Below phenyl's and para's.
