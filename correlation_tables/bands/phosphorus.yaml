# Characteristic bands for rules/phosphorus.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  P=O stretch:
    group: PHOSPHORYL
    strength: strong
    condensed: [1140, 1315]
    vapor: [1200, 1325]
    note: Rises with electronegative substituents, from phosphine oxides to aryl phosphates.
  phenylphosphoryl X-sensitive mode:
    group: P-PHENYL
    strength: strong
    condensed: [1108, 1132]
    note: Near 1090, and weaker, when the phosphorus has only three neighbours.
  phosphine oxide P=O stretch:
    group: PHOSPHINE-OXIDE
    strength: strong
    condensed: [1140, 1205]
    vapor: [1195, 1240]
    note: Near 1190 with aryl groups and 1150 with alkyl groups.
  P(O)OH band:
    group: PHOSPHORUS-ACID
    strength: medium
    condensed: [2100, 2380]
    note: The middle one of three very wide bands, near 2650, 2250 and 1680.
  P-O-alkyl stretch:
    group: P-O-ALKYL
    strength: strong
    condensed: [980, 1060]
    vapor: [1010, 1075]
    note: The out-of-phase P-O-C stretch, usually the strongest band of the spectrum.
  P-O-aryl stretch:
    group: P-O-ARYL
    strength: strong
    condensed: [905, 990]
    note: Mostly P-O stretch; near 960 in phosphates and 870 in phosphites.
  P-phenyl ring stretch:
    group: P-PHENYL
    strength: medium
    condensed: [1430, 1445]
    note: Sharp, and lower than with carbon on the ring.
  P-H stretch:
    group: P-H
    strength: medium
    condensed: [2270, 2450]
    note: Near 2290 in phosphines, and up to 2440 beside P=O.
  P=S stretch:
    group: THIOPHOSPHORYL
    strength: variable
    condensed: [590, 700]
    note: Much weaker than P=O; a second band near 820 is mixed with the P-O stretch.
