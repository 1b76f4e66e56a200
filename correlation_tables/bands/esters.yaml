# Bands of esters and lactones, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  ester C=O stretch:
    group: ESTER
    strength: strong
    condensed: [1700, 1780]
    vapor: [1720, 1800]
    note: Low when conjugated; high in aryl, vinyl and α-halo esters and five-membered lactones.
  ester acyl C-O stretch:
    group: ESTER
    strength: strong
    condensed: [1150, 1310]
    vapor: [1140, 1310]
    note: Wide, and often as strong as the C=O stretch.
  saturated ester C=O stretch:
    group: ESTER-SATURATED
    strength: strong
    condensed: [1728, 1755]
    vapor: [1748, 1778]
    note: Some 25 cm-1 above a dialkyl ketone.
  formate C=O stretch:
    group: ESTER-FORMATE
    strength: strong
    condensed: [1715, 1732]
    vapor: [1738, 1758]
    note: Lower than in other saturated esters.
  acetate C-O stretch:
    group: ESTER-ACETATE
    strength: strong
    condensed: [1225, 1260]
    vapor: [1220, 1250]
    note: The acetate band; near 1200 in aryl and vinyl acetates.
  propionate C-O stretch:
    group: ESTER-PROPIONATE
    strength: strong
    condensed: [1178, 1205]
    vapor: [1175, 1200]
    note: A little above that of longer acids.
  methyl ester CH3 bend:
    group: ESTER-METHYL
    strength: medium
    condensed: [1430, 1442]
    vapor: [1433, 1448]
    note: The symmetric bend, raised by the oxygen; sharp.
  ethyl ester O-C-C stretch:
    group: ESTER-ETHYL
    strength: medium
    condensed: [1012, 1048]
    vapor: [1020, 1055]
    note: With weaker bands near 1095 and 860.
  unsaturated ester C=O stretch:
    group: ESTER-UNSATURATED
    strength: strong
    condensed: [1700, 1735]
    vapor: [1732, 1755]
    note: With a clear C=C stretch below it.
  acrylate =CH2 twist:
    group: ACRYLATE
    strength: medium
    condensed: [805, 820]
    note: Sharp; used to follow the cure of acrylic resins.
  aromatic ester C-O stretch:
    group: ESTER-AROMATIC
    strength: strong
    condensed: [1245, 1315]
    vapor: [1240, 1310]
    note: Higher than in aliphatic esters; a second band lies near 1110.
  phthalate ring doublet:
    group: PHTHALATE
    strength: weak
    condensed: [1575, 1605]
    note: Two small bands of equal height, near 1600 and 1580.
  aryl ester C=O stretch:
    group: ESTER-PHENOLIC
    strength: strong
    condensed: [1750, 1785]
    vapor: [1775, 1805]
    note: Of aryl and vinyl alkanoates; aryl benzoates lie near 1735.
  α-halo ester C=O stretch:
    group: ESTER-ALPHA-HALO
    strength: strong
    condensed: [1750, 1795]
    vapor: [1768, 1815]
    note: Trifluoroacetates are highest.
  five-membered lactone C=O stretch:
    group: LACTONE-GAMMA
    strength: strong
    condensed: [1750, 1795]
    vapor: [1792, 1830]
    note: A conjugated C=C lowers it and may split it.
  coumarin C=C stretch:
    group: COUMARIN
    strength: medium
    condensed: [1598, 1645]
    note: With a second ring band near 1570.
