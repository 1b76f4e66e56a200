# The bands of rules/materials/polyolefins.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  polyethylene CH2 rock:
    group: POLYETHYLENE
    vibration: CH2 rock
    smarts: "[CH2][CH2][CH2][CH2]"
    strength: medium
    condensed: {core: [714, 723], edge: [706, 731], intensity: 0.5}
    vapor: none
  polyethylene CH2 symmetric stretch:
    group: POLYETHYLENE
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2843, 2854], edge: [2835, 2862]}
    vapor: none
  polyethylene CH2 antisymmetric stretch:
    group: POLYETHYLENE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2910, 2921], edge: [2902, 2929]}
    vapor: none
  polyethylene CH2 scissor:
    group: POLYETHYLENE
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1460, 1475], edge: [1452, 1483]}
    vapor: none
  polyethylene crystalline CH2 rock:
    group: POLYETHYLENE
    vibration: crystalline CH2 rock
    smarts: "[CH2][CH2][CH2][CH2]"
    strength: weak
    condensed: {core: [727, 733], edge: [719, 741]}
    vapor: none
  HDPE crystalline CH2 scissor:
    group: HDPE
    vibration: crystalline CH2 scissor of HDPE
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1459, 1475], edge: [1451, 1483]}
    vapor: none
  LDPE amorphous CH2 scissor:
    group: LDPE
    vibration: amorphous CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1465, 1470], edge: [1463, 1472]}
    vapor: none
  LDPE branch CH3 umbrella:
    group: LDPE
    vibration: branch CH3 umbrella
    smarts: "[CX4H3]"
    envelope: C-H bend
    strength: weak
    condensed: {core: [1376, 1380], edge: [1373, 1383]}
    vapor: none
  polypropylene CH3 umbrella:
    group: POLYPROPYLENE
    vibration: CH3 umbrella
    smarts: "[CX4H3]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1372, 1380], edge: [1364, 1388], intensity: 2}
    vapor: none
  polypropylene CH3 antisymmetric stretch:
    group: POLYPROPYLENE
    vibration: CH3 antisymmetric stretch
    smarts: "[CX4H3]"
    envelope: C-H stretch
    strength: strong
    condensed: [2945, 2962]
    vapor: none
  polypropylene CH2 symmetric stretch:
    group: POLYPROPYLENE
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2834, 2843], edge: [2826, 2851]}
    vapor: none
  polypropylene CH2 and CH3 bend:
    group: POLYPROPYLENE
    vibration: CH2 and CH3 bend
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1450, 1463], edge: [1442, 1471], intensity: 2}
    vapor: none
  polypropylene CH3 rock and C-C stretch:
    group: POLYPROPYLENE
    vibration: CH3 rock and C-C stretch
    smarts: "[CX4H3]"
    strength: weak
    condensed: {core: [970, 976], edge: [962, 984]}
    vapor: none
  polypropylene helix CH3 rock:
    group: POLYPROPYLENE
    vibration: helix CH3 rock
    smarts: "[CX4H3]"
    strength: weak
    condensed: {core: [995, 1001], edge: [987, 1009]}
    vapor: none
  polypropylene helix CH2 rock:
    group: POLYPROPYLENE
    vibration: helix CH2 rock
    smarts: "[CX4H2]"
    strength: weak
    condensed: {core: [838, 844], edge: [830, 852]}
    vapor: none
  polypropylene C-C stretch and CH3 wag:
    group: POLYPROPYLENE
    vibration: C-C stretch and CH3 wag
    smarts: "[CX4H3]"
    strength: weak
    condensed: {core: [1163, 1170], edge: [1155, 1178]}
    vapor: none
  EVA acetate C:
    group: EVA
    vibration: O stretch
    smarts: "[CH3]C(=O)O[#6]"
    strength: medium
    condensed: {core: [1732, 1742], edge: [1724, 1750]}
    vapor: none
  EVA acetate C-O stretch:
    group: EVA
    vibration: acetate C-O stretch
    smarts: "[CH3]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1232, 1244], edge: [1224, 1252]}
    vapor: none
  EVA CH2 symmetric stretch:
    group: EVA
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2845, 2854], edge: [2837, 2862]}
    vapor: none
  EVA CH2 rock:
    group: EVA
    vibration: CH2 rock
    smarts: "[CH2][CH2][CH2][CH2]"
    strength: medium
    condensed: {core: [716, 724], edge: [708, 732], intensity: 0.4}
    vapor: none
  EVA O-CH stretch:
    group: EVA
    vibration: O-CH stretch
    smarts: "[CH3]C(=O)O[#6]"
    strength: weak
    condensed: {core: [1016, 1025], edge: [1008, 1033]}
    vapor: none
  EVA acetyl CH3 bend:
    group: EVA
    vibration: acetyl CH3 bend
    smarts: "[CH3]C(=O)O[#6]"
    strength: weak
    condensed: {core: [1367, 1375], edge: [1359, 1383]}
    vapor: none
  polypropylene CH2 antisymmetric stretch:
    group: POLYPROPYLENE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2912, 2925], edge: [2904, 2933]}
    vapor: none
  polypropylene CH3 symmetric stretch:
    group: POLYPROPYLENE
    vibration: CH3 symmetric stretch
    smarts: "[CX4H3]"
    envelope: C-H stretch
    strength: medium
    condensed: {core: [2864, 2880], edge: [2856, 2888]}
    vapor: none
  EVA CH2 antisymmetric stretch:
    group: EVA
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: strong
    condensed: {core: [2912, 2924], edge: [2904, 2932]}
    vapor: none
  EVA CH2 scissor:
    group: EVA
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1460, 1472], edge: [1452, 1480]}
    vapor: none
