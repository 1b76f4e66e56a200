# Bands for rules/acyl_derivatives.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  acyl halide C=O stretch:
    group: ACYL-HALIDE
    envelope: C=O
    strength: strong
    condensed: {core: [1760, 1830], intensity: 5}
    vapor: [1775, 1890]
    note: Aroyl chlorides lowest, fluorides highest.
  anhydride in-phase C=O stretch:
    group: ANHYDRIDE
    vibration: anhydride symmetric C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1790, 1875], intensity: 1.5}
    vapor: {core: [1820, 1890], intensity: 1}
    note: The upper band of the pair; strong in open chains, weak in rings.
  carbonate C=O stretch:
    group: CARBONATE
    envelope: C=O
    strength: strong
    condensed: {core: [1740, 1825], intensity: 6}
    vapor: [1760, 1880]
    note: Dialkyl lowest, then aryl, then five-membered rings.
  carbonate O-C-O stretch:
    group: CARBONATE
    envelope: C-O
    strength: strong
    condensed: [1245, 1295]
    note: Of open-chain carbonates; usually the strongest band.
  open anhydride C-O-C stretch:
    group: ANHYDRIDE-OPEN
    vibration: anhydride C-O-C stretch
    smarts: "[#6X3](=O)[#8X2][#6X3]=O"
    envelope: C-O
    strength: strong
    condensed: [990, 1130]
    note: Near 1125 in acetic anhydride and 1040 in longer ones.
  cyclic anhydride C-O-C stretch:
    group: ANHYDRIDE-CYCLIC
    vibration: anhydride C-O-C stretch
    smarts: "[#6X3](=O)[#8X2][#6X3]=O"
    envelope: C-O
    strength: strong
    condensed: [885, 950]
    note: With a second ring stretch at 1200-1300.
  cyclic carbonate C=O stretch:
    group: CARBONATE-CYCLIC
    envelope: C=O
    strength: strong
    condensed: [1790, 1835]
    vapor: [1840, 1890]
    note: Often doubled by Fermi resonance.
  alkanoyl chloride C=O stretch:
    group: ACYL-HALIDE-SATURATED
    vibration: acyl halide C=O stretch
    smarts: "[CX3](=O)[F,Cl,Br,I]"
    envelope: C=O
    strength: strong
    condensed: [1790, 1830]
    vapor: [1805, 1870]
    note: Halogens on the α carbon raise it further.
  aroyl chloride C=O stretch:
    group: ACYL-HALIDE-AROMATIC
    vibration: aroyl halide C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1755, 1790]
    vapor: [1770, 1802]
    note: Often with a weaker Fermi partner some 35 cm-1 below.
  chloroformate C-O stretch:
    group: CHLOROFORMATE
    envelope: C-O
    strength: strong
    condensed: [1110, 1175]
    note: As strong as the C=O stretch near 1780.
  acyl halide C-C stretch:
    group: ACYL-HALIDE
    vibration: acyl halide skeletal stretch
    smarts: "[CX3](=O)[F,Cl,Br,I]"
    strength: strong
    condensed: [860, 975]
    note: Mixed with the C-Cl stretch; near 950 in alkanoyl and 875 in aroyl chlorides.
  acyl halide C-Cl stretch:
    group: ACYL-HALIDE
    vibration: acyl C-Cl stretch
    smarts: "[CX3](=O)Cl"
    strength: medium
    condensed: {core: [570, 730], intensity: 2}
    vapor: {core: [570, 800], intensity: 2}
    note: Often doubled by rotamers.
  anhydride C=O stretches:
    group: ANHYDRIDE
    vibration: anhydride C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1720, 1870], intensity: 0.7}
    vapor: {core: [1745, 1885], intensity: 1}
    note: The span of the coupled pair.
  anhydride out-of-phase C=O stretch:
    group: ANHYDRIDE
    vibration: anhydride antisymmetric C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1725, 1790]
    vapor: [1755, 1815]
    note: The lower band of the pair, and the stronger in rings.
  carbonate CO3 out-of-plane bend:
    group: CARBONATE
    strength: medium
    condensed: {core: [785, 800], intensity: 0.3}
    note: Sharp.
  cyclic anhydride ring stretch:
    group: ANHYDRIDE-CYCLIC
    vibration: anhydride C-O stretch
    smarts: "[#6X3](=O)[#8X2][#6X3]=O"
    envelope: C-O
    strength: strong
    condensed: {core: [1210, 1300], intensity: 2}
    note: Mixed with the C-C stretches of the ring.
  aroyl halide aryl-C stretch:
    group: ACYL-HALIDE-AROMATIC
    vibration: aryl-carbonyl C-C stretch
    strength: strong
    condensed: [1170, 1230]
    note: Often a pair, near 1205 and 1175.
  aroyl halide upper aryl-C stretch:
    group: ACYL-HALIDE-AROMATIC
    vibration: aryl-carbonyl C-C stretch
    strength: variable
    condensed: {core: [1195, 1230], intensity: 3}
    note: The upper band of that pair.
  aroyl chloride Fermi band:
    group: ACYL-HALIDE-AROMATIC
    vibration: aroyl halide C=O Fermi resonance
    envelope: C=O
    strength: medium
    condensed: [1725, 1750]
    vapor: [1740, 1765]
    note: The overtone of the band near 875.
  acyl halide C=O stretch, top of the range:
    group: ACYL-HALIDE
    vibration: acyl halide C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1790, 1850]
    vapor: [1805, 1900]
    note: Of alkanoyl chlorides and all fluorides.
