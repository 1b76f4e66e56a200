# Bands for rules/esters.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  ester C=O stretch:
    group: ESTER
    envelope: C=O
    strength: strong
    condensed: [1710, 1785]
    vapor: {core: [1735, 1820], intensity: 1}
    note: Low when conjugated; high in aryl, vinyl and α-halo esters and five-membered lactones.
  ester acyl C-O stretch:
    group: ESTER
    vibration: ester C-O stretch
    envelope: C-O
    strength: strong
    condensed: [1150, 1310]
    vapor: {core: [1140, 1310], intensity: 1.5}
    note: Wide, and often as strong as the C=O stretch.
  saturated ester C=O stretch:
    group: ESTER-SATURATED
    vibration: ester C=O stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C=O
    strength: strong
    condensed: [1728, 1755]
    vapor: [1748, 1778]
    note: Some 25 cm-1 above a dialkyl ketone.
  formate C=O stretch:
    group: ESTER-FORMATE
    vibration: ester C=O stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C=O
    strength: strong
    condensed: [1715, 1732]
    vapor: [1738, 1758]
    note: Lower than in other saturated esters.
  acetate C-O stretch:
    group: ESTER-ACETATE
    envelope: C-O
    strength: strong
    condensed: [1225, 1260]
    vapor: [1220, 1250]
    note: The acetate band; near 1200 in aryl and vinyl acetates.
  propionate C-O stretch:
    group: ESTER-PROPIONATE
    vibration: ester C-O stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C-O
    strength: strong
    condensed: [1178, 1205]
    vapor: [1175, 1200]
    note: A little above that of longer acids.
  methyl ester CH3 bend:
    group: ESTER-METHYL
    vibration: O-CH3 symmetric bend
    smarts: "[CH3][OX2]"
    envelope: C-H bend
    strength: medium
    condensed: [1430, 1442]
    vapor: [1433, 1448]
    note: The symmetric bend, raised by the oxygen; sharp.
  ethyl ester O-C-C stretch:
    group: ESTER-ETHYL
    vibration: ester O-C stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C-O
    strength: medium
    condensed: [1012, 1048]
    vapor: [1020, 1055]
    note: With weaker bands near 1095 and 860.
  unsaturated ester C=O stretch:
    group: ESTER-UNSATURATED
    vibration: conjugated ester C=O stretch
    smarts: "[c,$([CX3]=[CX3])][#6X3](=O)[#8X2][#6]"
    envelope: C=O
    strength: strong
    condensed: [1700, 1730]
    vapor: [1730, 1750]
    note: With a clear C=C stretch below it.
  acrylate =CH2 twist:
    group: ACRYLATE
    envelope: out-of-plane
    strength: medium
    condensed: {core: [805, 820], intensity: 0.3}
    note: Sharp; used to follow the cure of acrylic resins.
  aromatic ester C-O stretch:
    group: ESTER-AROMATIC
    vibration: ester C-O stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C-O
    strength: strong
    condensed: [1245, 1315]
    vapor: [1240, 1310]
    note: Higher than in aliphatic esters; a second band lies near 1110.
  phthalate ring doublet:
    group: PHTHALATE
    vibration: aromatic ring stretch
    smarts: "a"
    envelope: ring stretch
    strength: weak
    condensed: [1575, 1605]
    note: Two small bands of equal height, near 1600 and 1580.
  aryl ester C=O stretch:
    group: ESTER-PHENOLIC
    vibration: aryl or vinyl ester C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1755, 1785]
    vapor: [1780, 1805]
    note: Of aryl and vinyl alkanoates; aryl benzoates lie near 1735.
  α-halo ester C=O stretch:
    group: ESTER-ALPHA-HALO
    vibration: ester C=O stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C=O
    strength: strong
    condensed: [1755, 1795]
    vapor: [1775, 1815]
    note: Trifluoroacetates are highest.
  five-membered lactone C=O stretch:
    group: LACTONE-GAMMA
    envelope: C=O
    strength: strong
    condensed: [1755, 1795]
    vapor: [1792, 1830]
    note: A conjugated C=C lowers it and may split it.
  coumarin C=C stretch:
    group: COUMARIN
    vibration: pyrone ring C=C stretch
    envelope: ring stretch
    strength: medium
    condensed: [1598, 1645]
    note: With a second ring band near 1570.
  ester C=O stretch, usual range:
    group: ESTER
    vibration: ester C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1720, 1750], intensity: 6}
    vapor: {core: [1745, 1770], intensity: 2}
    note: Of most esters that have no strain, conjugation or α halogen.
  chelated ester C=O stretch:
    group: ESTER
    vibration: ester C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1670, 1695], intensity: 5}
    atr: {core: [1680, 1695], intensity: 5}
    vapor: {core: [1680, 1705], intensity: 5}
    note: Hydrogen-bonded to an ortho O-H or NH2.
  ester alkyl C-O stretch:
    group: ESTER
    vibration: ester O-C stretch
    envelope: C-O
    strength: strong
    condensed: {core: [1010, 1140], intensity: 5}
    vapor: {core: [1010, 1140], intensity: 0.5}
    note: Of the alcohol side; weaker than the acyl C-O stretch.
  acetate CH3 bend:
    group: ESTER-ACETATE
    vibration: CH3 symmetric bend
    smarts: "[CH3]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1365, 1380], intensity: 1.5}
    note: Stronger than in an alkyl group.
  unsaturated ester C=C stretch:
    group: ESTER-UNSATURATED
    vibration: C=C stretch
    smarts: "[CX3]=[CX3]"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1625, 1660], intensity: 0.5}
    note: Strengthened by conjugation.
  aromatic ester C=O stretch:
    group: ESTER-AROMATIC
    vibration: conjugated ester C=O stretch
    smarts: "[c,$([CX3]=[CX3])][#6X3](=O)[#8X2][#6]"
    envelope: C=O
    strength: strong
    condensed: [1680, 1730]
    vapor: [1725, 1750]
    note: Some 20 cm-1 below a saturated ester.
  phthalate O-C stretch:
    group: PHTHALATE
    vibration: ester O-C stretch
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#8X2][#6;!$([#6]=O)]"
    envelope: C-O
    strength: strong
    condensed: [1115, 1135]
    note: With a partner near 1075.
  lactone C=O stretch:
    group: LACTONE
    envelope: C=O
    strength: strong
    condensed: [1755, 1795]
    vapor: [1790, 1830]
    note: Of five-membered rings; larger ones absorb where open esters do.
