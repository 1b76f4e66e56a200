# Bands for rules/aldehydes_ketones.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  aldehyde C-H stretch, lower:
    group: ALDEHYDE
    vibration: aldehyde C-H stretch
    strength: strong
    condensed: {core: [2695, 2790], intensity: 0.3}
    vapor: {core: [2690, 2770], intensity: 0.2}
    note: The telling half of the Fermi doublet, below other C-H stretches.
  aldehyde C-H stretch, upper:
    group: ALDEHYDE
    vibration: aldehyde C-H stretch
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2805, 2840], edge: [2790, 2860], intensity: 0.5}
    vapor: {core: [2790, 2840], intensity: 0.5}
    note: Often a shoulder on the CH2 stretches.
  aldehyde C=O stretch:
    group: ALDEHYDE
    envelope: C=O
    strength: strong
    condensed: [1650, 1735]
    vapor: [1680, 1755]
    note: Saturated at the top of the range, conjugated or chelated at the bottom.
  ketone C=O stretch:
    group: KETONE
    envelope: C=O
    strength: strong
    condensed: {core: [1635, 1750], intensity: 4}
    vapor: {core: [1645, 1765], intensity: 1.5}
    note: Conjugation lowers it and a small ring raises it.
  saturated aldehyde C=O stretch:
    group: ALDEHYDE-SATURATED
    vibration: aldehyde C=O stretch
    smarts: "[CX3H1](=O)[#6]"
    envelope: C=O
    strength: strong
    condensed: [1718, 1742]
    vapor: [1736, 1768]
    note: About 15 cm-1 above a dialkyl ketone.
  enal C=O stretch:
    group: ALDEHYDE-UNSATURATED
    vibration: conjugated aldehyde C=O stretch
    smarts: "[CX3H1](=O)[c,$([CX3]=[CX3])]"
    envelope: C=O
    strength: strong
    condensed: [1665, 1705]
    vapor: [1692, 1725]
    note: With a C=C stretch below it.
  aromatic aldehyde C=O stretch:
    group: ALDEHYDE-AROMATIC
    vibration: conjugated aldehyde C=O stretch
    smarts: "[CX3H1](=O)[c,$([CX3]=[CX3])]"
    envelope: C=O
    strength: strong
    condensed: [1650, 1705]
    vapor: [1670, 1730]
    note: Lowest with an ortho O-H or a para donor.
  dialkyl ketone C=O stretch:
    group: KETONE-SATURATED
    vibration: ketone C=O stretch
    smarts: "[#6][#6X3](=O)[#6]"
    envelope: C=O
    strength: strong
    condensed: [1705, 1750]
    vapor: [1725, 1775]
    note: Near 1715 in liquids; the top of the range is for five-membered rings.
  methyl ketone CH3 bend:
    group: KETONE-METHYL
    vibration: CH3 symmetric bend
    smarts: "[CH3]"
    envelope: C-H bend
    strength: strong
    condensed: {core: [1352, 1366], intensity: 2}
    vapor: {core: [1352, 1370], intensity: 1.5}
    note: Lower and much stronger than in an alkane.
  enone C=O stretch:
    group: KETONE-UNSATURATED
    vibration: conjugated ketone C=O stretch
    smarts: "[#6][#6X3](=O)[c,$([CX3]=[CX3])]"
    envelope: C=O
    strength: strong
    condensed: [1650, 1700]
    vapor: [1675, 1715]
    note: With a C=C stretch 30 to 80 cm-1 below it.
  aryl ketone C=O stretch:
    group: KETONE-ARYL
    vibration: conjugated ketone C=O stretch
    smarts: "[#6][#6X3](=O)[c,$([CX3]=[CX3])]"
    envelope: C=O
    strength: strong
    condensed: [1668, 1702]
    vapor: [1692, 1720]
    note: An ortho O-H or NH2 lowers it by 40 cm-1 or more.
  diaryl ketone C=O stretch:
    group: KETONE-DIARYL
    vibration: conjugated ketone C=O stretch
    smarts: "[#6][#6X3](=O)[c,$([CX3]=[CX3])]"
    envelope: C=O
    strength: strong
    condensed: [1630, 1670]
    vapor: [1665, 1685]
    note: Fluorenones lie 50 cm-1 higher, from ring strain.
  cyclobutanone C=O stretch:
    group: KETONE-4-RING
    envelope: C=O
    strength: strong
    condensed: [1770, 1795]
    vapor: [1798, 1822]
    note: Some 65 cm-1 above an open-chain ketone.
  cyclopentanone C=O stretch:
    group: KETONE-5-RING
    envelope: C=O
    strength: strong
    condensed: [1732, 1755]
    vapor: [1755, 1778]
    note: Some 30 cm-1 above an open-chain ketone.
  cyclohexanone C=O stretch:
    group: KETONE-6-RING
    vibration: ketone C=O stretch
    smarts: "[#6][#6X3](=O)[#6]"
    envelope: C=O
    strength: strong
    condensed: [1702, 1725]
    vapor: [1728, 1745]
    note: The same as in open chains.
  α-halo ketone C=O stretch:
    group: KETONE-ALPHA-HALO
    vibration: ketone C=O stretch
    smarts: "[#6][#6X3](=O)[#6]"
    envelope: C=O
    strength: strong
    condensed: [1722, 1790]
    vapor: [1742, 1810]
    note: Of aliphatic ketones; phenacyl halides lie 30 cm-1 lower.
  enolised diketone stretch:
    group: DIKETONE-BETA
    vibration: enol C=O and C=C stretch
    envelope: C=O
    strength: strong
    condensed: [1560, 1640]
    vapor: [1590, 1645]
    note: C=O and C=C together; far wider than a ring stretch.
  quinone C=O stretch:
    group: QUINONE
    envelope: C=O
    strength: strong
    condensed: [1645, 1685]
    vapor: [1670, 1700]
    note: A neighbouring O-H or NH2 lowers it to about 1620.
  aldehyde C-H bend:
    group: ALDEHYDE
    envelope: C-H bend
    strength: medium
    condensed: {core: [1385, 1405], intensity: 0.7}
    vapor: {core: [1375, 1400], intensity: 0.3}
    note: Its overtone splits the C-H stretch.
  conjugated ketone C=O stretch:
    group: KETONE
    vibration: ketone C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1655, 1685], intensity: 6}
    vapor: {core: [1675, 1715], intensity: 1.5}
    note: Beside a ring or a C=C.
  chelated ketone C=O stretch:
    group: KETONE
    vibration: ketone C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1600, 1645], intensity: 6}
    vapor: {core: [1620, 1660], intensity: 6}
    note: Hydrogen-bonded within the molecule, as in enols and ortho-hydroxy ketones.
  ketone C-CO-C stretch:
    group: KETONE
    envelope: C-O
    strength: medium
    condensed: {core: [1110, 1300], intensity: 1.5}
    note: Below 1230 in dialkyl ketones, and above it in aryl ketones.
  ketone C=O overtone:
    group: KETONE
    vibration: C=O overtone
    smarts: "[#6X3]=[OX1]"
    strength: weak
    condensed: {core: [3320, 3440], intensity: 0.15}
    vapor: {core: [3330, 3470], intensity: 0.15}
    note: Faint and narrow, unlike an O-H stretch.
  ketone α-CH2 bend:
    group: KETONE-SATURATED
    vibration: CH2 scissoring beside C=O
    smarts: "[CH2][CX3]=O"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1405, 1430], intensity: 0.5}
    note: Some 50 cm-1 below that of other CH2 groups.
  enal C=C stretch:
    group: ALDEHYDE-UNSATURATED
    vibration: C=C stretch
    smarts: "[CX3]=[CX3]"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1620, 1650], intensity: 0.7}
    note: Strengthened by conjugation.
  aromatic aldehyde aryl-C stretch:
    group: ALDEHYDE-AROMATIC
    vibration: aryl-carbonyl C-C stretch
    smarts: "c[CX3]=O"
    strength: medium
    condensed: {core: [1160, 1230], intensity: 1.5}
    note: Near 1205 in benzaldehyde.
  enone C=C stretch:
    group: KETONE-UNSATURATED
    vibration: C=C stretch
    smarts: "[CX3]=[CX3]"
    envelope: ring stretch
    strength: medium
    condensed: [1605, 1645]
    note: Nearly as strong as the C=O stretch in s-cis enones.
  aryl ketone aryl-C stretch:
    group: KETONE-ARYL
    vibration: aryl-carbonyl C-C stretch
    smarts: "c[#6X3]=O"
    strength: strong
    condensed: [1210, 1285]
    note: Near 1265 in acetophenones, and 1220 with longer chains.
  diaryl ketone C-CO-C stretch:
    group: KETONE-DIARYL
    vibration: aryl-carbonyl C-C stretch
    smarts: "c[#6X3]=O"
    strength: strong
    condensed: {core: [1265, 1320], intensity: 5}
    note: Near 1280 in benzophenone.
  open-chain ketone C=O stretch:
    group: KETONE
    vibration: ketone C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1705, 1720]
    atr: [1710, 1720]
    vapor: [1725, 1740]
    note: Of unstrained dialkyl ketones.
