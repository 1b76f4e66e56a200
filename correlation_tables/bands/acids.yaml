# Bands for rules/acids.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  acid monomer O-H stretch:
    group: ACID
    vibration: carboxylic acid O-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: none
    vapor: {core: [3565, 3590], edge: [3550, 3600], intensity: 1}
    solution: {core: [3500, 3550], intensity: 0.2}
    note: Single molecules only, so in vapours and dilute solutions.
  acid dimer O-H satellites:
    group: ACID
    vibration: carboxylic acid O-H stretch
    envelope: X-H stretch
    strength: weak
    condensed: {core: [2500, 2700], intensity: 0.2}
    vapor: none
    note: Humps on the flank of the very broad O-H stretch of the dimer.
  acid C=O stretch:
    group: ACID
    vibration: carboxylic acid C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1680, 1740], intensity: 5}
    vapor: {core: [1760, 1825], intensity: 1}
    note: The dimer's in liquids and solids, the single molecule's in the vapour.
  saturated acid C=O stretch:
    group: ACID-SATURATED
    vibration: carboxylic acid C=O stretch
    smarts: "[CX3](=O)[OX2H]"
    envelope: C=O
    strength: strong
    condensed: [1700, 1760]
    vapor: [1775, 1830]
    note: Of the dimer in liquids and solids, of the single molecule in the vapour.
  unsaturated acid C=O stretch:
    group: ACID-UNSATURATED
    vibration: conjugated acid C=O stretch
    smarts: "[c,$([CX3]=[CX3])][CX3](=O)[OX2H]"
    envelope: C=O
    strength: strong
    condensed: [1670, 1710]
    vapor: [1750, 1775]
    note: With a clear C=C stretch below it.
  aromatic acid C=O stretch:
    group: ACID-AROMATIC
    vibration: conjugated acid C=O stretch
    smarts: "[c,$([CX3]=[CX3])][CX3](=O)[OX2H]"
    envelope: C=O
    strength: strong
    condensed: [1655, 1700]
    vapor: [1745, 1770]
    note: Lowest with an ortho O-H or NH2.
  α-substituted acid C=O stretch:
    group: ACID-ALPHA-WITHDRAWING
    vibration: carboxylic acid C=O stretch
    smarts: "[CX3](=O)[OX2H]"
    envelope: C=O
    strength: strong
    condensed: [1730, 1790]
    vapor: [1795, 1835]
    note: Each halogen adds to the rise; trifluoroacetic acid is highest.
  shared-proton stretch, upper:
    group: ACID-PYRIDINE-LIKE
    vibration: O-H stretch, bonded to nitrogen
    envelope: X-H stretch
    strength: medium
    condensed: [2300, 2550]
    vapor: none
    note: Broad; of O-H bonded to a pyridine nitrogen.
  shared-proton stretch, lower:
    group: ACID-PYRIDINE-LIKE
    vibration: O-H stretch, bonded to nitrogen
    envelope: X-H stretch
    strength: medium
    condensed: [1820, 2000]
    vapor: none
    note: Broad, where little else but sharp ring overtones absorbs.
  amino acid NH3+ combination band:
    group: AMINO-ACID
    vibration: NH3+ combination band
    strength: weak
    condensed: [2050, 2170]
    vapor: none
    note: The NH3+ bend plus its torsion; typical of zwitterions.
  carboxylate antisymmetric stretch:
    group: CARBOXYLATE
    envelope: ring stretch
    strength: strong
    condensed: [1540, 1630]
    vapor: none
    note: Wide, and usually the strongest band of the salt.
  carboxylate symmetric stretch:
    group: CARBOXYLATE
    envelope: C-O
    strength: strong
    condensed: [1380, 1450]
    vapor: none
    note: Weaker than the antisymmetric stretch; the gap depends on the metal.
  acid O-H stretch:
    group: ACID
    vibration: carboxylic acid O-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: {core: [2850, 3100], intensity: 1.5}
    vapor: none
    note: Very broad, from 3300 to 2500, with the C-H stretches riding on it.
  acid C-O stretch:
    group: ACID
    vibration: carboxylic acid C-O stretch
    envelope: C-O
    strength: strong
    condensed: {core: [1210, 1320], intensity: 5}
    vapor: [1080, 1190]
    note: Mixed with the O-H bend; much lower in the single molecule.
  acid O-H bend:
    group: ACID
    vibration: carboxylic acid O-H bend
    envelope: C-H bend
    strength: medium
    condensed: {core: [1400, 1440], intensity: 2}
    vapor: [1330, 1390]
    note: In the plane, and mixed with the C-O stretch.
  acid O-H out-of-plane bend:
    group: ACID
    vibration: carboxylic acid O-H out-of-plane bend
    strength: medium
    condensed: [900, 955]
    vapor: none
    note: Wide, and of the dimer only.
  acid O-C=O bend:
    group: ACID
    vibration: carboxylic acid O-C=O bend
    strength: medium
    condensed: none
    vapor: {core: [560, 680], intensity: 0.5}
    note: Mixed with the O-H torsion of the single molecule.
  unsaturated acid C=C stretch:
    group: ACID-UNSATURATED
    vibration: C=C stretch
    smarts: "[CX3]=[CX3]"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1625, 1655], intensity: 1.5}
    vapor: [1630, 1665]
    note: Strengthened by conjugation.
  aromatic acid C-O stretch:
    group: ACID-AROMATIC
    vibration: carboxylic acid C-O stretch
    smarts: "[CX3](=O)[OX2H]"
    envelope: C-O
    strength: strong
    condensed: {core: [1270, 1320], intensity: 5}
    vapor: [1165, 1205]
    note: Higher than in alkanoic acids.
  amino acid NH3+ bend:
    group: AMINO-ACID
    vibration: NH3+ symmetric bend
    envelope: N-H bend
    strength: strong
    condensed: [1485, 1535]
    vapor: none
    note: The antisymmetric bend is a shoulder near 1620.
  amino acid NH3+ stretch:
    group: AMINO-ACID
    vibration: NH3+ stretch
    envelope: X-H stretch
    strength: medium
    condensed: [3000, 3150]
    vapor: none
    note: Very broad, with a tail down to 2500.
  amino acid CO2- antisymmetric stretch:
    group: AMINO-ACID
    vibration: carboxylate antisymmetric stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1560, 1620], intensity: 6}
    vapor: none
    note: Of the zwitterion.
  amino acid CO2- symmetric stretch:
    group: AMINO-ACID
    vibration: carboxylate symmetric stretch
    envelope: C-O
    strength: strong
    condensed: [1390, 1425]
    vapor: none
    note: Of the zwitterion.
