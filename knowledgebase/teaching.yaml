# What exercises ask and how they are graded.
format: expertir-teaching
version: 1

# The groups that a student is always offered.
choices: [METHYL, METHYLENE, OLEFIN, ALKYNE, AROMATIC, ALCOHOL, PHENOL, ETHER, ALDEHYDE, KETONE, ACID, ESTER, ANHYDRIDE,
          ACYL-HALIDE, AMIDE, AMINE, NITRILE, NITRO, ALKYL-HALIDE]

# Nearly every compound has these, so they do not make one harder.
commonplace: [METHYL, METHYLENE]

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
