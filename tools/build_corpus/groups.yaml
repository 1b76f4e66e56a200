# The groups that figures are reported on. They are kept apart from the rules, so that editing a rule cannot move the
# truth that it is scored against. The set `common` is behind weighted17; `iris` is the substructures of Penchev,
# Andreev and Varmuza, Analytica Chimica Acta 388 (1999) 145.
METHYL: {smarts: "[CX4H3]", sets: [common, iris]}
METHYLENE: {smarts: "[CX4H2]", sets: [common, iris]}
ISOPROPYL: {smarts: "[CH3][CX4H1][CH3]", sets: [iris]}
TERT-BUTYL: {smarts: "[CX4]([CH3])([CH3])[CH3]", sets: [iris]}
METHOXY: {smarts: "[CH3][OX2][!#1]", sets: [iris]}
AROMATIC: {smarts: "a", sets: [common]}
BENZENE: {smarts: "c1ccccc1", sets: [iris]}
BENZENE-MONO: {smarts: "[cD3]1[cH][cH][cH][cH][cH]1", sets: [iris]}
BENZENE-ORTHO: {smarts: "[cD3]1[cD3][cH][cH][cH][cH]1", sets: [iris]}
BENZENE-META: {smarts: "[cD3]1[cH][cD3][cH][cH][cH]1", sets: [iris]}
BENZENE-PARA: {smarts: "[cD3]1[cH][cH][cD3][cH][cH]1", sets: [iris]}
OLEFIN: {smarts: "[CX3]=[CX3]", sets: [common]}
OLEFIN-VINYL: {smarts: "[CX3H2]=[CX3H1]", sets: [iris]}
OLEFIN-CIS-TRANS: {smarts: "[CX3H1]=[CX3H1]", sets: [iris]}
ALKYNE: {smarts: "[CX2]#[CX2]", sets: [common]}
NITRILE: {smarts: "[NX1]#[CX2]", sets: [common]}
ALCOHOL: {smarts: "[OX2H][CX4]", sets: [common]}
ALCOHOL-PRIMARY: {smarts: "[OX2H][CX4H2]", sets: [iris]}
ALCOHOL-SECONDARY: {smarts: "[OX2H][CX4H1]", sets: [iris]}
ALCOHOL-TERTIARY: {smarts: "[OX2H][CX4H0]", sets: [iris]}
PHENOL: {smarts: "[OX2H]c1ccccc1", sets: [iris]}
ETHER: {smarts: "[OX2]([#6;!$([#6]=[O,S,N])])[#6;!$([#6]=[O,S,N])]", sets: [common]}
CARBONYL: {smarts: "[#6X3]=[OX1]", sets: []}
ALDEHYDE: {smarts: "[CX3H1](=O)[#6]", sets: [common, iris]}
KETONE: {smarts: "[#6][#6X3](=O)[#6]", sets: [common]}
ACID: {smarts: "[CX3](=O)[OX2H]", sets: [common, iris]}
ESTER: {smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]", sets: [common]}
AMIDE: {smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#7X3]", sets: [common]}
ACYL-HALIDE: {smarts: "[CX3](=O)[F,Cl,Br,I]", sets: [common]}
AMINE: {smarts: "[NX3;!$(N[#6]=[O,S,N]);!$(N~[!#6;!#1])]", sets: [common]}
NH2: {smarts: "[NX3H2][#6]", sets: [iris]}
NH: {smarts: "[NX3H1]([#6])[#6]", sets: [iris]}
NITRO: {smarts: "[#6][NX3+](=O)[O-]", sets: [common]}
ALKYL-HALIDE: {smarts: "[CX4][F,Cl,Br,I]", sets: [common]}
SULFONYL: {smarts: "[SX4](=O)=O", sets: []}
