# Bands of alkyl groups. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  methyl C-H stretch:
    group: METHYL
    vibration: sp3 C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: variable
    condensed: {core: [2915, 3000], intensity: 0.5}
    vapor: {core: [2925, 3010], intensity: 0.7}
    note: The stretches of methyl as a whole, which seldom stand clear of the other alkyl stretches.
  CH3 antisymmetric stretch:
    group: METHYL
    envelope: C-H stretch
    strength: medium
    condensed: [2950, 2990]
    vapor: {core: [2960, 2995], intensity: 2}
    note: Weaker and higher when the methyl is on oxygen or next to a carbonyl.
  CH3 symmetric stretch:
    group: METHYL
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2865, 2885], intensity: 0.5}
    vapor: {core: [2875, 2895], intensity: 0.5}
    note: For methyl on saturated carbon.
  CH3 antisymmetric bend:
    group: METHYL
    envelope: C-H bend
    strength: medium
    condensed: [1435, 1470]
    vapor: {core: [1440, 1480], intensity: 0.5}
    note: Overlaps the scissors of methylene.
  CH3 umbrella bend:
    group: METHYL
    envelope: C-H bend
    strength: medium
    condensed: [1360, 1385]
    vapor: {core: [1365, 1395], intensity: 0.7}
    note: For methyl on carbon; split when two or three methyls share one carbon.
  methylene C-H stretch:
    group: METHYLENE
    vibration: sp3 C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: variable
    condensed: {core: [2850, 2985], intensity: 0.7}
    vapor: {core: [2865, 2995], intensity: 1}
    note: The stretches of methylene as a whole, which seldom stand clear of those of methyl.
  CH2 antisymmetric stretch:
    group: METHYLENE
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2915, 2940], intensity: 2}
    vapor: {core: [2925, 2950], intensity: 3}
    note: The strongest band of long chains and saturated rings.
  CH2 symmetric stretch:
    group: METHYLENE
    envelope: C-H stretch
    strength: medium
    condensed: [2845, 2865]
    vapor: {core: [2855, 2880], intensity: 1.5}
    note: Higher in short chains and next to oxygen.
  CH2 scissors:
    group: METHYLENE
    envelope: C-H bend
    strength: medium
    condensed: [1440, 1475]
    vapor: {core: [1440, 1475], intensity: 0.5}
    note: Overlaps the antisymmetric bend of methyl.
  isopropyl umbrella doublet:
    group: ISOPROPYL
    vibration: gem-dimethyl CH3 umbrella bend
    smarts: "[CH3][CX4][CH3]"
    envelope: C-H bend
    strength: medium
    condensed: [1365, 1390]
    vapor: {core: [1365, 1395], intensity: 0.7}
    note: Two bands of about equal height.
  isopropyl CH3 stretch:
    group: ISOPROPYL
    vibration: CH3 antisymmetric stretch
    smarts: "[CX4H3]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2955, 2975], intensity: 5}
    vapor: {core: [2960, 2975], intensity: 8}
    note: Two methyls make it the strongest of the C-H stretches.
  isopropyl skeletal stretch:
    group: ISOPROPYL
    envelope: C-O
    strength: weak
    condensed: {core: [1165, 1180], intensity: 0.5}
    vapor: [1160, 1180]
    note: Has a shoulder near 1145.
  tert-butyl umbrella bend:
    group: TERT-BUTYL
    vibration: tert-butyl CH3 umbrella bend
    envelope: C-H bend
    strength: strong
    condensed: {core: [1360, 1370], intensity: 2}
    vapor: {core: [1365, 1375], intensity: 1}
    note: The lower and stronger member of an unequal doublet.
  tert-butyl upper umbrella bend:
    group: TERT-BUTYL
    vibration: tert-butyl CH3 umbrella bend
    envelope: C-H bend
    strength: weak
    condensed: {core: [1390, 1400], intensity: 0.5}
    vapor: [1395, 1405]
    note: The upper and weaker member of the doublet.
  tert-butyl skeletal stretch:
    group: TERT-BUTYL
    envelope: C-O
    strength: medium
    condensed: [1235, 1265]
    vapor: {core: [1235, 1265], intensity: 0.5}
    note: A second skeletal band lies near 1200.
  OCH3 symmetric stretch:
    group: METHOXY
    envelope: C-H stretch
    strength: weak
    condensed: [2820, 2845]
    vapor: [2830, 2860]
    note: Sharp, below the other alkyl stretches; highest and weakest in methyl esters.
  OCH3 antisymmetric stretch:
    group: METHOXY
    envelope: C-H stretch
    strength: weak
    condensed: [2995, 3010]
    vapor: [3000, 3020]
    note: The C-H bond in the C-O-C plane is the stiffest.
  OCH3 bend:
    group: METHOXY
    envelope: C-H bend
    strength: medium
    condensed: [1435, 1465]
    vapor: [1440, 1470]
    note: Oxygen lifts the umbrella bend to join the antisymmetric one.
  gem-dimethyl umbrella doublet:
    group: GEM-DIMETHYL
    vibration: gem-dimethyl CH3 umbrella bend
    smarts: "[CH3][CX4][CH3]"
    envelope: C-H bend
    strength: medium
    condensed: [1360, 1390]
    vapor: {core: [1365, 1395], intensity: 0.7}
    note: Two bands, as in isopropyl.
  ethyl CH3 stretch:
    group: ETHYL
    vibration: CH3 antisymmetric stretch
    smarts: "[CX4H3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2955, 2985], intensity: 2}
    vapor: {core: [2965, 2995], intensity: 3}
    note: Highest in ethoxy groups.
  ethyl CH2 rock:
    group: ETHYL
    vibration: CH2 rock
    smarts: "[CX4H2]"
    strength: weak
    condensed: [735, 790]
    vapor: [735, 790]
    note: Highest for ethyl, and lower for propyl and butyl.
  aryl methyl C-H stretch:
    group: METHYL-AROMATIC
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2915, 2930], intensity: 0.7}
    vapor: [2925, 2940]
    note: Lies at the methylene position, although there is no methylene.
  acetyl umbrella bend:
    group: ACETYL
    vibration: acetyl CH3 umbrella bend
    envelope: C-H bend
    strength: strong
    condensed: [1355, 1375]
    vapor: {core: [1360, 1375], intensity: 2}
    note: Lowest in methyl ketones and highest in acetates.
  NCH3 symmetric stretch:
    group: N-METHYL
    envelope: C-H stretch
    strength: medium
    condensed: [2765, 2815]
    vapor: [2770, 2820]
    note: Lost when the lone pair is protonated or drawn into an amide.
  chain CH2 rock:
    group: METHYLENE-CHAIN
    vibration: CH2 rock
    smarts: "[CX4H2]"
    strength: weak
    condensed: [718, 730]
    vapor: {core: [715, 732], intensity: 0.15}
    note: Four or more methylenes; a doublet in crystalline chains.
  chain CH2 stretch:
    group: METHYLENE-CHAIN
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2915, 2935], intensity: 6}
    vapor: {core: [2930, 2940], intensity: 8}
    note: Outgrows the methyl stretch as the chain lengthens.
  active CH2 scissors:
    group: METHYLENE-ACTIVE
    vibration: CH2 scissors next to C=O or C≡N
    envelope: C-H bend
    strength: medium
    condensed: [1405, 1430]
    vapor: {core: [1410, 1435], intensity: 0.3}
    note: Next to a carbonyl or a nitrile.
  cyclopropyl CH2 stretch:
    group: CYCLOPROPANE
    vibration: cyclopropyl C-H stretch
    envelope: C-H stretch
    strength: medium
    condensed: {core: [3070, 3095], intensity: 0.5}
    vapor: [3075, 3105]
    note: As high as an alkene's, with no C=C stretch.
  cyclopropane ring deformation:
    group: CYCLOPROPANE
    strength: medium
    condensed: [1010, 1045]
    vapor: [1010, 1045]
    note: Useful only where no C-O stretch covers it.
  cyclopentane CH2 stretch:
    group: CYCLOPENTANE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: [2945, 2965]
    vapor: {core: [2955, 2970], intensity: 6}
    note: Raised by ring strain to the methyl position.
  cyclohexane CH2 scissors:
    group: CYCLOHEXANE
    vibration: CH2 scissors
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: [1445, 1455]
    vapor: {core: [1450, 1460], intensity: 0.7}
    note: Sharper and lower than in an open chain.
  cyclohexane CH2 stretch:
    group: CYCLOHEXANE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2920, 2940], intensity: 5}
    vapor: {core: [2930, 2945], intensity: 8}
    note: The ring is free of strain, so the band lies where a chain's does.
