# The bands of rules/materials/natural_fibres.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  cellulose C-O stretch:
    group: CELLULOSE
    vibration: C-O stretch
    smarts: "[CX4][OX2H]"
    strength: strong
    condensed: {core: [1012, 1062], intensity: 7}
    vapor: none
  cellulose O-H stretch:
    group: CELLULOSE
    vibration: O-H stretch
    smarts: "[CX4][OX2H]"
    strength: strong
    condensed: [3270, 3420]
    vapor: none
  cellulose glycosidic C-O-C stretch:
    group: CELLULOSE
    vibration: glycosidic C-O-C stretch
    smarts: "[CX4]O[CX4H1]O[CX4]"
    strength: medium
    condensed: {core: [1153, 1165], edge: [1145, 1173]}
    vapor: none
  cellulose β-anomeric C-H bend:
    group: CELLULOSE
    vibration: β-anomeric C-H bend
    smarts: "[CX4]O[CX4H1]O[CX4]"
    strength: weak
    condensed: {core: [892, 902], edge: [884, 910]}
    vapor: none
  cellulose C-H bend:
    group: CELLULOSE
    vibration: C-H bend
    smarts: "[CX4;!H0]"
    strength: weak
    condensed: {core: [1360, 1376], edge: [1352, 1384]}
    vapor: none
  cellulose CH2 wag:
    group: CELLULOSE
    vibration: CH2 wag
    smarts: "[CX4H2]"
    strength: weak
    condensed: {core: [1310, 1320], edge: [1302, 1328]}
    vapor: none
  cellulose C-H stretch:
    group: CELLULOSE
    vibration: C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: weak
    condensed: [2880, 2925]
    vapor: none
  cellulose ring C-O stretch:
    group: CELLULOSE
    vibration: ring C-O stretch
    smarts: "[CX4]O[CX4H1]O[CX4]"
    strength: medium
    condensed: {core: [1100, 1114], edge: [1092, 1122]}
    vapor: none
  cellulose CH2 scissor:
    group: CELLULOSE
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: weak
    condensed: {core: [1418, 1432], edge: [1410, 1440]}
    vapor: none
  cellulose bound water bend:
    group: CELLULOSE
    vibration: bound water bend
    smarts: "[OX2H2]"
    strength: weak
    condensed: [1630, 1655]
    vapor: none
  cellulose secondary alcohol C-O stretch:
    group: CELLULOSE
    vibration: C-O stretch
    smarts: "[CX4][OX2H]"
    strength: strong
    condensed: {core: [1048, 1060], edge: [1040, 1068]}
    vapor: none
  cellulose primary alcohol C-O stretch:
    group: CELLULOSE
    vibration: C-O stretch
    smarts: "[CX4][OX2H]"
    strength: strong
    condensed: [980, 1035]
    vapor: none
  cellulose acetate C:
    group: CELLULOSE-ACETATE
    vibration: O stretch
    smarts: "[CH3]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1732, 1755], intensity: 5}
    vapor: none
  cellulose acetate acetate C-O stretch:
    group: CELLULOSE-ACETATE
    vibration: acetate C-O stretch
    smarts: "[CH3]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1210, 1238], intensity: 6}
    vapor: none
  cellulose acetate ring C-O stretch:
    group: CELLULOSE-ACETATE
    vibration: ring C-O stretch
    smarts: "[CX4]O[CX4H1]O[CX4]"
    strength: strong
    condensed: [1028, 1052]
    vapor: none
  cellulose acetate acetyl CH3 bend:
    group: CELLULOSE-ACETATE
    vibration: acetyl CH3 bend
    smarts: "[CH3]C(=O)O[#6]"
    strength: medium
    condensed: {core: [1364, 1373], edge: [1356, 1381], intensity: 2}
    vapor: none
  cellulose acetate β-anomeric C-H bend:
    group: CELLULOSE-ACETATE
    vibration: β-anomeric C-H bend
    smarts: "[CX4]O[CX4H1]O[CX4]"
    strength: weak
    condensed: {core: [896, 906], edge: [888, 914]}
    vapor: none
  protein amide I:
    group: PROTEIN
    vibration: amide I
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: C=O
    strength: strong
    condensed: {core: [1618, 1660], intensity: 7}
    vapor: none
  protein amide II:
    group: PROTEIN
    vibration: amide II
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: N-H bend
    strength: strong
    condensed: {core: [1510, 1550], intensity: 5}
    vapor: none
  protein N-H stretch (amide A):
    group: PROTEIN
    vibration: N-H stretch (amide A)
    smarts: "[#6]C(=O)[NX3H1]"
    strength: medium
    condensed: {core: [3268, 3305], intensity: 1.5}
    vapor: none
  protein amide III:
    group: PROTEIN
    vibration: amide III
    smarts: "[#6]C(=O)[NX3H1]"
    strength: medium
    condensed: [1225, 1245]
    vapor: none
  protein side-chain C-H bend:
    group: PROTEIN
    vibration: side-chain C-H bend
    smarts: "[CX4;!H0]"
    strength: medium
    condensed: {core: [1440, 1456], edge: [1432, 1464]}
    vapor: none
  protein amide II overtone (amide B):
    group: PROTEIN
    vibration: amide II overtone (amide B)
    smarts: "[#6]C(=O)[NX3H1]"
    strength: weak
    condensed: [3055, 3085]
    vapor: none
  protein C-H stretch:
    group: PROTEIN
    vibration: C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: medium
    condensed: [2915, 2965]
    vapor: none
  protein side-chain carboxylate stretch:
    group: PROTEIN
    vibration: side-chain carboxylate stretch
    smarts: "C(=O)[O-]"
    strength: medium
    condensed: [1385, 1410]
    vapor: none
