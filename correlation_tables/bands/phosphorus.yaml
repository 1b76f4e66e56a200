# Characteristic bands for rules/phosphorus.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  P=O stretch:
    group: PHOSPHORYL
    envelope: C-O
    strength: strong
    condensed: [1170, 1305]
    vapor: [1205, 1320]
    note: Rises with electronegative substituents, from phosphine oxides to aryl phosphates.
  phosphate P=O stretch:
    group: PHOSPHATE-ESTER
    envelope: C-O
    strength: strong
    condensed: [1262, 1310]
    vapor: {core: [1285, 1320], intensity: 2}
    note: Often double, from two conformers.
  phosphonate P=O stretch:
    group: PHOSPHONATE
    envelope: C-O
    strength: strong
    condensed: [1225, 1260]
    vapor: [1260, 1282]
    note: Lower still when hydrogen bonded.
  phenylphosphoryl X-sensitive mode:
    group: P-PHENYL
    vibration: P-phenyl stretch
    envelope: C-O
    strength: strong
    condensed: [1108, 1132]
    note: Near 1090, and weaker, when the phosphorus has only three neighbours.
  phosphine oxide P=O stretch:
    group: PHOSPHINE-OXIDE
    envelope: C-O
    strength: strong
    condensed: {core: [1145, 1205], intensity: 5}
    vapor: {core: [1195, 1240], intensity: 5}
    note: Near 1190 with aryl groups and 1150 with alkyl groups.
  P(O)OH band:
    group: PHOSPHORUS-ACID
    vibration: bonded PO-H stretch
    strength: medium
    condensed: {core: [2100, 2380], intensity: 0.3}
    vapor: none
    note: The middle one of three very wide bands, near 2650, 2250 and 1680.
  phosphorus acid P-OH stretch:
    group: PHOSPHORUS-ACID
    vibration: P-OH stretch
    envelope: C-O
    strength: strong
    condensed: {core: [920, 1040], intensity: 7}
    note: Strong and wide.
  P-O-alkyl stretch:
    group: P-O-ALKYL
    envelope: C-O
    strength: strong
    condensed: {core: [1000, 1055], intensity: 7}
    vapor: {core: [1020, 1070], intensity: 7}
    note: The out-of-phase P-O-C stretch, usually the strongest band of the spectrum.
  P-O-alkyl in-phase stretch:
    group: P-O-ALKYL
    envelope: out-of-plane
    strength: medium
    condensed: [740, 850]
    note: Mostly P-O stretch.
  P-O-ethyl C-C stretch:
    group: P-O-ALKYL
    vibration: P-O-C-C stretch
    smarts: "[#15][OX2][CX4][#6]"
    envelope: C-O
    strength: strong
    condensed: [940, 985]
    note: Absent from methyl esters.
  P-O-aryl stretch:
    group: P-O-ARYL
    envelope: C-O
    strength: strong
    condensed: {core: [915, 985], intensity: 7}
    note: Mostly P-O stretch; near 960 in phosphates and 870 in phosphites.
  P-O-aryl C-O stretch:
    group: P-O-ARYL
    envelope: C-O
    strength: strong
    condensed: {core: [1160, 1240], intensity: 4}
    note: Lower than in an aryl ether.
  P-phenyl ring stretch:
    group: P-PHENYL
    envelope: ring stretch
    strength: medium
    condensed: [1433, 1442]
    note: Sharp, and lower than with carbon on the ring.
  P-H stretch:
    group: P-H
    strength: medium
    condensed: [2275, 2445]
    note: Near 2290 in phosphines, and up to 2440 beside P=O.
  P=S stretch:
    group: THIOPHOSPHORYL
    envelope: out-of-plane
    strength: variable
    condensed: {core: [600, 690], intensity: 1.5}
    note: Much weaker than P=O; a second band near 820 is mixed with the P-O stretch.
