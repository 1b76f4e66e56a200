# Characteristic bands for rules/halogens.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  C-F stretch:
    group: ALKYL-FLUORIDE
    envelope: C-O
    strength: strong
    condensed: {core: [1100, 1250], intensity: 7}
    vapor: {core: [1120, 1260], intensity: 7}
    note: One band for a lone fluorine; several very strong ones for CF2 and CF3.
  C-Cl stretch:
    group: ALKYL-CHLORIDE
    strength: strong
    condensed: [640, 800]
    vapor: {core: [650, 800], intensity: 1.5}
    note: One band for each conformer; higher with several chlorines on one carbon.
  C-Br stretch:
    group: ALKYL-BROMIDE
    strength: medium
    condensed: [520, 660]
    vapor: {core: [540, 660], intensity: 0.5}
    note: Near 645 and 565 in primary bromides, for the anti and gauche conformers.
  aryl C-CF3 stretch:
    group: TRIFLUOROMETHYL-AROMATIC
    envelope: C-O
    strength: strong
    condensed: [1305, 1345]
    vapor: [1310, 1350]
    note: Very steady, and often the strongest band; near 1280 with two CF3 groups meta.
  CH2Cl wag:
    group: CHLOROMETHYL
    envelope: C-H bend
    strength: medium
    condensed: [1240, 1315]
    note: Much stronger than the wag of a CH2 within a chain.
  CH2Br wag:
    group: ALKYL-BROMIDE
    vibration: C-H wag beside bromine
    smarts: "[CX4;!H0]Br"
    envelope: C-H bend
    strength: medium
    condensed: [1195, 1275]
    note: Lower than in chlorides, higher than in iodides.
  C-I stretch:
    group: ALKYL-IODIDE
    strength: medium
    condensed: [480, 615]
    note: Near 595 and 505 in primary iodides; often beyond the end of the spectrum.
  para-halobenzene X-sensitive mode:
    group: ARYL-HALIDE
    vibration: ring mode with carbon-halogen stretch
    envelope: C-O
    strength: strong
    condensed: [1065, 1100]
    note: Near 1090 for chlorine and 1070 for bromine.
  aryl C-F stretch:
    group: ARYL-FLUORIDE
    envelope: C-O
    strength: strong
    condensed: [1190, 1275]
    vapor: [1200, 1290]
    note: Where aryl ethers absorb, but narrower.
  chlorobenzene X-sensitive mode:
    group: ARYL-CHLORIDE
    vibration: ring mode with C-Cl stretch
    envelope: C-O
    strength: medium
    condensed: [1030, 1105]
    note: Near 1090 para, 1075 meta and 1045 ortho.
  alkyl halide C-X stretch:
    group: ALKYL-HALIDE
    vibration: carbon-halogen stretch
    strength: strong
    condensed: {core: [540, 760], intensity: 4}
    vapor: {core: [560, 790], intensity: 0.5}
    note: Lower for heavier halogens; one band for each conformer.
  alkyl halide CH2 wag:
    group: ALKYL-HALIDE
    vibration: C-H wag beside a halogen
    smarts: "[CX4;!H0][Cl,Br,I]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1200, 1310], intensity: 2}
    vapor: [1210, 1310]
    note: Near 1290 for chlorine, 1240 for bromine and 1190 for iodine.
  trifluoromethyl C-F stretch:
    group: TRIFLUOROMETHYL
    vibration: CF3 stretch
    envelope: C-O
    strength: strong
    condensed: {core: [1110, 1210], intensity: 6}
    note: The antisymmetric stretch, often split in two.
  perfluoroalkyl CF2 stretch:
    group: PERFLUOROALKYL
    vibration: CF2 stretch
    smarts: "[CX4](F)F"
    envelope: C-O
    strength: strong
    condensed: {core: [1190, 1250], intensity: 7}
    vapor: {core: [1220, 1265], intensity: 7}
    note: The antisymmetric stretch; the symmetric one lies near 1150.
  trichloromethyl C-Cl stretch:
    group: TRICHLOROMETHYL
    vibration: C-Cl stretch
    smarts: "[CX4]Cl"
    strength: strong
    condensed: {core: [755, 850], intensity: 6}
    note: The antisymmetric stretch of CCl3.
  alkyl iodide CH2 wag:
    group: ALKYL-IODIDE
    vibration: C-H wag beside iodine
    smarts: "[CX4;!H0]I"
    envelope: C-H bend
    strength: strong
    condensed: {core: [1165, 1215], intensity: 1.5}
    note: The lowest of the halides' wags.
  aryl halide X-sensitive mode:
    group: ARYL-HALIDE
    vibration: ring mode with carbon-halogen stretch
    envelope: C-O
    strength: medium
    condensed: {core: [1020, 1105], intensity: 2}
    note: Narrow; near 1090 para, 1075 meta and 1040 ortho.
  bromobenzene X-sensitive mode:
    group: ARYL-BROMIDE
    vibration: ring mode with C-Br stretch
    envelope: C-O
    strength: medium
    condensed: [1062, 1078]
    note: Some 20 cm-1 below that of the chloride.
  vinyl halide C=C stretch:
    group: VINYL-HALIDE
    vibration: C=C stretch
    smarts: "[CX3]=[CX3]"
    envelope: ring stretch
    strength: medium
    condensed: {core: [1560, 1635], intensity: 2}
    note: For chlorine and bromine; fluorine raises it.
