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
