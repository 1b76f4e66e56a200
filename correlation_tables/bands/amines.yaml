# Characteristic bands for rules/amines.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  asymmetric NH2 stretch:
    group: NH2
    vibration: NH2 antisymmetric stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3330, 3490], intensity: 0.7}
    vapor: {core: [3470, 3570], intensity: 0.2}
    solution: {core: [3370, 3530], intensity: 0.3}
    note: The upper band of the NH2 doublet; very weak in alkylamines.
  symmetric NH2 stretch:
    group: NH2
    vibration: NH2 symmetric stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3170, 3390], intensity: 0.7}
    vapor: {core: [3370, 3450], intensity: 0.2}
    solution: {core: [3300, 3420], intensity: 0.3}
    note: The lower band of the doublet, 70 to 180 cm-1 below its partner.
  NH2 scissoring:
    group: NH2
    envelope: N-H bend
    strength: medium
    condensed: [1600, 1660]
    vapor: {core: [1580, 1630], intensity: 0.2}
    note: Strong in arylamines, wide and medium in alkylamines.
  N-H stretch:
    group: NH
    envelope: X-H stretch
    strength: variable
    condensed: {core: [3190, 3440], intensity: 1}
    vapor: {core: [3380, 3490], intensity: 0.25}
    solution: {core: [3290, 3460], intensity: 0.5}
    note: One band, narrower than a bonded O-H; barely visible in dialkylamines.
  C-H stretch beside nitrogen:
    group: AMINE
    smarts: "[CX4;!H0][NX3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2760, 2815], intensity: 3}
    vapor: {core: [2750, 2820], intensity: 1}
    note: Bohlmann bands, from C-H bonds that lie opposite the lone pair; lost in amides and salts.
  aryl C-N stretch:
    group: AMINE
    smarts: "c[NX3]"
    envelope: C-O
    strength: strong
    condensed: [1250, 1360]
    vapor: {core: [1250, 1350], intensity: 2}
    note: Raised above the alkyl C-N stretch by conjugation with the ring.
  alkylamine NH2 wag:
    group: AMINE-PRIMARY-ALIPHATIC
    vibration: NH2 wag
    smarts: "[NX3H2]"
    envelope: out-of-plane
    strength: medium
    condensed: [770, 900]
    vapor: [750, 820]
    note: Very wide in the liquid; often the strongest band below the C-H stretches.
  dialkylamine N-H wag:
    group: AMINE-SECONDARY-ALIPHATIC
    vibration: N-H wag
    smarts: "[NX3H1]"
    envelope: out-of-plane
    strength: medium
    condensed: [690, 780]
    vapor: [680, 760]
    note: Wide, and some 80 cm-1 below the wag of NH2.
  ammonium N-H stretch:
    group: AMINE-SALT
    envelope: X-H stretch
    strength: strong
    condensed: [2350, 3150]
    vapor: none
    note: A very wide band with many shoulders; lower as hydrogens are replaced by carbon.
  symmetric NH3 bend:
    group: AMINE-SALT-PRIMARY
    vibration: NH3+ symmetric bend
    envelope: N-H bend
    strength: medium
    condensed: [1480, 1550]
    note: The umbrella motion of -NH3+; also in amino acids.
  amine N-H stretch:
    group: AMINE
    smarts: "[NX3;!H0;!$(N[#6]=[O,S,N])]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3280, 3480], intensity: 0.5}
    vapor: {core: [3340, 3510], intensity: 0.2}
    note: Two bands for NH2 and one for NH; weak in alkylamines.
  amine alkyl C-N stretch:
    group: AMINE
    vibration: amine C-N stretch
    smarts: "[CX4][NX3;!$(N[#6]=[O,S,N])]"
    envelope: C-O
    strength: medium
    condensed: [1030, 1150]
    note: Near 1075 in primary and 1130 in secondary amines.
  arylamine NH2 stretch:
    group: AMINE-PRIMARY-AROMATIC
    vibration: NH2 antisymmetric stretch
    smarts: "[NX3H2]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3400, 3500], intensity: 0.7}
    vapor: {core: [3475, 3570], intensity: 0.2}
    note: Some 70 cm-1 above that of an alkylamine.
  secondary amine N-H stretch:
    group: AMINE-SECONDARY
    envelope: X-H stretch
    strength: weak
    condensed: [3270, 3430]
    vapor: {core: [3340, 3480], intensity: 0.15}
    note: Near 3300 and faint in dialkylamines; near 3400 in arylamines.
  dialkylamine C-N-C stretch:
    group: AMINE-SECONDARY-ALIPHATIC
    vibration: amine C-N stretch
    smarts: "[CX4][NX3]"
    envelope: C-O
    strength: medium
    condensed: [1105, 1150]
    note: Weaker than the C-O-C stretch of an ether.
  secondary arylamine N-H stretch:
    group: AMINE-SECONDARY-AROMATIC
    vibration: secondary amine N-H stretch
    smarts: "[NX3H1]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3350, 3440], intensity: 0.5}
    vapor: {core: [3410, 3480], intensity: 0.2}
    note: Narrow, and some 100 cm-1 above that of a dialkylamine.
  tertiary arylamine C-N stretch:
    group: AMINE-TERTIARY-AROMATIC
    vibration: aryl C-N stretch
    smarts: "c[NX3]"
    envelope: C-O
    strength: strong
    condensed: {core: [1320, 1375], intensity: 2}
    note: Higher than in primary and secondary arylamines.
  dimethylamino C-H stretch:
    group: DIMETHYLAMINO
    vibration: N-CH3 C-H stretch
    smarts: "[CH3][NX3]"
    envelope: C-H stretch
    strength: medium
    condensed: [2765, 2825]
    note: A pair in alkylamines; one band in arylamines.
  hydrazine NH2 stretch:
    group: HYDRAZINE
    vibration: N-H stretch
    smarts: "[NX3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3180, 3350], intensity: 0.7}
    vapor: {core: [3280, 3380], intensity: 0.15}
    note: Lower than in amines, because the second nitrogen withdraws charge.
  NH2 stretch pair:
    group: NH2
    vibration: NH2 stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3190, 3510], intensity: 1}
    vapor: {core: [3330, 3570], intensity: 0.2}
    solution: {core: [3290, 3530], intensity: 0.3}
    note: Two bands, the antisymmetric one above the symmetric.
  NH2 upper stretch:
    group: NH2
    vibration: NH2 antisymmetric stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3380, 3500], intensity: 1.5}
    atr: {core: [3380, 3500], intensity: 3}
    vapor: {core: [3490, 3570], intensity: 0.2}
    solution: {core: [3460, 3540], intensity: 0.3}
    note: On a ring or a C=O.
  NH2 lower stretch:
    group: NH2
    vibration: NH2 symmetric stretch
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3270, 3390], intensity: 1}
    vapor: {core: [3390, 3450], intensity: 0.3}
    solution: {core: [3370, 3420], intensity: 0.3}
    note: On a ring or a C=O.
