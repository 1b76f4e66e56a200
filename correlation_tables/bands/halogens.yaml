# Characteristic bands for rules/halogens.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  C-F stretch:
    group: ALKYL-FLUORIDE
    strength: strong
    condensed: [1000, 1350]
    vapor: [1020, 1360]
    note: One band for a lone fluorine; several very strong ones for CF2 and CF3.
  C-Cl stretch:
    group: ALKYL-CHLORIDE
    strength: strong
    condensed: [600, 830]
    vapor: [610, 840]
    note: One band for each conformer; higher with several chlorines on one carbon.
  C-Br stretch:
    group: ALKYL-BROMIDE
    strength: medium
    condensed: [510, 690]
    vapor: [520, 700]
    note: Near 645 and 565 in primary bromides, for the anti and gauche conformers.
  aryl C-CF3 stretch:
    group: TRIFLUOROMETHYL-AROMATIC
    strength: strong
    condensed: [1305, 1345]
    vapor: [1310, 1350]
    note: Very steady, and often the strongest band; near 1280 with two CF3 groups meta.
  CH2Cl wag:
    group: CHLOROMETHYL
    strength: medium
    condensed: [1240, 1315]
    note: Much stronger than the wag of a CH2 within a chain.
  CH2Br wag:
    group: ALKYL-BROMIDE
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
    strength: strong
    condensed: [1065, 1100]
    note: Near 1090 for chlorine and 1070 for bromine.
  aryl C-F stretch:
    group: ARYL-FLUORIDE
    strength: strong
    condensed: [1190, 1275]
    vapor: [1200, 1290]
    note: Where aryl ethers absorb, but narrower.
  chlorobenzene X-sensitive mode:
    group: ARYL-CHLORIDE
    strength: medium
    condensed: [1030, 1105]
    note: Near 1090 para, 1075 meta and 1045 ortho.
