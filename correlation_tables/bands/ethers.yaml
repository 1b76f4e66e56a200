# Bands of ethers, acetals, epoxides and peroxides, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  dialkyl ether C-O-C stretch:
    group: ETHER-SATURATED
    envelope: C-O
    strength: strong
    condensed: {core: [1065, 1140], intensity: 4}
    vapor: {core: [1070, 1150], intensity: 4}
    note: The antisymmetric stretch; branching and acetal groups split it.
  aryl ether C-O stretch:
    group: ETHER
    vibration: aryl or vinyl ether C-O stretch
    smarts: "[OX2]([#6;!$([#6]=[O,S,N])])[c,$([CX3]=[CX3])]"
    envelope: C-O
    strength: strong
    condensed: {core: [1220, 1275], intensity: 7}
    atr: {core: [1230, 1275], intensity: 7}
    vapor: {core: [1210, 1285], intensity: 6}
    note: The bond from oxygen to a ring or a C=C; phenols and esters absorb here too.
  aryl ether O-alkyl stretch:
    group: ETHER-ARYL-ALKYL
    envelope: C-O
    strength: strong
    condensed: {core: [1015, 1055], intensity: 2}
    vapor: {core: [1020, 1065], intensity: 1.5}
    note: The partner of the aryl C-O stretch near 1250.
  aryl methoxy C-H stretch:
    group: ANISOLE
    vibration: O-CH3 symmetric C-H stretch
    smarts: "[CH3][OX2]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2828, 2848], intensity: 0.2}
    vapor: {core: [2838, 2860], intensity: 0.2}
    note: Sharp, and below the other C-H stretches.
  methylenedioxy ring stretch:
    group: METHYLENEDIOXY
    envelope: C-O
    strength: medium
    condensed: [920, 945]
    vapor: [930, 955]
    note: With a strong band near 1040 and a weak C-H band near 2780.
  diaryl ether C-O-C stretch:
    group: ETHER-DIARYL
    envelope: C-O
    strength: strong
    condensed: [1220, 1260]
    vapor: [1225, 1260]
    note: Usually the strongest band.
  vinyl ether C=C stretch:
    group: ETHER-VINYL
    envelope: ring stretch
    strength: strong
    condensed: [1605, 1680]
    note: Often a doublet, from two rotamers.
  alkyl methoxy C-H stretch:
    group: ETHER-METHYL
    vibration: O-CH3 symmetric C-H stretch
    smarts: "[CH3][OX2]"
    envelope: C-H stretch
    strength: medium
    condensed: [2810, 2838]
    vapor: [2818, 2845]
    note: Lower than on a ring.
  cyclic ether symmetric stretch:
    group: ETHER-CYCLIC
    vibration: cyclic ether symmetric C-O-C stretch
    envelope: C-O
    strength: medium
    condensed: [865, 930]
    note: Ring breathing; near 910 in tetrahydrofuran and 875 in dioxane.
  glycol ether C-O-C stretch:
    group: ETHER-GLYCOL
    vibration: dialkyl ether C-O-C stretch
    smarts: "[CX4][OX2][CX4]"
    envelope: C-O
    strength: strong
    condensed: [1095, 1135]
    vapor: [1120, 1150]
    note: Wide, and the strongest band of polyethylene glycols.
  epoxide ring deformation:
    group: EPOXIDE
    strength: strong
    condensed: {core: [810, 865], intensity: 1}
    note: A second ring band lies near 915, and the breathing mode near 1255.
  acetal C-O-C-O-C stretches:
    group: ACETAL
    vibration: acetal C-O stretch
    envelope: C-O
    strength: strong
    condensed: [1035, 1190]
    note: A cluster of three to five bands.
  ketal skeletal stretch:
    group: KETAL
    envelope: C-O
    strength: strong
    condensed: [1205, 1260]
    note: Of the C(CH3)2 unit in acetonides.
  O-O stretch:
    group: PEROXIDE
    strength: weak
    condensed: [830, 890]
    note: Strong in Raman spectra; mixed with skeletal modes in tert-butyl peroxides.
  hydroperoxide free O-H stretch:
    group: HYDROPEROXIDE
    envelope: X-H stretch
    strength: medium
    condensed: [3520, 3565]
    vapor: [3580, 3615]
    note: Some 80 cm-1 below an alcohol's; seen in vapours and dilute solutions.
  ether methoxy C-H stretch:
    group: ETHER
    vibration: O-CH3 symmetric C-H stretch
    smarts: "[CH3][OX2]"
    envelope: C-H stretch
    strength: weak
    condensed: [2825, 2840]
    vapor: {core: [2825, 2860], intensity: 0.4}
    note: Lowered by the oxygen's lone pairs.
  hydroperoxide bonded O-H stretch:
    group: HYDROPEROXIDE
    vibration: hydroperoxide O-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: [3300, 3450]
    vapor: none
    note: Broad, like an alcohol's.
  ether O-C-H stretch:
    group: ETHER
    vibration: C-H stretch beside oxygen
    smarts: "[CX4;!H0][OX2]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2820, 2900], intensity: 0.7}
    vapor: {core: [2820, 2900], intensity: 1}
    note: Lowered by the oxygen's lone pairs.
  peroxide tert-alkyl C-O stretch:
    group: PEROXIDE
    vibration: tert-alkyl C-O stretch
    smarts: "[CX4H0][OX2]"
    envelope: C-O
    strength: strong
    condensed: {core: [1190, 1200], intensity: 7}
    note: Mixed with the stretches of the carbon skeleton.
