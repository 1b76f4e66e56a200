# Bands that tell no functionality apart. A peak that no group claims gets the first of these that fits it, provided
# that the structure matches `smarts` or, with no structure, that one of the groups `implied_by` is believed.
# Windows are in cm-1, after the standard correlation tables. The other fields are those of a named band.
format: expertir-skeleton
version: 1

bands:
  aromatic C-H stretch:
    {group: aromatic C-H, smarts: "[c;!H0]", implied_by: [AROMATIC], envelope: C-H stretch, strength: variable,
     condensed: [3010, 3110], vapor: [3020, 3120]}
  olefinic C-H stretch:
    {group: olefinic C-H, smarts: "[CX3;!H0]=[#6,#7]", envelope: C-H stretch, strength: variable,
     implied_by: [OLEFIN-VINYL, OLEFIN-VINYLIDENE, OLEFIN-CIS-TRANS, OLEFIN-TRISUBSTITUTED],
     condensed: [3005, 3100], vapor: [3010, 3115]}
  aldehyde C-H stretch:
    {group: aldehyde, smarts: "[CX3H1](=O)[#6]", implied_by: [ALDEHYDE], envelope: C-H stretch, strength: weak,
     condensed: {core: [2800, 2835], edge: [2790, 2845]}}
  aliphatic C-H stretch:
    {group: aliphatic C-H, smarts: "[CX4;!H0]", implied_by: [METHYL, METHYLENE], envelope: C-H stretch,
     strength: variable, condensed: [2815, 2995], vapor: [2815, 3010]}
  C-H stretch beside a lone pair:
    {group: C-H beside an amine, smarts: "[CX4;!H0][NX3;!$(N[#6,#16]=O)]", envelope: C-H stretch, strength: variable,
     implied_by: [AMINE-TERTIARY, AMINE-SECONDARY-ALIPHATIC], condensed: [2690, 2820], vapor: [2700, 2830]}
  acid O-H stretch:
    {group: acid O-H, smarts: "[CX3](=O)[OX2H]", implied_by: [ACID], strength: variable, condensed: [2500, 3200],
     vapor: none}
  N-H stretch:
    {group: N-H bond, smarts: "[#7;!H0]", implied_by: [NH, NH2], strength: variable, condensed: [3130, 3500],
     vapor: [3330, 3560]}
  O-H stretch:
    {group: O-H bond, smarts: "[OX2H]", implied_by: [HYDROXYL], strength: variable, condensed: [3150, 3640],
     vapor: [3540, 3680]}
  C=O stretch:
    {group: carbonyl, smarts: "[#6X3]=[OX1]", implied_by: [CARBONYL], strength: strong, condensed: [1645, 1830],
     vapor: [1680, 1860]}
  aromatic overtone or combination:
    {group: benzene ring, smarts: "c1ccccc1", implied_by: [BENZENE], strength: weak, condensed: [1790, 1990]}
  aromatic ring stretch:
    {group: aromatic ring, smarts: "a", implied_by: [AROMATIC], strength: variable, condensed: [1480, 1615]}
  aliphatic C-H bend:
    {group: CH2 or CH3, smarts: "[CX4;H2,H3]", implied_by: [METHYL, METHYLENE], envelope: C-H bend, strength: variable,
     condensed: [1420, 1475], vapor: [1425, 1480]}
  lower aromatic ring stretch:
    {group: aromatic ring, vibration: aromatic ring stretch, smarts: "a", implied_by: [AROMATIC], strength: variable,
     condensed: [1415, 1480]}
  CH3 symmetric bend:
    {group: methyl, smarts: "[CX4H3][#6]", implied_by: [METHYL], envelope: C-H bend, strength: medium,
     condensed: {core: [1362, 1392], edge: [1355, 1400], intensity: 0.3}}
  C-F stretch:
    {group: C-F bond, smarts: "[CX4]F", implied_by: [ALKYL-FLUORIDE], strength: strong, condensed: [1080, 1340]}
  C-O stretch:
    {group: C-O bond, smarts: "[#6]-,:[#8X2]", implied_by: [ESTER, ETHER, ALCOHOL, PHENOL, ACID, ANHYDRIDE, CARBONATE, CARBAMATE],
     strength: strong, condensed: [1020, 1300]}
  aryl C-N stretch:
    {group: C-N bond, smarts: "c-[#7X3;!+]", strength: strong, condensed: [1250, 1350],
     implied_by: [AMINE-PRIMARY-AROMATIC, AMINE-SECONDARY-AROMATIC, AMINE-TERTIARY-AROMATIC, ANILIDE]}
  heteroaromatic ring stretch:
    {group: ring with a heteroatom, smarts: "[n,o,s]", implied_by: [HETEROAROMATIC], strength: variable,
     condensed: {core: [1330, 1420], intensity: 1}}
  aromatic C-H out-of-plane bend:
    {group: aromatic C-H, smarts: "[c;!H0]", implied_by: [AROMATIC], strength: variable,
     condensed: {core: [685, 895], intensity: 0.7}}
  olefinic C-H out-of-plane bend:
    {group: olefinic C-H, smarts: "[CX3;!H0]=[#6]", strength: strong, condensed: [880, 995],
     implied_by: [OLEFIN-VINYL, OLEFIN-VINYLIDENE, OLEFIN-CIS-TRANS]}
  C-Cl stretch:
    {group: C-Cl bond, smarts: "[CX4]Cl", implied_by: [ALKYL-CHLORIDE], strength: strong, condensed: [600, 800]}
  C-Br stretch:
    {group: C-Br bond, smarts: "[CX4]Br", implied_by: [ALKYL-BROMIDE], strength: strong, condensed: [510, 680]}
  C-N stretch:
    {group: C-N bond, smarts: "[CX4][NX3;!+]", strength: variable, condensed: {core: [1030, 1230], intensity: 2},
     implied_by: [AMINE-PRIMARY-ALIPHATIC, AMINE-SECONDARY-ALIPHATIC, AMINE-TERTIARY-ALIPHATIC]}
  aromatic C-H in-plane bend:
    {group: aromatic C-H, smarts: "[c;!H0]", implied_by: [AROMATIC], envelope: C-H bend, strength: medium,
     condensed: {core: [1000, 1190], intensity: 0.3}}
