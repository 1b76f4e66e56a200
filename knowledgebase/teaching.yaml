# What exercises ask and how they are graded.
format: expertir-teaching
version: 1

# The groups that a student is always offered: what a textbook calls each, and then other words that are understood.
choices:
  METHYL: [methyl, CH3]
  METHYLENE: [methylene, CH2]
  OLEFIN: [alkene, C=C]
  ALKYNE: [alkyne, acetylene]
  AROMATIC: [aromatic ring, arene, aryl, benzene ring]
  ALCOHOL: [alcohol]
  PHENOL: [phenol]
  ETHER: [ether]
  ALDEHYDE: [aldehyde]
  KETONE: [ketone]
  ACID: [carboxylic acid, carboxyl, COOH]
  ESTER: [ester]
  ANHYDRIDE: [anhydride, acid anhydride]
  ACYL-HALIDE: [acyl halide, acyl chloride, acid halide, acid chloride]
  AMIDE: [amide]
  AMINE: [amine, amino]
  NITRILE: [nitrile, cyano]
  NITRO: [nitro, NO2]
  ALKYL-HALIDE: [alkyl halide, haloalkane, halogenoalkane]

# The rule that `teach predict` steps through when none is named.
first_prediction: ALCOHOL

# Nearly every compound has these, so they do not make one harder.
commonplace: [METHYL, METHYLENE]

# Where a first course expects each group to absorb, in cm-1, wide enough for vapours. The rules say what a band is; it is
# asked only if this chart agrees, and any group of the compound that has a window there counts as a right answer.
chart:
  METHYL: [[2810, 3020], [1420, 1485], [1345, 1395]]
  METHYLENE: [[2830, 3000], [1400, 1485], [715, 730]]
  OLEFIN: [[3000, 3125], [1605, 1685], [875, 1000], [660, 730]]
  ALKYNE: [[3250, 3345], [2095, 2265], [600, 690]]
  AROMATIC: [[3000, 3125], [1565, 1625], [1445, 1525], [670, 900]]
  ALCOHOL: [[3200, 3680], [1000, 1210]]
  PHENOL: [[3150, 3660], [1170, 1275]]
  ETHER: [[1020, 1280]]
  ALDEHYDE: [[2690, 2845], [1665, 1750]]
  KETONE: [[1655, 1790]]
  ACID: [[2500, 3300], [3560, 3590], [1660, 1790], [1205, 1320], [900, 960]]
  ESTER: [[1700, 1800], [1020, 1310]]
  ANHYDRIDE: [[1715, 1870], [890, 1300]]
  ACYL-HALIDE: [[1730, 1825]]
  AMIDE: [[3140, 3560], [1510, 1730]]
  AMINE: [[3250, 3520], [1570, 1650], [1250, 1340], [790, 910]]
  NITRILE: [[2205, 2275]]
  NITRO: [[1500, 1580], [1315, 1385]]
  ALKYL-HALIDE: [[500, 800]]

# Groups that are no choice and have no parent among the choices, and those that their bands may speak for.
parts_of:
  NH2: [AMINE, AMIDE]
  NH: [AMINE, AMIDE]

# A spectrum may hardly show these, so two structures to choose from never differ by them alone.
faint: [ALKYL-HALIDE]

# A compound has the first level whose limits it keeps. Atoms are counted without hydrogen, and any element but the
# usual ones counts as three more groups.
usual_elements: [C, H, "N", O, F, Cl, Br, I]
levels:
  easy: {groups: 1, atoms: 10}
  medium: {groups: 2, atoms: 20}

# The first hint about a band names its region: [from, to, what absorbs there].
regions:
  - [3150, 4000, "O-H, N-H and alkyne C-H stretches lie here; the width tells them apart"]
  - [3000, 3150, "just above 3000 lie the stretches of hydrogen on sp2 carbon"]
  - [2400, 3000, "just below 3000 lie the stretches of hydrogen on sp3 carbon, and very broad O-H or N-H bands"]
  - [1900, 2400, "only triple bonds and cumulated double bonds stretch here"]
  - [1500, 1900, "double bonds stretch here; C=O is strong, C=C is weaker and lower"]
  - [1300, 1500, "C-H bends and the symmetric stretches of XO2 groups lie here"]
  - [1000, 1300, "single bonds to oxygen, nitrogen or fluorine stretch here, and strongly"]
  - [400, 1000, "hydrogen on rings and double bonds bends out of plane here, and bonds to heavy atoms stretch"]
