# Characteristic bands for rules/amines.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  asymmetric NH2 stretch:
    group: NH2
    strength: medium
    condensed: [3320, 3500]
    vapor: [3390, 3570]
    solution: [3370, 3540]
    note: The upper band of the NH2 doublet; very weak in alkylamines.
  symmetric NH2 stretch:
    group: NH2
    strength: medium
    condensed: [3150, 3400]
    vapor: [3320, 3460]
    solution: [3300, 3430]
    note: The lower band of the doublet, 70 to 180 cm-1 below its partner.
  NH2 scissoring:
    group: NH2
    strength: medium
    condensed: [1580, 1660]
    vapor: [1570, 1640]
    note: Strong in arylamines, wide and medium in alkylamines.
  N-H stretch:
    group: NH
    strength: variable
    condensed: [3150, 3450]
    vapor: [3320, 3530]
    solution: [3280, 3500]
    note: One band, narrower than a bonded O-H; barely visible in dialkylamines.
  C-H stretch beside nitrogen:
    group: AMINE
    strength: medium
    condensed: [2730, 2830]
    vapor: [2750, 2840]
    note: Bohlmann bands, from C-H bonds that lie opposite the lone pair; lost in amides and salts.
  aryl C-N stretch:
    group: AMINE
    strength: strong
    condensed: [1250, 1365]
    vapor: [1245, 1360]
    note: Raised above the alkyl C-N stretch by conjugation with the ring.
  alkylamine NH2 wag:
    group: AMINE-PRIMARY-ALIPHATIC
    strength: strong
    condensed: [760, 920]
    vapor: [750, 830]
    note: Very wide in the liquid; often the strongest band below the C-H stretches.
  dialkylamine N-H wag:
    group: AMINE-SECONDARY-ALIPHATIC
    strength: medium
    condensed: [690, 780]
    vapor: [680, 760]
    note: Wide, and some 80 cm-1 below the wag of NH2.
  ammonium N-H stretch:
    group: AMINE-SALT
    strength: strong
    condensed: [2350, 3150]
    note: A very wide band with many shoulders; lower as hydrogens are replaced by carbon.
  symmetric NH3 bend:
    group: AMINE-SALT-PRIMARY
    strength: medium
    condensed: [1480, 1550]
    note: The umbrella motion of -NH3+; also in amino acids.
