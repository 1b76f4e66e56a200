# Bands of alcohols and phenols, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  free O-H stretch:
    group: HYDROXYL
    strength: variable
    condensed: [3580, 3650]
    vapor: [3560, 3700]
    note: Narrow; seen in vapours, dilute solutions and crowded molecules.
  bonded O-H stretch:
    group: HYDROXYL
    strength: strong
    condensed: [3150, 3550]
    vapor: [3200, 3600]
    note: Broad and rounded; water in the sample or the salt absorbs here too.
  alcohol free O-H stretch:
    group: ALCOHOL
    strength: weak
    condensed: [3600, 3645]
    vapor: [3600, 3690]
    note: Falls from primary to tertiary; in liquids only on dilution.
  alcohol C-O stretch:
    group: ALCOHOL
    strength: strong
    condensed: [1000, 1210]
    note: Really an antisymmetric C-C-O stretch, which rises with branching.
  primary alcohol C-O stretch:
    group: ALCOHOL-PRIMARY
    strength: strong
    condensed: [1000, 1075]
    vapor: [1010, 1080]
    note: Lowest in allylic and benzylic alcohols.
  secondary alcohol C-O stretch:
    group: ALCOHOL-SECONDARY
    strength: strong
    condensed: [1075, 1135]
    vapor: [1065, 1150]
    note: A ring or an adjoining double bond lowers it into the primary range.
  tertiary alcohol C-O stretch:
    group: ALCOHOL-TERTIARY
    strength: strong
    condensed: [1120, 1210]
    note: Overlaps the C-O stretches of ethers and phenols.
  phenol free O-H stretch:
    group: PHENOL
    strength: medium
    condensed: [3590, 3620]
    vapor: [3635, 3665]
    note: Stronger than an alcohol's; an ortho acceptor lowers it.
  phenol C-O stretch:
    group: PHENOL
    strength: strong
    condensed: [1180, 1290]
    vapor: [1200, 1300]
    note: Mixed with the O-H bend, and wide when the group is hydrogen-bonded.
  allylic or benzylic C-O stretch:
    group: ALCOHOL-ALLYLIC-BENZYLIC
    strength: strong
    condensed: [990, 1045]
    vapor: [1000, 1055]
    note: Some 30 cm-1 below that of the saturated alcohol of the same class.
  ring alcohol C-O stretch:
    group: ALCOHOL-CYCLIC
    strength: strong
    condensed: [1020, 1080]
    vapor: [1030, 1085]
    note: Of an equatorial O-H; an axial one absorbs below 1000.
  diol internal O-H stretch:
    group: DIOL-VICINAL
    strength: medium
    condensed: [3560, 3605]
    vapor: [3590, 3635]
    note: One O-H bonded to its neighbour; seen in vapours and dilute solutions.
  hindered phenol O-H stretch:
    group: PHENOL-HINDERED
    strength: medium
    condensed: [3600, 3655]
    vapor: [3645, 3685]
    note: Sharp in every state; highest between two tert-butyl groups.
  chelated O-H stretch:
    group: PHENOL-CHELATED
    strength: variable
    condensed: [2800, 3300]
    vapor: [3000, 3350]
    note: Very wide and often low; it does not change on dilution.
  ortho-bonded phenol O-H stretch:
    group: PHENOL-ORTHO-BONDED
    strength: medium
    condensed: [3490, 3570]
    vapor: [3520, 3605]
    note: Lower for iodine than for chlorine or oxygen.
