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
  isopropyl umbrella doublet:
    group: ISOPROPYL
    strength: medium
    condensed: [1362, 1392]
    vapor: [1365, 1395]
    note: Two bands of about equal height.
  tert-butyl umbrella bend:
    group: TERT-BUTYL
    strength: strong
    condensed: [1358, 1374]
    vapor: [1362, 1378]
    note: The lower and stronger member of an unequal doublet.
  OCH3 symmetric stretch:
    group: METHOXY
    strength: weak
    condensed: [2812, 2850]
    vapor: [2820, 2860]
    note: Sharp, below the other alkyl stretches; highest and weakest in methyl esters.
