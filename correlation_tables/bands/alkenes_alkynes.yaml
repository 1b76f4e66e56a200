# Bands of alkenes and alkynes. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  C=C stretch:
    group: OLEFIN
    strength: variable
    condensed: [1620, 1680]
    vapor: [1622, 1685]
    note: Lower and stronger with conjugation; absent when the bond is symmetrically substituted.
  acetylenic C-H stretch:
    group: ALKYNE-TERMINAL
    strength: strong
    condensed: [3240, 3325]
    vapor: [3305, 3345]
    note: Much narrower than a bonded O-H or N-H band.
  vinyl CH2 wag:
    group: OLEFIN-VINYL
    strength: strong
    condensed: [902, 940]
    note: Near 910 on an alkyl chain; raised by a carbonyl and much lowered by oxygen.
  vinyl twist:
    group: OLEFIN-VINYL
    strength: strong
    condensed: [978, 1005]
    note: The wag of the two hydrogens that are trans to each other.
  trans =C-H wag:
    group: OLEFIN-CIS-TRANS
    strength: strong
    condensed: [955, 988]
    note: Near 965 when isolated, and higher with conjugation.
  vinylidene CH2 wag:
    group: OLEFIN-VINYLIDENE
    strength: strong
    condensed: [880, 902]
    note: A single band; raised by a carbonyl on the double bond.
  cis =C-H wag:
    group: OLEFIN-CYCLIC
    strength: medium
    condensed: [655, 735]
    note: Wide and variable; open-chain cis bonds have it too.
  trisubstituted =C-H wag:
    group: OLEFIN-TRISUBSTITUTED
    strength: medium
    condensed: [790, 850]
    note: Overlaps the wag of para-substituted rings.
  diene C=C stretch:
    group: DIENE-CONJUGATED
    strength: medium
    condensed: [1585, 1620]
    note: The lower member of a coupled pair.
  aryl-conjugated C=C stretch:
    group: STYRENE
    strength: medium
    condensed: [1618, 1645]
    vapor: [1620, 1650]
    note: Just above the quadrant stretch of the ring.
  terminal triple-bond stretch:
    group: ALKYNE-TERMINAL
    strength: weak
    condensed: [2095, 2140]
    vapor: [2100, 2150]
    note: Sharp, and below the nitriles.
  acetylenic C-H bend:
    group: ALKYNE-TERMINAL
    strength: strong
    condensed: [610, 690]
    vapor: [605, 675]
    note: Wide, with an overtone near twice its frequency.
  internal triple-bond stretch:
    group: ALKYNE-INTERNAL
    strength: weak
    condensed: [2190, 2260]
    note: Absent in symmetrical alkynes; strong beside a carbonyl.
