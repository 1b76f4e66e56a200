# Bands of aldehydes and ketones, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  aldehyde C-H stretch, lower:
    group: ALDEHYDE
    strength: medium
    condensed: [2690, 2775]
    vapor: [2680, 2760]
    note: The telling half of the Fermi doublet, below other C-H stretches.
  aldehyde C-H stretch, upper:
    group: ALDEHYDE
    strength: medium
    condensed: [2800, 2870]
    vapor: [2785, 2850]
    note: Often a shoulder on the CH2 stretches.
  aldehyde C=O stretch:
    group: ALDEHYDE
    strength: strong
    condensed: [1650, 1740]
    vapor: [1680, 1765]
    note: Saturated at the top of the range, conjugated or chelated at the bottom.
  ketone C=O stretch:
    group: KETONE
    strength: strong
    condensed: [1635, 1750]
    vapor: [1660, 1770]
    note: Conjugation lowers it and a small ring raises it.
  saturated aldehyde C=O stretch:
    group: ALDEHYDE-SATURATED
    strength: strong
    condensed: [1718, 1742]
    vapor: [1736, 1768]
    note: About 15 cm-1 above a dialkyl ketone.
  enal C=O stretch:
    group: ALDEHYDE-UNSATURATED
    strength: strong
    condensed: [1665, 1705]
    vapor: [1692, 1725]
    note: With a C=C stretch below it.
  aromatic aldehyde C=O stretch:
    group: ALDEHYDE-AROMATIC
    strength: strong
    condensed: [1645, 1715]
    vapor: [1670, 1735]
    note: Lowest with an ortho O-H or a para donor.
  dialkyl ketone C=O stretch:
    group: KETONE-SATURATED
    strength: strong
    condensed: [1700, 1752]
    vapor: [1720, 1775]
    note: Near 1715 in liquids; the top of the range is for five-membered rings.
  methyl ketone CH3 bend:
    group: KETONE-METHYL
    strength: strong
    condensed: [1350, 1368]
    vapor: [1348, 1376]
    note: Lower and much stronger than in an alkane.
  enone C=O stretch:
    group: KETONE-UNSATURATED
    strength: strong
    condensed: [1650, 1700]
    vapor: [1675, 1715]
    note: With a C=C stretch 30 to 80 cm-1 below it.
  aryl ketone C=O stretch:
    group: KETONE-ARYL
    strength: strong
    condensed: [1668, 1702]
    vapor: [1692, 1720]
    note: An ortho O-H or NH2 lowers it by 40 cm-1 or more.
  diaryl ketone C=O stretch:
    group: KETONE-DIARYL
    strength: strong
    condensed: [1630, 1678]
    vapor: [1665, 1692]
    note: Fluorenones lie 50 cm-1 higher, from ring strain.
  cyclobutanone C=O stretch:
    group: KETONE-4-RING
    strength: strong
    condensed: [1770, 1795]
    vapor: [1798, 1822]
    note: Some 65 cm-1 above an open-chain ketone.
  cyclopentanone C=O stretch:
    group: KETONE-5-RING
    strength: strong
    condensed: [1732, 1755]
    vapor: [1755, 1778]
    note: Some 30 cm-1 above an open-chain ketone.
  cyclohexanone C=O stretch:
    group: KETONE-6-RING
    strength: strong
    condensed: [1702, 1725]
    vapor: [1728, 1745]
    note: The same as in open chains.
  α-halo ketone C=O stretch:
    group: KETONE-ALPHA-HALO
    strength: strong
    condensed: [1722, 1790]
    vapor: [1742, 1810]
    note: Of aliphatic ketones; phenacyl halides lie 30 cm-1 lower.
  enolised diketone stretch:
    group: DIKETONE-BETA
    strength: strong
    condensed: [1560, 1640]
    vapor: [1590, 1645]
    note: C=O and C=C together; far wider than a ring stretch.
  quinone C=O stretch:
    group: QUINONE
    strength: strong
    condensed: [1645, 1685]
    vapor: [1670, 1700]
    note: A neighbouring O-H or NH2 lowers it to about 1620.
