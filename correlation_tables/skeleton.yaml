# Bands that tell no functionality, but which a structure is bound to show. `verify` assigns them, and `band` lists
# them. Each group is defined here by a SMARTS. Windows are in cm-1, after the standard correlation tables.
format: expertir-bands
version: 1

groups:
  aliphatic C-H: "[CX4;!H0]"
  CH2 or CH3: "[CX4;H2,H3]"
  CH2 or CH in a chain or ring: "[CX4;H1,H2]"
  CH2 on a heteroatom: "[CX4H2][N,O,S,F,Cl,Br,I]"
  carbon skeleton: "[CX4][#6][#6]"
  aromatic ring: "a"
  aromatic C-H: "[cH]"
  ring with a heteroatom: "[n,o,s]"
  substituent on a ring: "c!@[#6,#7,#8]"
  halogen on a ring: "c[Cl,Br,I]"
  conjugated double bond: "[#6X3]=[#6X3,#7X2][#6X3,#6X2,#7,#8]"
  olefinic C-H: "[CX3;!H0]=[#6,#7]"
  carbon beside C=O: "[#6][#6X3]=O"
  C-N bond: "[#6]-[#7]"
  C-O bond: "[#6]-,:[#8X2]"
  N-H bond: "[#7;!H0]"
  O-H bond: "[OX2H]"
  strongly bonded O-H or N-H: "[$([OX2H][#6,#15,#16]=O),$([nH]),$([#7;!H0][#6]=[O,S]),$([N+;!H0])]"
  C-H beside an amine: "[CX4;!H0][NX3;!$(N[#6,#16]=O)]"
  C-S bond: "[#6]-[#16]"
  C-F bond: "[#6]F"
  C-Cl bond: "[#6]Cl"
  C-Br or C-I bond: "[#6][Br,I]"
  halogen on Si, P or S: "[#14,#15,#16][F,Cl,Br]"

bands:
  aliphatic C-H stretch:
    {group: aliphatic C-H, strength: variable, condensed: [2800, 3010], vapor: [2800, 3025]}
  aliphatic C-H bend:
    {group: CH2 or CH3, strength: variable, condensed: [1405, 1485], vapor: [1405, 1490]}
  C-H wag or twist:
    {group: CH2 or CH in a chain or ring, strength: medium, condensed: [1150, 1385]}
  CH2-X wag:
    {group: CH2 on a heteroatom, strength: variable, condensed: [1170, 1400]}
  C-H rock:
    {group: CH2 or CH3, strength: medium, condensed: [715, 1060]}
  C-C skeletal stretch:
    {group: carbon skeleton, strength: medium, condensed: [800, 1250]}
  skeletal bend:
    {group: carbon skeleton, strength: variable, condensed: [400, 600]}
  aromatic C-H stretch:
    {group: aromatic C-H, strength: variable, condensed: [3000, 3130], vapor: [3010, 3140]}
  aromatic ring stretch:
    {group: aromatic ring, strength: variable, condensed: [1410, 1625]}
  aromatic C-H in-plane bend:
    {group: aromatic C-H, strength: medium, condensed: [990, 1300]}
  aromatic C-H out-of-plane bend:
    {group: aromatic C-H, strength: variable, condensed: [670, 965]}
  ring deformation:
    {group: aromatic ring, strength: variable, condensed: [400, 720]}
  heteroaromatic ring stretch:
    {group: ring with a heteroatom, strength: variable, condensed: [1290, 1625]}
  ring-substituent stretch:
    {group: substituent on a ring, strength: variable, condensed: [1170, 1360]}
  ring-halogen band:
    {group: halogen on a ring, strength: variable, condensed: [980, 1130]}
  conjugated C=C or C=N stretch:
    {group: conjugated double bond, strength: variable, condensed: [1540, 1665]}
  olefinic C-H stretch:
    {group: olefinic C-H, strength: variable, condensed: [2995, 3110], vapor: [3005, 3125]}
  olefinic C-H in-plane bend:
    {group: olefinic C-H, strength: medium, condensed: [1280, 1425]}
  olefinic C-H out-of-plane bend:
    {group: olefinic C-H, strength: variable, condensed: [665, 1000]}
  C-C(=O) stretch:
    {group: carbon beside C=O, strength: variable, condensed: [1090, 1320]}
  C-N stretch:
    {group: C-N bond, strength: variable, condensed: [1020, 1380]}
  C-O stretch:
    {group: C-O bond, strength: variable, condensed: [980, 1310]}
  N-H stretch:
    {group: N-H bond, strength: variable, condensed: [3050, 3520], vapor: [3300, 3570]}
  N-H wag:
    {group: N-H bond, strength: variable, condensed: [600, 900], vapor: [450, 830]}
  O-H in-plane bend:
    {group: O-H bond, strength: variable, condensed: [1250, 1440], vapor: [1150, 1400]}
  strongly bonded X-H stretch:
    {group: strongly bonded O-H or N-H, strength: variable, condensed: [2450, 3300]}
  C-H stretch beside a lone pair:
    {group: C-H beside an amine, strength: variable, condensed: [2640, 2830], vapor: [2680, 2850]}
  C-S stretch:
    {group: C-S bond, strength: medium, condensed: [570, 760]}
  C-F stretch:
    {group: C-F bond, strength: variable, condensed: [1000, 1360]}
  C-Cl stretch:
    {group: C-Cl bond, strength: variable, condensed: [550, 850]}
  C-Br or C-I stretch:
    {group: C-Br or C-I bond, strength: variable, condensed: [480, 700]}
  Si, P or S to halogen stretch:
    {group: "halogen on Si, P or S", strength: variable, condensed: [400, 980]}
