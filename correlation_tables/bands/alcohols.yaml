# Bands of alcohols and phenols, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  free O-H stretch:
    group: HYDROXYL
    envelope: X-H stretch
    strength: variable
    condensed: {core: [3590, 3650], intensity: 2}
    atr: {core: [3590, 3640], intensity: 5}
    vapor: {core: [3570, 3680], intensity: 0.3, strength: strong}
    solution: {core: [3570, 3645], intensity: 0.3}
    note: Narrow; seen in vapours, dilute solutions and crowded molecules.
  bonded O-H stretch:
    group: HYDROXYL
    vibration: hydrogen-bonded O-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3180, 3550], intensity: 2}
    vapor: {core: [3160, 3400], intensity: 0.7, strength: medium}
    note: Broad and rounded; water in the sample or the salt absorbs here too.
  alcohol free O-H stretch:
    group: ALCOHOL
    envelope: X-H stretch
    strength: weak
    condensed: {core: [3600, 3645], intensity: 0.5}
    vapor: {core: [3610, 3680], intensity: 0.2}
    note: Falls from primary to tertiary; in liquids only on dilution.
  alcohol C-O stretch:
    group: ALCOHOL
    envelope: C-O
    strength: strong
    condensed: [1000, 1200]
    vapor: {core: [1010, 1180], intensity: 2}
    note: Really an antisymmetric C-C-O stretch, which rises with branching.
  primary alcohol C-O stretch:
    group: ALCOHOL-PRIMARY
    envelope: C-O
    strength: strong
    condensed: [1010, 1075]
    vapor: {core: [1020, 1070], intensity: 2}
    note: Lowest in allylic and benzylic alcohols.
  secondary alcohol C-O stretch:
    group: ALCOHOL-SECONDARY
    envelope: C-O
    strength: strong
    condensed: {core: [1075, 1135], intensity: 2}
    vapor: {core: [1065, 1140], intensity: 0.7}
    note: A ring or an adjoining double bond lowers it into the primary range.
  tertiary alcohol C-O stretch:
    group: ALCOHOL-TERTIARY
    envelope: C-O
    strength: strong
    condensed: [1120, 1210]
    vapor: {core: [1110, 1210], intensity: 1.5}
    note: Overlaps the C-O stretches of ethers and phenols.
  phenol free O-H stretch:
    group: PHENOL
    envelope: X-H stretch
    strength: medium
    condensed: none
    vapor: {core: [3645, 3670], edge: [3635, 3680]}
    solution: {core: [3590, 3620], intensity: 1}
    note: Stronger than an alcohol's; an ortho acceptor lowers it.
  phenol C-O stretch:
    group: PHENOL
    envelope: C-O
    strength: strong
    condensed: {core: [1180, 1280], intensity: 4}
    vapor: [1180, 1290]
    note: Mixed with the O-H bend, and wide when the group is hydrogen-bonded.
  allylic or benzylic C-O stretch:
    group: ALCOHOL-ALLYLIC-BENZYLIC
    vibration: alcohol C-O stretch
    smarts: "[OX2H][CX4]"
    envelope: C-O
    strength: strong
    condensed: [990, 1045]
    vapor: [1000, 1055]
    note: Some 30 cm-1 below that of the saturated alcohol of the same class.
  ring alcohol C-O stretch:
    group: ALCOHOL-CYCLIC
    vibration: alcohol C-O stretch
    smarts: "[OX2H][CX4]"
    envelope: C-O
    strength: strong
    condensed: [1020, 1080]
    vapor: [1030, 1085]
    note: Of an equatorial O-H; an axial one absorbs below 1000.
  diol internal O-H stretch:
    group: DIOL-VICINAL
    vibration: internally bonded O-H stretch
    smarts: "[OX2H]"
    envelope: X-H stretch
    strength: medium
    condensed: none
    vapor: {core: [3590, 3635], intensity: 0.3}
    solution: {core: [3560, 3605], intensity: 0.3}
    note: One O-H bonded to its neighbour; seen in vapours and dilute solutions.
  hindered phenol O-H stretch:
    group: PHENOL-HINDERED
    vibration: phenol free O-H stretch
    smarts: "[OX2H]c"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3600, 3655], intensity: 0.5}
    vapor: {core: [3645, 3685], intensity: 0.5}
    note: Sharp in every state; highest between two tert-butyl groups.
  chelated O-H stretch:
    group: PHENOL-CHELATED
    envelope: X-H stretch
    strength: variable
    condensed: [3050, 3300]
    vapor: [3100, 3350]
    note: Very wide and often low; it does not change on dilution.
  ortho-bonded phenol O-H stretch:
    group: PHENOL-ORTHO-BONDED
    vibration: internally bonded phenol O-H stretch
    smarts: "[OX2H]c"
    envelope: X-H stretch
    strength: medium
    condensed: [3490, 3570]
    vapor: [3520, 3605]
    note: Lower for iodine than for chlorine or oxygen.
  hydroxyl acid dimer wing:
    group: HYDROXYL
    vibration: hydrogen-bonded O-H stretch
    envelope: X-H stretch
    strength: variable
    condensed: {core: [2500, 2680], intensity: 1}
    vapor: none
    note: The low side of a very strongly bonded O-H, as in acid dimers.
  alcohol O-H stretch:
    group: ALCOHOL
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3250, 3530], intensity: 2.5}
    vapor: {core: [3610, 3680], intensity: 0.2}
    solution: {core: [3300, 3645], intensity: 0.3}
    note: Broad and rounded in liquids and solids, narrow in vapours.
  alcohol O-H bend:
    group: ALCOHOL
    vibration: alcohol O-H in-plane bend
    strength: weak
    condensed: {core: [1310, 1420], intensity: 1}
    vapor: {core: [1200, 1280], intensity: 1}
    note: Mixed with C-H wags; hydrogen bonding raises and widens it.
  alcohol O-H wag:
    group: ALCOHOL
    vibration: alcohol O-H out-of-plane bend
    strength: weak
    condensed: {core: [620, 700], intensity: 1}
    vapor: none
    note: Very broad; only where the group is hydrogen-bonded.
  alcohol O-H polymer band:
    group: ALCOHOL
    vibration: alcohol O-H stretch
    envelope: X-H stretch
    strength: strong
    condensed: [3300, 3500]
    vapor: none
    note: The middle of the hydrogen-bonded band.
  primary alcohol free O-H stretch:
    group: ALCOHOL-PRIMARY
    envelope: X-H stretch
    strength: weak
    condensed: none
    vapor: {core: [3662, 3685], edge: [3654, 3700], intensity: 0.2}
    solution: {core: [3632, 3650], edge: [3624, 3660], intensity: 0.2}
    note: Some 10 cm-1 above that of a secondary alcohol.
  secondary alcohol free O-H stretch:
    group: ALCOHOL-SECONDARY
    envelope: X-H stretch
    strength: weak
    condensed: none
    vapor: {core: [3648, 3660], edge: [3642, 3666], intensity: 0.2}
    solution: {core: [3618, 3630], edge: [3612, 3636], intensity: 0.2}
    note: Between those of primary and tertiary alcohols.
  tertiary alcohol free O-H stretch:
    group: ALCOHOL-TERTIARY
    envelope: X-H stretch
    strength: weak
    condensed: none
    vapor: {core: [3632, 3646], edge: [3620, 3652], intensity: 0.2}
    solution: {core: [3600, 3618], edge: [3590, 3624], intensity: 0.2}
    note: Some 10 cm-1 below that of a secondary alcohol.
  phenol O-H stretch:
    group: PHENOL
    envelope: X-H stretch
    strength: strong
    condensed: {core: [3150, 3550], intensity: 1.5}
    vapor: {core: [3520, 3660], intensity: 1}
    solution: {core: [3200, 3620], intensity: 1}
    note: Broad in liquids and solids, and a little lower than an alcohol's.
  phenol O-H bend:
    group: PHENOL
    vibration: phenol O-H in-plane bend
    strength: medium
    condensed: {core: [1310, 1390], intensity: 1.5}
    vapor: {core: [1310, 1360], intensity: 0.7}
    note: Mixed with the C-O stretch and a ring stretch.
  diol C-O stretch:
    group: DIOL-VICINAL
    vibration: alcohol C-O stretch
    smarts: "[OX2H][CX4]"
    envelope: C-O
    strength: strong
    condensed: [1025, 1110]
    note: Two bands, near 1040 and 1085 in ethylene glycol.
  hydroxyl internal O-H stretch:
    group: HYDROXYL
    vibration: O-H stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3500, 3590], intensity: 2}
    vapor: {core: [3520, 3585], intensity: 0.7}
    note: Narrow; from an O-H that bonds weakly to a neighbour in the same molecule.
  hydroxyl vapour swell:
    group: HYDROXYL
    vibration: chelated O-H stretch
    envelope: X-H stretch
    strength: variable
    condensed: none
    vapor: {core: [3190, 3270], intensity: 1}
    note: Wide and low; in a vapour only an internal hydrogen bond survives.
