# Characteristic bands for rules/silicon_boron.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  Si-methyl symmetric bend:
    group: SILYL-METHYL
    strength: strong
    condensed: [1243, 1275]
    vapor: [1250, 1280]
    note: Sharp and very constant; the usual sign of silicone grease.
  Si-methyl rock:
    group: SILYL-METHYL
    strength: strong
    condensed: [750, 870]
    note: "With the Si-C stretch: near 840 for three methyls, 800 for two and 770 for one."
  Si-O-Si stretch:
    group: SILOXANE
    strength: strong
    condensed: [1010, 1110]
    note: One band in disiloxanes and small rings, two wide ones in long chains.
  Si-O-C stretch:
    group: SILYL-ETHER
    strength: strong
    condensed: [1060, 1125]
    vapor: [1070, 1135]
    note: Overlaps Si-O-Si; near 920 and 1250 when the carbon is aromatic.
  ethoxysilane C-C-O stretch:
    group: SILYL-ETHER
    strength: medium
    condensed: [940, 972]
    note: Fades as an ethoxysilane hydrolyses, so it is used to follow sol-gel reactions.
  ethoxysilane methyl rock:
    group: SILYL-ETHER
    strength: medium
    condensed: [1160, 1175]
    note: Sharp, on the upper flank of the Si-O-C stretch.
  Si-H stretch:
    group: SILANE-H
    strength: strong
    condensed: [2090, 2260]
    note: Near 2110 in trialkylsilanes, and higher with each oxygen or halogen.
  alkylsilane Si-H stretch:
    group: SILANE-H
    strength: strong
    condensed: [2090, 2175]
    note: Rises from R3SiH through R2SiH2 to RSiH3.
  Si-phenyl X-sensitive mode:
    group: SILYL-PHENYL
    strength: strong
    condensed: [1100, 1130]
    note: Double when two phenyls share the silicon.
  B-O stretch:
    group: BORON-OXYGEN
    strength: strong
    condensed: [1310, 1385]
    vapor: [1315, 1395]
    note: Wide, with a shoulder above it from the lighter isotope boron-10.
