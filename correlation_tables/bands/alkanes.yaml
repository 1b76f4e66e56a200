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
  gem-dimethyl umbrella doublet:
    group: GEM-DIMETHYL
    strength: medium
    condensed: [1360, 1395]
    note: Two bands, as in isopropyl.
  ethyl CH2 rock:
    group: ETHYL
    strength: weak
    condensed: [735, 790]
    note: Highest for ethyl, and lower for propyl and butyl.
  aryl methyl C-H stretch:
    group: METHYL-AROMATIC
    strength: medium
    condensed: [2915, 2932]
    vapor: [2922, 2945]
    note: Lies at the methylene position, although there is no methylene.
  acetyl umbrella bend:
    group: ACETYL
    strength: strong
    condensed: [1350, 1380]
    note: Lowest in methyl ketones and highest in acetates.
  NCH3 symmetric stretch:
    group: N-METHYL
    strength: medium
    condensed: [2760, 2820]
    vapor: [2765, 2825]
    note: Lost when the lone pair is protonated or drawn into an amide.
  chain CH2 rock:
    group: METHYLENE-CHAIN
    strength: weak
    condensed: [715, 732]
    note: Four or more methylenes; a doublet in crystalline chains.
  active CH2 scissors:
    group: METHYLENE-ACTIVE
    strength: medium
    condensed: [1402, 1435]
    note: Next to a carbonyl or a nitrile.
  cyclopropyl CH2 stretch:
    group: CYCLOPROPANE
    strength: medium
    condensed: [3065, 3100]
    vapor: [3070, 3110]
    note: As high as an alkene's, with no C=C stretch.
  cyclopropane ring deformation:
    group: CYCLOPROPANE
    strength: medium
    condensed: [1005, 1050]
    note: Useful only where no C-O stretch covers it.
  cyclopentane CH2 stretch:
    group: CYCLOPENTANE
    strength: strong
    condensed: [2945, 2965]
    vapor: [2950, 2972]
    note: Raised by ring strain to the methyl position.
  cyclohexane CH2 scissors:
    group: CYCLOHEXANE
    strength: medium
    condensed: [1444, 1456]
    vapor: [1448, 1462]
    note: Sharper and lower than in an open chain.
