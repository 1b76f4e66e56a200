# Bands of carboxylic acids and their salts, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  acid monomer O-H stretch:
    group: ACID
    strength: medium
    condensed: [3500, 3560]
    vapor: [3550, 3600]
    note: Single molecules only, so in vapours and dilute solutions.
  acid dimer O-H satellites:
    group: ACID
    strength: weak
    condensed: [2500, 2700]
    note: Humps on the flank of the very broad O-H stretch of the dimer.
  acid C=O stretch:
    group: ACID
    strength: strong
    condensed: [1660, 1740]
    vapor: [1745, 1830]
    note: The dimer's in liquids and solids, the single molecule's in the vapour.
  saturated acid C=O stretch:
    group: ACID-SATURATED
    strength: strong
    condensed: [1698, 1740]
    vapor: [1772, 1810]
    note: Of the dimer in liquids and solids, of the single molecule in the vapour.
  unsaturated acid C=O stretch:
    group: ACID-UNSATURATED
    strength: strong
    condensed: [1670, 1710]
    vapor: [1750, 1775]
    note: With a clear C=C stretch below it.
  aromatic acid C=O stretch:
    group: ACID-AROMATIC
    strength: strong
    condensed: [1655, 1705]
    vapor: [1745, 1785]
    note: Lowest with an ortho O-H or NH2.
  α-substituted acid C=O stretch:
    group: ACID-ALPHA-WITHDRAWING
    strength: strong
    condensed: [1722, 1790]
    vapor: [1788, 1835]
    note: Each halogen adds to the rise; trifluoroacetic acid is highest.
  shared-proton stretch, upper:
    group: ACID-PYRIDINE-LIKE
    strength: medium
    condensed: [2300, 2550]
    note: Broad; of O-H bonded to a pyridine nitrogen.
  shared-proton stretch, lower:
    group: ACID-PYRIDINE-LIKE
    strength: medium
    condensed: [1820, 2000]
    note: Broad, where little else but sharp ring overtones absorbs.
  amino acid NH3+ combination band:
    group: AMINO-ACID
    strength: weak
    condensed: [2050, 2170]
    note: The NH3+ bend plus its torsion; typical of zwitterions.
  carboxylate antisymmetric stretch:
    group: CARBOXYLATE
    strength: strong
    condensed: [1540, 1630]
    note: Wide, and usually the strongest band of the salt.
  carboxylate symmetric stretch:
    group: CARBOXYLATE
    strength: strong
    condensed: [1380, 1450]
    note: Weaker than the antisymmetric stretch; the gap depends on the metal.
