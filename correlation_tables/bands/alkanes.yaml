# Bands of alkyl groups. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  CH3 antisymmetric stretch:
    group: METHYL
    strength: strong
    condensed: [2950, 2990]
    vapor: [2955, 2995]
    note: Weaker and higher when the methyl is on oxygen or next to a carbonyl.
  CH3 umbrella bend:
    group: METHYL
    strength: medium
    condensed: [1355, 1395]
    vapor: [1360, 1400]
    note: For methyl on carbon; split when two or three methyls share one carbon.
  CH2 antisymmetric stretch:
    group: METHYLENE
    strength: strong
    condensed: [2910, 2945]
    vapor: [2920, 2955]
    note: The strongest band of long chains and saturated rings.
  CH2 scissors:
    group: METHYLENE
    strength: medium
    condensed: [1440, 1475]
    note: Overlaps the antisymmetric bend of methyl.
