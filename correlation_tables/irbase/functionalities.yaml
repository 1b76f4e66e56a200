# The 39 functionalities of Wythoff (1990), table 2-1, whose ETHER-PROPRIONATE is ESTER-PROPIONATE here.
#
#   smarts       finds the functionality in a structure
#   region       where the band lies in the pure compound (cm⁻¹); the strongest free peak in it is assigned
#   shift        how far down and up it may move in a mixture
#   widths       the widths it may have there, if not all
#   essential    the shifts within which some band must appear, if the pure band is strong
#   alternative  another place, and the widths there, where the group may absorb instead
#
# The shifts of ALCOHOL-PRIMARY and ESTER-ACETATE are those of table 2-2. All other shifts, the regions and the
# SMARTS are ours: hydrogen bonds lower the stretches of acceptors, and freeing a donor raises its stretch and
# lowers its bends.
format: expertir-functionalities
version: 1

functionalities:
  ACETAL:
    smarts: "[CX4]([OX2][CX4])[OX2][CX4]"
    bands:
      C-O-C-O-C stretch, upper: {region: [1110, 1195], shift: [-8, 6], essential: [-50, 50]}
      C-O-C-O-C stretch, lower: {region: [1035, 1109], shift: [-8, 6], essential: [-50, 50]}

  ALCOHOL-PHENOL:
    smarts: "[OX2H]c"
    bands:
      O-H stretch: &hydroxyl
        region: [3150, 3620]
        shift: [-50, 200]
        widths: [average, broad]
        essential: [-250, 250]
        alternative: {window: [3600, 3700], widths: [sharp, average]}
      O-H in-plane bend: {region: [1310, 1390], shift: [-25, 25], widths: [average, broad]}
      C-O stretch: {region: [1170, 1270], shift: [-12, 15], essential: [-60, 60]}
  ALCOHOL-PRIMARY:
    smarts: "[OX2H][CX4;H2,H3]"
    bands:
      O-H stretch: *hydroxyl
      O-H in-plane bend: &hydroxyl-bend {region: [1300, 1430], shift: [-15, 30], widths: [average, broad]}
      O-H out-of-plane bend: &hydroxyl-wag {region: [600, 720], shift: [-50, 20], widths: [broad, broad]}
      C-O stretch: {region: [1000, 1085], shift: [-6, 6]}
  ALCOHOL-SECONDARY:
    smarts: "[OX2H][CX4H1]"
    bands:
      O-H stretch: *hydroxyl
      O-H in-plane bend: *hydroxyl-bend
      O-H out-of-plane bend: *hydroxyl-wag
      C-O stretch: {region: [1030, 1135], shift: [-6, 6]}
  ALCOHOL-TERTIARY:
    smarts: "[OX2H][CX4H0]"
    bands:
      O-H stretch: *hydroxyl
      O-H in-plane bend: *hydroxyl-bend
      O-H out-of-plane bend: *hydroxyl-wag
      C-O stretch: {region: [1120, 1215], shift: [-8, 6]}

  ALDEHYDE-SATURATED:
    smarts: "[CX3H1](=O)[CX4]"
    bands:
      C=O stretch: {region: [1715, 1745], shift: [-12, 8], essential: [-50, 50]}
      aldehyde C-H stretch: &aldehyde-c-h {region: [2690, 2760], shift: [-6, 10]}
  ALDEHYDE-UNSATURATED:
    smarts: "[CX3H1](=O)[c,$(C=C),$(C#C)]"
    bands:
      C=O stretch: {region: [1660, 1715], shift: [-12, 8], essential: [-50, 50]}
      aldehyde C-H stretch: *aldehyde-c-h

  AMIDE-PRIMARY-SATURATED:
    smarts: "[NX3H2][CX3;H1,$(C[CX4])]=O"
    bands:
      amide I: {region: [1640, 1700], shift: [-15, 35], essential: [-60, 60]}
      amide II: {region: [1585, 1639], shift: [-30, 10]}
      NH2 antisymmetric stretch:
        {region: [3300, 3540], shift: [-30, 80], alternative: {window: [3490, 3540], widths: [sharp, average]}}
      NH2 symmetric stretch:
        {region: [3150, 3420], shift: [-30, 80], alternative: {window: [3380, 3420], widths: [sharp, average]}}
  AMIDE-SECONDARY-SATURATED:
    smarts: "[NX3H1]([#6])[CX3;H1,$(C[CX4])]=O"
    bands:
      amide I: {region: [1630, 1700], shift: [-15, 35], essential: [-60, 60]}
      amide II: {region: [1505, 1575], shift: [-35, 10]}
      N-H stretch:
        {region: [3250, 3470], shift: [-30, 80], alternative: {window: [3420, 3470], widths: [sharp, average]}}
  AMIDE-TERTIARY-SATURATED:
    smarts: "[NX3H0]([#6])([#6])[CX3;H1,$(C[CX4])]=O"
    bands:
      amide I: {region: [1625, 1695], shift: [-25, 15], essential: [-60, 60]}

  AMINE-PRIMARY-AROMATIC:
    smarts: "[NX3H2]c"
    bands:
      NH2 antisymmetric stretch: {region: [3410, 3520], shift: [-30, 55]}
      NH2 symmetric stretch: {region: [3320, 3409], shift: [-25, 45]}
      NH2 scissoring: {region: [1605, 1645], shift: [-8, 12], essential: [-50, 50]}
      C-N stretch: &aryl-c-n {region: [1250, 1340], shift: [-8, 10]}
  AMINE-PRIMARY-SATURATED:
    smarts: "[NX3H2][CX4]"
    bands:
      NH2 antisymmetric stretch: {region: [3340, 3410], shift: [-25, 35]}
      NH2 symmetric stretch: {region: [3260, 3339], shift: [-25, 40]}
      NH2 scissoring: {region: [1580, 1640], shift: [-12, 20]}
      NH2 wag: {region: [760, 900], shift: [-40, 40], widths: [average, broad]}
  AMINE-SECONDARY-AROMATIC:
    smarts: "[NX3H1;!$(NC=O)](c)[#6]"
    bands:
      N-H stretch: {region: [3360, 3460], shift: [-40, 35]}
      C-N stretch: *aryl-c-n
  AMINE-SECONDARY-SATURATED:
    smarts: "[NX3H1]([CX4])[CX4]"
    bands:
      N-H stretch: {region: [3250, 3370], shift: [-30, 50]}
      C-N stretch: {region: [1095, 1190], shift: [-8, 6]}
      N-H wag: {region: [690, 760], shift: [-25, 40], widths: [average, broad]}
  AMINE-TERTIARY-SATURATED:
    smarts: "[NX3H0]([CX4])([CX4])[CX4]"
    bands:
      C-H stretch beside N: {region: [2760, 2825], shift: [-6, 15]}
      C-N stretch: {region: [1030, 1230], shift: [-8, 6]}

  BROMO:
    smarts: "Br[CX4]"
    bands:
      C-Br stretch: {region: [500, 690], shift: [-7, 7]}
  CHLORO-ALPHA-DI:
    smarts: "Cl[CX4]Cl"
    bands:
      CCl2 stretch: {region: [640, 830], shift: [-10, 10], essential: [-50, 50]}
  CHLORO-AROMATIC:
    smarts: "Clc"
    bands:
      ring and C-Cl stretch: {region: [1030, 1105], shift: [-5, 5]}
  CHLORO-MONO-PRIMARY:
    smarts: "Cl[CX4H2][#6]"
    bands:
      C-Cl stretch: {region: [640, 760], shift: [-7, 7]}
  CHLORO-MONO-SECONDARY:
    smarts: "Cl[CX4H1]([#6])[#6]"
    bands:
      C-Cl stretch: {region: [600, 690], shift: [-7, 7]}

  ESTER-ACETATE:
    smarts: "[CH3]C(=O)[OX2][#6;!$(C=O)]"
    bands:
      C=O stretch: {region: [1730, 1775], shift: [-12, 5], essential: [-50, 50]}
      C-O stretch: {region: [1190, 1265], shift: [-8, 8], essential: [-50, 50]}
  ESTER-BENZOATE:
    smarts: "cC(=O)[OX2][#6;!$(C=O)]"
    bands:
      C=O stretch: {region: [1705, 1745], shift: [-12, 6], essential: [-50, 50]}
      C-O stretch: {region: [1250, 1310], shift: [-8, 10], essential: [-50, 50]}
      O-C stretch: {region: [1095, 1150], shift: [-6, 6]}
  ESTER-FORMATE:
    smarts: "[CX3H1](=O)[OX2][#6;!$(C=O)]"
    bands:
      C=O stretch: {region: [1712, 1740], shift: [-12, 6], essential: [-50, 50]}
      C-O stretch: {region: [1150, 1215], shift: [-8, 10], essential: [-50, 50]}
  ESTER-PROPIONATE:
    smarts: "[CX4][CX4]C(=O)[OX2][#6;!$(C=O)]"   # and the longer chains, which absorb alike
    bands:
      C=O stretch: {region: [1725, 1765], shift: [-12, 5], essential: [-50, 50]}
      C-O stretch: {region: [1150, 1215], shift: [-8, 10], essential: [-50, 50]}

  ETHER-SATURATED:
    smarts: "[OX2]([CX4])[CX4]"
    bands:
      C-O-C stretch: {region: [1060, 1150], shift: [-12, 6], essential: [-50, 50]}
  ETHER-UNSATURATED:
    smarts: "[OX2]([c,$(C=C)])[#6;!$(C=O)]"
    bands:
      =C-O stretch: {region: [1195, 1280], shift: [-8, 6], essential: [-50, 50]}

  FLUORO-DI:
    smarts: "F[CX4]F"
    bands:
      CF2 stretch: {region: [1050, 1280], shift: [-10, 10], essential: [-50, 50]}
  FLUORO-MONO:
    smarts: "F[CX4;!$(C(F)F)]"
    bands:
      C-F stretch: {region: [980, 1110], shift: [-12, 8], essential: [-50, 50]}

  KETONE-ALPHA-BETA-UNSATURATED:
    smarts: "[CX4]C(=O)C=C"
    bands:
      C=O stretch: {region: [1660, 1705], shift: [-14, 8], essential: [-50, 50]}
  KETONE-ARYL:
    smarts: "[CX4]C(=O)c"
    bands:
      C=O stretch: {region: [1670, 1705], shift: [-12, 8], essential: [-50, 50]}
      aryl-C stretch: {region: [1210, 1300], shift: [-5, 10]}
  KETONE-DI-UNSATURATED:
    smarts: "[c,$(C=C)]C(=O)[c,$(C=C)]"
    bands:
      C=O stretch: {region: [1635, 1682], shift: [-12, 8], essential: [-50, 50]}
  KETONE-SATURATED:
    smarts: "[CX4]C(=O)[CX4]"
    bands:
      C=O stretch: {region: [1700, 1755], shift: [-14, 8], essential: [-50, 50]}
      C-C-C stretch: {region: [1100, 1230], shift: [-5, 12]}

  NITRILE:
    smarts: "[#6]C#[NX1]"
    bands:
      C≡N stretch: {region: [2210, 2270], shift: [-5, 10], essential: [-40, 40]}

  NITRO-AROMATIC:
    smarts: "c[N+](=O)[O-]"
    bands:
      NO2 antisymmetric stretch: {region: [1500, 1560], shift: [-8, 8], essential: [-50, 50]}
      NO2 symmetric stretch: {region: [1320, 1365], shift: [-6, 6], essential: [-50, 50]}
  NITRO-PRIMARY:
    smarts: "[CX4;H2,H3][N+](=O)[O-]"
    bands:
      NO2 antisymmetric stretch: {region: [1545, 1575], shift: [-8, 8], essential: [-50, 50]}
      NO2 symmetric stretch: {region: [1365, 1395], shift: [-6, 6]}
  NITRO-SECONDARY:
    smarts: "[CX4H1][N+](=O)[O-]"
    bands:
      NO2 antisymmetric stretch: {region: [1540, 1570], shift: [-8, 8], essential: [-50, 50]}
      NO2 symmetric stretch: {region: [1350, 1380], shift: [-6, 6]}
  NITRO-TERTIARY:
    smarts: "[CX4H0][N+](=O)[O-]"
    bands:
      NO2 antisymmetric stretch: {region: [1528, 1555], shift: [-8, 8], essential: [-50, 50]}
      NO2 symmetric stretch: {region: [1335, 1360], shift: [-6, 6]}

  OLEFIN:
    smarts: "[CX3;!H0]=[CX3]"
    bands:
      C=C stretch: {region: [1610, 1680], shift: [-5, 5]}
      =C-H out-of-plane bend: {region: [880, 1000], shift: [-5, 8]}
  PHENYL:
    smarts: "[cH]1ccccc1"
    bands:
      ring stretch: {region: [1450, 1525], shift: [-5, 5]}
      C-H out-of-plane bend: {region: [670, 860], shift: [-6, 10], essential: [-50, 50]}
