# Bands for rules/amides.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  amide I:
    group: AMIDE
    vibration: amide C=O stretch (amide I)
    envelope: C=O
    strength: strong
    condensed: {core: [1635, 1705], intensity: 4}
    atr: {core: [1635, 1715], intensity: 4}
    vapor: {core: [1660, 1745], intensity: 2}
    solution: [1635, 1710]
    note: The C=O stretch, lowered by donation from the nitrogen and again by hydrogen bonding.
  amide II:
    group: AMIDE-SECONDARY
    vibration: amide N-H bend (amide II)
    smarts: "[#6X3](=O)[#7X3;H1]"
    envelope: N-H bend
    strength: strong
    condensed: [1515, 1570]
    vapor: [1480, 1535]
    solution: [1490, 1550]
    note: N-H bend mixed with C-N stretch in a trans amide; lactams lack it.
  tertiary amide I:
    group: AMIDE-TERTIARY
    vibration: amide C=O stretch (amide I)
    smarts: "[#6X3;$([#6][#6]),$([#6H1])](=O)[#7X3]"
    envelope: C=O
    strength: strong
    condensed: [1625, 1665]
    vapor: [1665, 1700]
    note: Hardly changed by dilution, since there is no N-H to bond to.
  primary amide NH2 scissoring:
    group: AMIDE-PRIMARY
    vibration: amide NH2 bend (amide II)
    smarts: "[#6X3](=O)[NX3H2]"
    envelope: N-H bend
    strength: medium
    condensed: [1610, 1655]
    vapor: [1570, 1610]
    solution: [1580, 1620]
    note: The amide II band of -CONH2; in solids often only a shoulder on amide I.
  amide III:
    group: AMIDE-SECONDARY
    vibration: amide C-N stretch (amide III)
    smarts: "[#6X3](=O)[#7X3;H1]"
    envelope: C-O
    strength: medium
    condensed: [1230, 1335]
    vapor: [1195, 1315]
    note: The other mixture of C-N stretch and N-H bend; highest in anilides.
  γ-lactam C=O stretch:
    group: LACTAM-GAMMA
    envelope: C=O
    strength: strong
    condensed: [1670, 1720]
    vapor: [1720, 1770]
    note: Some 35 cm-1 above a six-membered lactam.
  β-lactam C=O stretch:
    group: LACTAM-BETA
    envelope: C=O
    strength: strong
    condensed: [1730, 1790]
    vapor: [1780, 1830]
    note: Highest when the ring is fused, as in penicillins.
  out-of-phase imide C=O stretch:
    group: IMIDE
    vibration: imide antisymmetric C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1690, 1745]
    vapor: [1720, 1780]
    note: The stronger of the two imide bands; in anhydrides both lie some 60 cm-1 higher.
  in-phase imide C=O stretch:
    group: IMIDE-5-RING
    vibration: imide symmetric C=O stretch
    smarts: "[#6X3](=O)[#7X3][#6X3]=O"
    envelope: C=O
    strength: medium
    condensed: [1760, 1795]
    vapor: [1780, 1825]
    note: Sharp, and much weaker than the band below it.
  urea C=O stretch:
    group: UREA
    envelope: C=O
    strength: strong
    condensed: {core: [1615, 1725], intensity: 5}
    vapor: [1670, 1760]
    note: Lowest in N,N'-dialkylureas; higher in rings and beside another acyl group.
  dialkylurea C=O stretch:
    group: UREA
    vibration: urea C=O stretch
    envelope: C=O
    strength: strong
    condensed: [1615, 1640]
    vapor: none
    note: Among the lowest of all C=O stretches in the solid.
  carbamate C=O stretch:
    group: CARBAMATE
    envelope: C=O
    strength: strong
    condensed: [1680, 1755]
    vapor: {core: [1725, 1785], intensity: 6}
    note: Between an amide's and an ester's.
  amide N-H stretch:
    group: AMIDE-SECONDARY
    smarts: "[#6X3](=O)[#7X3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: [3240, 3350]
    vapor: {core: [3430, 3490], intensity: 0.3}
    solution: {core: [3400, 3470], intensity: 0.5}
    note: Of a trans amide; hydrogen bonds lower it by 150 cm-1.
  amide II overtone:
    group: AMIDE-SECONDARY
    smarts: "[#6X3](=O)[#7X3;H1]"
    strength: weak
    condensed: [3060, 3110]
    vapor: none
    note: In Fermi resonance with the N-H stretch.
  amide C-N stretch:
    group: AMIDE
    smarts: "[#6X3](=O)[#7X3]"
    envelope: C-O
    strength: medium
    condensed: {core: [1380, 1430], intensity: 4}
    atr: {core: [1380, 1430], intensity: 8}
    vapor: {core: [1340, 1425], intensity: 4}
    note: Of primary and tertiary amides and lactams.
  primary amide NH2 antisymmetric stretch:
    group: AMIDE-PRIMARY
    vibration: amide NH2 antisymmetric stretch
    smarts: "[#6X3](=O)[NX3H2]"
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3320, 3420], intensity: 2}
    vapor: {core: [3535, 3570], intensity: 0.3}
    solution: {core: [3490, 3540], intensity: 0.5}
    note: Near 3350 in solids.
  primary amide NH2 symmetric stretch:
    group: AMIDE-PRIMARY
    vibration: amide NH2 symmetric stretch
    smarts: "[#6X3](=O)[NX3H2]"
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3150, 3210], intensity: 2}
    vapor: {core: [3415, 3450], intensity: 0.3}
    solution: {core: [3380, 3420], intensity: 0.5}
    note: Near 3180 in solids.
  primary amide NH2 wag:
    group: AMIDE-PRIMARY
    vibration: amide NH2 wag
    strength: medium
    condensed: [600, 720]
    vapor: none
    note: Broad.
  anilide C-N stretch:
    group: ANILIDE
    vibration: aryl C-N stretch
    smarts: "c[#7X3]"
    envelope: C-O
    strength: medium
    condensed: {core: [1295, 1330], intensity: 2}
    note: Mixed with the amide III motion.
  formamide C-H stretch:
    group: FORMAMIDE
    vibration: formyl C-H stretch
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2835, 2885], intensity: 0.5}
    note: Higher than an aldehyde's.
  formamide C-H bend:
    group: FORMAMIDE
    vibration: formyl C-H bend
    envelope: C-H bend
    strength: medium
    condensed: [1380, 1400]
    note: In the plane.
  lactam C=O stretch:
    group: LACTAM
    envelope: C=O
    strength: strong
    condensed: {core: [1660, 1760], intensity: 5}
    vapor: {core: [1710, 1800], intensity: 5}
    note: Rises as the ring shrinks.
  lactam N-H stretch:
    group: LACTAM
    vibration: amide N-H stretch
    smarts: "[#6X3](=O)[#7X3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: [3150, 3230]
    vapor: {core: [3410, 3445], intensity: 0.5}
    note: Of a cis amide.
  hydrazide NH2 stretch:
    group: HYDRAZIDE
    vibration: hydrazide N-H stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3280, 3335], intensity: 2}
    vapor: {core: [3310, 3360], intensity: 0.15}
    note: Weak in the vapour.
  imide in-phase C=O stretch:
    group: IMIDE
    vibration: imide symmetric C=O stretch
    envelope: C=O
    strength: medium
    condensed: {core: [1760, 1810], intensity: 0.5}
    vapor: {core: [1780, 1830], intensity: 0.7}
    note: The upper band of the pair, in rings of any size.
  imide C-N-C stretch:
    group: IMIDE
    envelope: C-O
    strength: medium
    condensed: {core: [1340, 1410], intensity: 3}
    vapor: {core: [1325, 1400], intensity: 1.5}
    note: Strong in N-substituted imides.
  urea amide II:
    group: UREA
    vibration: urea N-H bend (amide II)
    smarts: "[#7X3][#6X3](=O)[#7X3;!H0]"
    envelope: N-H bend
    strength: strong
    condensed: {core: [1565, 1595], intensity: 5}
    vapor: none
    note: Higher than in amides.
  urea N-H stretch:
    group: UREA
    smarts: "[#7X3][#6X3](=O)[#7X3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3320, 3370], intensity: 2}
    vapor: {core: [3440, 3490], intensity: 0.3}
    note: One band in N,N'-disubstituted ureas.
  carbamate C-O stretch:
    group: CARBAMATE
    envelope: C-O
    strength: strong
    condensed: {core: [1210, 1250], intensity: 8}
    vapor: {core: [1190, 1240], intensity: 5}
    note: Mixed with the C-N stretch.
  carbamate O-C stretch:
    group: CARBAMATE
    envelope: C-O
    strength: medium
    condensed: {core: [1030, 1100], intensity: 1.5}
    note: Of the alcohol side.
  carbamate amide II:
    group: CARBAMATE-NH
    vibration: carbamate N-H bend (amide II)
    envelope: N-H bend
    strength: strong
    condensed: {core: [1505, 1550], intensity: 4}
    vapor: {core: [1490, 1530], intensity: 4}
    note: As in secondary amides.
  carbamate N-H stretch:
    group: CARBAMATE-NH
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3280, 3440], intensity: 0.5}
    vapor: {core: [3440, 3490], intensity: 0.3}
    note: Near 3320 when hydrogen-bonded.
  amide free N-H stretch:
    group: AMIDE
    vibration: amide N-H stretch
    smarts: "[#6X3](=O)[#7X3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: none
    vapor: {core: [3410, 3490], intensity: 0.5}
    solution: {core: [3420, 3470], intensity: 0.5}
    note: In vapours and dilute solutions.
  amide bonded N-H stretch:
    group: AMIDE
    vibration: amide N-H stretch
    smarts: "[#6X3](=O)[#7X3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: [3130, 3310]
    atr: {core: [3130, 3310], intensity: 0.5}
    vapor: none
    note: Near 3300 in trans amides, and 3200 in cis and primary ones.
