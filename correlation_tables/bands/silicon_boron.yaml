# Characteristic bands for rules/silicon_boron.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  Si-methyl symmetric bend:
    group: SILYL-METHYL
    envelope: C-O
    strength: strong
    condensed: {core: [1245, 1270], intensity: 2.5}
    vapor: {core: [1250, 1275], intensity: 2.5}
    note: Sharp and very constant; the usual sign of silicone grease.
  Si-methyl rock:
    group: SILYL-METHYL
    envelope: out-of-plane
    strength: strong
    condensed: {core: [770, 860], intensity: 4}
    note: "With the Si-C stretch: near 840 for three methyls, 800 for two and 770 for one."
  Si-methyl asymmetric bend:
    group: SILYL-METHYL
    envelope: C-H bend
    strength: weak
    condensed: [1400, 1420]
    note: Much weaker than the symmetric bend.
  trimethylsilyl rock:
    group: TRIMETHYLSILYL
    envelope: out-of-plane
    strength: strong
    condensed: {core: [835, 860], intensity: 7}
    note: With a weaker partner near 755.
  Si-O-Si stretch:
    group: SILOXANE
    envelope: C-O
    strength: strong
    condensed: {core: [1015, 1100], intensity: 5}
    note: One band in disiloxanes and small rings, two wide ones in long chains.
  Si-O-C stretch:
    group: SILYL-ETHER
    envelope: C-O
    strength: strong
    condensed: {core: [1065, 1120], intensity: 4}
    vapor: {core: [1075, 1130], intensity: 4}
    note: Overlaps Si-O-Si; near 920 and 1250 when the carbon is aromatic.
  ethoxysilane C-C-O stretch:
    group: SILYL-ETHER
    smarts: "[Si][OX2][CH2][CH3]"
    strength: medium
    condensed: [945, 970]
    note: Fades as an ethoxysilane hydrolyses, so it is used to follow sol-gel reactions.
  ethoxysilane methyl rock:
    group: SILYL-ETHER
    smarts: "[Si][OX2][CH2][CH3]"
    strength: medium
    condensed: [1160, 1175]
    note: Sharp, on the upper flank of the Si-O-C stretch.
  Si-H stretch:
    group: SILANE-H
    envelope: triple bond
    strength: strong
    condensed: [2095, 2240]
    note: Near 2110 in trialkylsilanes, and higher with each oxygen or halogen.
  alkylsilane Si-H stretch:
    group: SILANE-H
    vibration: Si-H stretch
    envelope: triple bond
    strength: strong
    condensed: [2090, 2175]
    note: Rises from R3SiH through R2SiH2 to RSiH3.
  Si-H bend:
    group: SILANE-H
    envelope: out-of-plane
    strength: strong
    condensed: {core: [800, 945], intensity: 6}
    note: Near 810 for SiH, and 930 for SiH2 and SiH3.
  Si-phenyl ring stretch:
    group: SILYL-PHENYL
    envelope: ring stretch
    strength: medium
    condensed: [1425, 1432]
    note: Sharp, and a little below that of phenyl on phosphorus.
  Si-phenyl X-sensitive mode:
    group: SILYL-PHENYL
    vibration: Si-phenyl stretch
    envelope: C-O
    strength: strong
    condensed: {core: [1100, 1130], intensity: 4}
    note: Double when two phenyls share the silicon.
  B-O stretch:
    group: BORON-OXYGEN
    envelope: C-O
    strength: strong
    condensed: {core: [1315, 1380], intensity: 8}
    vapor: {core: [1320, 1390], intensity: 8}
    note: Wide, with a shoulder above it from the lighter isotope boron-10.
  boronic acid O-H stretch:
    group: BORONIC-ACID
    envelope: X-H stretch
    strength: strong
    condensed: [3200, 3380]
    vapor: [3640, 3700]
    note: Wide; it fades as the acid dries to its boroxine.
  boron ester C-O stretch:
    group: BORON-ESTER
    envelope: C-O
    strength: medium
    condensed: {core: [1025, 1150], intensity: 2}
    note: Near 1145 in pinacol esters.
