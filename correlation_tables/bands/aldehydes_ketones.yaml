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
