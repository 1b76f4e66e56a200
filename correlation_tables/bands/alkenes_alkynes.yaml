# Bands of alkenes and alkynes. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  C=C stretch:
    group: OLEFIN
    envelope: ring stretch
    strength: variable
    condensed: {core: [1610, 1675], intensity: 0.5}
    atr: {core: [1600, 1675], intensity: 0.5}
    vapor: {core: [1625, 1675], intensity: 0.15}
    note: Lower and stronger with conjugation; absent when the bond is symmetrically substituted.
  alkene =C-H stretch:
    group: OLEFIN
    smarts: "[CX3;!H0]=[CX3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [3025, 3085], intensity: 0.2}
    vapor: {core: [3020, 3110], intensity: 0.15}
    note: Near 3080 for =CH2 and near 3020 for =CH; aromatic rings absorb here too.
  acetylenic C-H stretch:
    group: ALKYNE-TERMINAL
    vibration: ≡C-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3260, 3315], intensity: 5}
    vapor: {core: [3320, 3340], intensity: 2}
    note: Much narrower than a bonded O-H or N-H band.
  vinyl CH2 wag:
    group: OLEFIN-VINYL
    vibration: vinyl =CH2 out-of-plane bend
    envelope: out-of-plane
    strength: strong
    condensed: {core: [905, 930], intensity: 6}
    atr: {core: [905, 930], intensity: 8}
    vapor: {core: [910, 935], intensity: 1.5}
    note: Near 910 on an alkyl chain; raised by a carbonyl and much lowered by oxygen.
  vinyl twist:
    group: OLEFIN-VINYL
    vibration: vinyl =C-H out-of-plane bend
    envelope: out-of-plane
    strength: strong
    condensed: {core: [985, 1000], intensity: 2}
    vapor: {core: [985, 1000], intensity: 0.7}
    note: The wag of the two hydrogens that are trans to each other.
  vinyl CH2 stretch:
    group: OLEFIN-VINYL
    vibration: =CH2 stretch
    smarts: "[CX3H2]=[CX3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [3070, 3085], intensity: 0.2}
    vapor: {core: [3080, 3115], intensity: 0.2}
    note: The antisymmetric stretch, above that of a lone =C-H.
  vinyl CH2 scissors:
    group: OLEFIN-VINYL
    vibration: =CH2 scissors
    smarts: "[CX3H2]=[CX3]"
    envelope: C-H bend
    strength: medium
    condensed: [1405, 1420]
    vapor: {core: [1405, 1425], intensity: 0.5}
    note: Strong in acrylates.
  trans =C-H wag:
    group: OLEFIN-CIS-TRANS
    vibration: trans =C-H out-of-plane bend
    envelope: out-of-plane
    strength: strong
    condensed: {core: [960, 975], intensity: 5}
    vapor: {core: [960, 980], edge: [955, 985], intensity: 1}
    note: Near 965 when isolated, and higher with conjugation.
  1,2-disubstituted =C-H stretch:
    group: OLEFIN-CIS-TRANS
    vibration: alkene =C-H stretch
    smarts: "[CX3;!H0]=[CX3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [3005, 3035], intensity: 3}
    vapor: {core: [3010, 3045], intensity: 2}
    note: Lower than the stretch of =CH2; higher in a strained ring.
  vinylidene CH2 wag:
    group: OLEFIN-VINYLIDENE
    vibration: vinylidene =CH2 out-of-plane bend
    envelope: out-of-plane
    strength: strong
    condensed: {core: [880, 895], intensity: 6}
    vapor: {core: [885, 905], intensity: 2}
    note: A single band; raised by a carbonyl on the double bond.
  cis =C-H wag:
    group: OLEFIN-CYCLIC
    vibration: cis =C-H out-of-plane bend
    smarts: "[CX3H1]=[CX3H1]"
    envelope: out-of-plane
    strength: medium
    condensed: {core: [665, 745], intensity: 3}
    vapor: {core: [660, 730], intensity: 0.5}
    note: Wide and variable; open-chain cis bonds have it too.
  trisubstituted =C-H wag:
    group: OLEFIN-TRISUBSTITUTED
    vibration: trisubstituted =C-H out-of-plane bend
    envelope: out-of-plane
    strength: medium
    condensed: {core: [775, 845], intensity: 0.3}
    vapor: {core: [790, 860], intensity: 0.15}
    note: Overlaps the wag of para-substituted rings.
  diene C=C stretch:
    group: DIENE-CONJUGATED
    vibration: conjugated C=C stretch
    envelope: ring stretch
    strength: medium
    condensed: [1585, 1610]
    vapor: {core: [1590, 1615], intensity: 0.5}
    note: The lower member of a coupled pair.
  aryl-conjugated C=C stretch:
    group: STYRENE
    vibration: conjugated C=C stretch
    envelope: ring stretch
    strength: medium
    condensed: {core: [1620, 1645], edge: [1615, 1650], intensity: 0.5}
    vapor: {core: [1625, 1650], intensity: 0.5}
    note: Just above the quadrant stretch of the ring.
  terminal triple-bond stretch:
    group: ALKYNE-TERMINAL
    vibration: C≡C stretch
    smarts: "[CX2]#[CX2]"
    envelope: triple bond
    strength: weak
    condensed: [2100, 2140]
    vapor: {core: [2105, 2145], intensity: 0.15}
    note: Sharp, and below the nitriles.
  acetylenic C-H bend:
    group: ALKYNE-TERMINAL
    vibration: ≡C-H bend
    envelope: out-of-plane
    strength: strong
    condensed: {core: [610, 675], intensity: 6}
    vapor: {core: [620, 665], intensity: 2}
    note: Wide, with an overtone near twice its frequency.
  internal triple-bond stretch:
    group: ALKYNE-INTERNAL
    vibration: C≡C stretch
    smarts: "[CX2]#[CX2]"
    envelope: triple bond
    strength: weak
    condensed: {core: [2190, 2245], edge: [2185, 2250], intensity: 0.5}
    vapor: {core: [2205, 2250], intensity: 0.2}
    note: Absent in symmetrical alkynes; strong beside a carbonyl.
