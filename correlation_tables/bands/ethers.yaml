# Bands of ethers, acetals, epoxides and peroxides, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  dialkyl ether C-O-C stretch:
    group: ETHER-SATURATED
    strength: strong
    condensed: [1060, 1150]
    vapor: [1070, 1160]
    note: The antisymmetric stretch; branching and acetal groups split it.
  aryl ether C-O stretch:
    group: ETHER
    strength: strong
    condensed: [1200, 1285]
    vapor: [1200, 1295]
    note: The bond from oxygen to a ring or a C=C; phenols and esters absorb here too.
  aryl ether O-alkyl stretch:
    group: ETHER-ARYL-ALKYL
    strength: strong
    condensed: [1010, 1060]
    vapor: [1015, 1070]
    note: The partner of the aryl C-O stretch near 1250.
  aryl methoxy C-H stretch:
    group: ANISOLE
    strength: weak
    condensed: [2828, 2848]
    vapor: [2838, 2860]
    note: Sharp, and below the other C-H stretches.
  methylenedioxy ring stretch:
    group: METHYLENEDIOXY
    strength: medium
    condensed: [920, 945]
    vapor: [930, 955]
    note: With a strong band near 1040 and a weak C-H band near 2780.
  diaryl ether C-O-C stretch:
    group: ETHER-DIARYL
    strength: strong
    condensed: [1220, 1260]
    vapor: [1225, 1260]
    note: Usually the strongest band.
  vinyl ether C=C stretch:
    group: ETHER-VINYL
    strength: strong
    condensed: [1605, 1680]
    note: Often a doublet, from two rotamers.
  alkyl methoxy C-H stretch:
    group: ETHER-METHYL
    strength: medium
    condensed: [2810, 2838]
    vapor: [2818, 2845]
    note: Lower than on a ring.
  cyclic ether symmetric stretch:
    group: ETHER-CYCLIC
    strength: medium
    condensed: [865, 930]
    note: Ring breathing; near 910 in tetrahydrofuran and 875 in dioxane.
  glycol ether C-O-C stretch:
    group: ETHER-GLYCOL
    strength: strong
    condensed: [1095, 1135]
    vapor: [1120, 1150]
    note: Wide, and the strongest band of polyethylene glycols.
  epoxide ring deformation:
    group: EPOXIDE
    strength: medium
    condensed: [810, 865]
    note: A second ring band lies near 915, and the breathing mode near 1255.
  acetal C-O-C-O-C stretches:
    group: ACETAL
    strength: strong
    condensed: [1035, 1190]
    note: A cluster of three to five bands.
  ketal skeletal stretch:
    group: KETAL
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
    strength: medium
    condensed: [3520, 3565]
    vapor: [3580, 3615]
    note: Some 80 cm-1 below an alcohol's; seen in vapours and dilute solutions.
