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
    condensed: {core: [2890, 3005], edge: [2860, 3020], intensity: 0.15}
    vapor: {core: [2930, 3015], edge: [2905, 3030], intensity: 0.15}
    note: The stretches of methyl as a whole, which seldom stand clear of the other alkyl stretches.
  CH3 antisymmetric stretch:
    group: METHYL
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2955, 2980], intensity: 3}
    atr: {core: [2955, 2980], intensity: 5}
    vapor: {core: [2965, 3005], intensity: 2}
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
    condensed: {core: [1435, 1470], intensity: 0.5}
    atr: {core: [1430, 1470], intensity: 0.5}
    vapor: {core: [1440, 1490], intensity: 0.7}
    note: Overlaps the scissors of methylene.
  CH3 umbrella bend:
    group: METHYL
    envelope: C-H bend
    strength: medium
    condensed: {core: [1365, 1380], intensity: 0.5}
    vapor: {core: [1370, 1405], intensity: 0.3}
    note: For methyl on carbon; split when two or three methyls share one carbon.
  methylene C-H stretch:
    group: METHYLENE
    vibration: sp3 C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: variable
    condensed: {core: [2850, 3000], edge: [2820, 3015]}
    vapor: {core: [2880, 2995], edge: [2875, 3000], intensity: 0.3}
    note: The stretches of methylene as a whole, which seldom stand clear of those of methyl.
  CH2 antisymmetric stretch:
    group: METHYLENE
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2905, 2940], intensity: 2}
    atr: {core: [2905, 2940], intensity: 5}
    vapor: {core: [2925, 2950], intensity: 6}
    note: The strongest band of long chains and saturated rings.
  CH2 symmetric stretch:
    group: METHYLENE
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2845, 2865], intensity: 3}
    vapor: {core: [2845, 2890], intensity: 3}
    note: Higher in short chains and next to oxygen.
  CH2 scissors:
    group: METHYLENE
    envelope: C-H bend
    strength: medium
    condensed: {core: [1445, 1475], intensity: 0.5}
    vapor: {core: [1435, 1475], intensity: 0.3}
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
    condensed: {core: [2950, 2980], intensity: 6}
    vapor: {core: [2960, 2970], edge: [2955, 2975], intensity: 8}
    note: Two methyls make it the strongest of the C-H stretches.
  isopropyl skeletal stretch:
    group: ISOPROPYL
    envelope: C-O
    strength: weak
    condensed: {core: [1170, 1185], intensity: 0.5}
    atr: {core: [1160, 1185], intensity: 0.5}
    vapor: {core: [1160, 1180], intensity: 0.15}
    note: Has a shoulder near 1145.
  tert-butyl umbrella bend:
    group: TERT-BUTYL
    vibration: tert-butyl CH3 umbrella bend
    envelope: C-H bend
    strength: strong
    condensed: {core: [1355, 1370], intensity: 0.7}
    atr: {core: [1355, 1370], intensity: 0.3}
    vapor: {core: [1365, 1375], intensity: 0.5}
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
    condensed: {core: [1235, 1265], intensity: 2}
    vapor: {core: [1230, 1265], intensity: 0.2}
    note: A second skeletal band lies near 1200.
  OCH3 symmetric stretch:
    group: METHOXY
    envelope: C-H stretch
    strength: weak
    condensed: [2820, 2845]
    atr: [2830, 2845]
    vapor: {core: [2820, 2870], intensity: 0.15}
    note: Sharp, below the other alkyl stretches; highest and weakest in methyl esters.
  OCH3 antisymmetric stretch:
    group: METHOXY
    envelope: C-H stretch
    strength: weak
    condensed: [2995, 3015]
    vapor: [3000, 3015]
    note: The C-H bond in the C-O-C plane is the stiffest.
  OCH3 bend:
    group: METHOXY
    envelope: C-H bend
    strength: medium
    condensed: {core: [1435, 1465], intensity: 3}
    vapor: {core: [1440, 1470], intensity: 0.5}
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
    condensed: {core: [2955, 2995], intensity: 1.5}
    vapor: {core: [2965, 2995], edge: [2960, 3000], intensity: 1}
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
    condensed: {core: [2915, 2925], intensity: 0.5}
    vapor: {core: [2930, 2940], intensity: 0.3}
    note: Lies at the methylene position, although there is no methylene.
  acetyl umbrella bend:
    group: ACETYL
    vibration: acetyl CH3 umbrella bend
    envelope: C-H bend
    strength: strong
    condensed: [1355, 1375]
    vapor: {core: [1360, 1375], intensity: 1}
    note: Lowest in methyl ketones and highest in acetates.
  NCH3 symmetric stretch:
    group: N-METHYL
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2765, 2815], intensity: 2}
    vapor: {core: [2780, 2830], edge: [2775, 2835], intensity: 0.3}
    note: Lost when the lone pair is protonated or drawn into an amide.
  chain CH2 rock:
    group: METHYLENE-CHAIN
    vibration: CH2 rock
    smarts: "[CX4H2]"
    strength: weak
    condensed: [718, 730]
    vapor: {core: [720, 735], intensity: 0.15}
    note: Four or more methylenes; a doublet in crystalline chains.
  chain CH2 stretch:
    group: METHYLENE-CHAIN
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2915, 2935], intensity: 8}
    vapor: {core: [2930, 2940], edge: [2925, 2945], intensity: 6}
    note: Outgrows the methyl stretch as the chain lengthens.
  active CH2 scissors:
    group: METHYLENE-ACTIVE
    vibration: α-CH2 scissors
    envelope: C-H bend
    strength: medium
    condensed: {core: [1410, 1425], intensity: 0.7}
    vapor: {core: [1415, 1440], intensity: 0.3}
    note: Next to a carbonyl or a nitrile.
  cyclopropyl CH2 stretch:
    group: CYCLOPROPANE
    vibration: cyclopropyl C-H stretch
    envelope: C-H stretch
    strength: medium
    condensed: {core: [3060, 3090], intensity: 0.2}
    vapor: [3075, 3105]
    note: As high as an alkene's, with no C=C stretch.
  cyclopropane ring deformation:
    group: CYCLOPROPANE
    strength: medium
    condensed: {core: [1010, 1045], intensity: 2}
    vapor: {core: [1010, 1045], intensity: 0.5}
    note: Useful only where no C-O stretch covers it.
  cyclopentane CH2 stretch:
    group: CYCLOPENTANE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: [2935, 2975]
    vapor: {core: [2955, 2965], intensity: 6}
    note: Raised by ring strain to the methyl position.
  cyclohexane CH2 scissors:
    group: CYCLOHEXANE
    vibration: CH2 scissors
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: [1445, 1455]
    vapor: {core: [1455, 1465], edge: [1450, 1470], intensity: 0.3}
    note: Sharper and lower than in an open chain.
  cyclohexane CH2 stretch:
    group: CYCLOHEXANE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2920, 2950], intensity: 5}
    vapor: {core: [2920, 2955], intensity: 5}
    note: The ring is free of strain, so the band lies where a chain's does.
  CH3 Fermi resonance band:
    group: METHYL
    vibration: CH3 stretch in Fermi resonance
    envelope: C-H stretch
    strength: weak
    condensed: [2930, 2945]
    atr: [2935, 2945]
    vapor: {core: [2930, 2950], intensity: 0.15}
    note: The overtone of the antisymmetric bend, which borrows intensity from the symmetric stretch.
  CH3 stretch beside O or C=O:
    group: METHYL
    vibration: CH3 antisymmetric stretch
    envelope: C-H stretch
    strength: weak
    condensed: [2975, 3010]
    atr: [2970, 3010]
    vapor: [3000, 3015]
    note: An electronegative or unsaturated neighbour stiffens one of the C-H bonds.
  CH2 stretch beside a polar group:
    group: METHYLENE
    vibration: sp3 C-H stretch
    smarts: "[CX4;!H0]"
    envelope: C-H stretch
    strength: variable
    condensed: [2965, 2990]
    vapor: [2970, 2995]
    note: Oxygen, halogen or a C=O lifts the stretch of CH2, and that of the CH3 in an ethyl group.
  OCH2 symmetric stretch:
    group: METHYLENE
    vibration: CH2 symmetric stretch
    envelope: C-H stretch
    strength: variable
    condensed: [2865, 2895]
    vapor: [2870, 2905]
    note: Beside oxygen it lies above that of a chain.
