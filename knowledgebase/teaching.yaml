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

# Their stretches and bends overlap in these windows, so a band there may be given to any that the compound has.
commonplace_overlap: [[2830, 3000], [1400, 1480], [1345, 1395]]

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
