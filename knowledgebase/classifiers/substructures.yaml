# The 20 substructures of Penchev, Andreev and Varmuza, Analytica Chimica Acta 388 (1999) 145.
# `intervals` are the expert intervals, [from, to] in cm-1. The paper does not list its own; these are the usual
# correlation-chart ranges, widened where a vapour absorbs elsewhere.
format: expertir-substructures
version: 1
substructures:
  "methyl":
    title: methyl
    smarts: "[CX4H3]"
    formula: C 1 H 3
    intervals: [[2840, 3000], [1430, 1470], [1365, 1395]]
  "methylene":
    title: methylene
    smarts: "[CX4H2]"
    formula: C 1 H 2
    intervals: [[2840, 3000], [1440, 1475], [720, 770]]
  "benzene":
    title: benzene ring, any substitution
    smarts: "c1ccccc1"
    formula: C 6
    intervals: [[3030, 3080], [1575, 1625], [1450, 1525], [730, 900], [670, 710]]
  "o-benzene":
    title: ortho substituted benzene
    smarts: "[cD3]1[cD3][cH][cH][cH][cH]1"
    formula: C 6 H 4
    intervals: [[3030, 3080], [1575, 1625], [1450, 1525], [735, 770]]
  "m-benzene":
    title: meta substituted benzene
    smarts: "[cD3]1[cH][cD3][cH][cH][cH]1"
    formula: C 6 H 4
    intervals: [[3030, 3080], [1575, 1625], [1450, 1525], [860, 900], [750, 810], [680, 725]]
  "p-benzene":
    title: para substituted benzene
    smarts: "[cD3]1[cH][cH][cD3][cH][cH]1"
    formula: C 6 H 4
    intervals: [[3030, 3080], [1575, 1625], [1450, 1525], [800, 860]]
  "phenyl":
    title: mono substituted benzene
    smarts: "[cD3]1[cH][cH][cH][cH][cH]1"
    formula: C 6 H 5
    intervals: [[3030, 3080], [1575, 1625], [1450, 1525], [730, 770], [690, 710]]
  "isopropyl":
    title: isopropyl
    smarts: "[CH3][CX4H1][CH3]"
    formula: C 3 H 7
    intervals: [[2840, 3000], [1365, 1395], [1140, 1175], [910, 930]]
  "t-butyl":
    title: tertiary butyl
    smarts: "[CX4]([CH3])([CH3])[CH3]"
    formula: C 4 H 9
    intervals: [[2840, 3000], [1450, 1485], [1360, 1400], [1195, 1260]]
  "methoxy":
    title: methoxy
    smarts: "[CH3][OX2][!#1]"
    formula: C 1 H 3 O 1
    intervals: [[2940, 3010], [2810, 2860], [1430, 1470], [1020, 1280]]
  "-CH=CH-":
    title: cis or trans double bond
    smarts: "[CX3H1]=[CX3H1]"
    formula: C 2 H 2
    intervals: [[3000, 3050], [1635, 1690], [960, 990], [665, 730]]
  "vinyl":
    title: vinyl
    smarts: "[CX3H2]=[CX3H1]"
    formula: C 2 H 3
    intervals: [[3070, 3095], [3000, 3040], [1630, 1655], [980, 1005], [900, 940]]
  "acid":
    title: carboxylic acid
    smarts: "[CX3](=O)[OX2H]"
    formula: C 1 H 1 O 2
    intervals: [[3550, 3590], [2500, 3200], [1680, 1790], [1210, 1440], [880, 960]]
  "aldehyde":
    title: aldehyde
    smarts: "[CX3H1](=O)[#6]"
    formula: C 1 H 1 O 1
    intervals: [[2800, 2900], [2680, 2780], [1660, 1750]]
  "prim-OH":
    title: primary alcohol
    smarts: "[OX2H][CX4H2]"
    formula: C 1 H 3 O 1
    intervals: [[3200, 3680], [1000, 1075]]
  "sec-OH":
    title: secondary alcohol
    smarts: "[OX2H][CX4H1]"
    formula: C 1 H 2 O 1
    intervals: [[3200, 3680], [1000, 1125]]
  "tert-OH":
    title: tertiary alcohol
    smarts: "[OX2H][CX4H0]"
    formula: C 1 H 1 O 1
    intervals: [[3200, 3680], [1310, 1410], [1100, 1210]]
  "phenol":
    title: phenol
    smarts: "[OX2H]c1ccccc1"
    formula: C 6 H 1 O 1
    intervals: [[3200, 3670], [1315, 1390], [1150, 1275]]
  "NH2":
    title: primary amine or amide
    smarts: "[NX3H2][#6]"
    formula: C 1 H 2 N 1
    intervals: [[3300, 3550], [1580, 1660], [700, 850]]
  "NH":
    title: secondary amine or amide
    smarts: "[NX3H1]([#6])[#6]"
    formula: C 2 H 1 N 1
    intervals: [[3200, 3500], [1490, 1580], [1250, 1340], [690, 780]]
