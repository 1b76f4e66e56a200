# The bands of rules/materials/vinyl_polymers.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  polystyrene ring out-of-plane bend:
    group: POLYSTYRENE
    vibration: ring out-of-plane bend
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: strong
    condensed: {core: [692, 702], edge: [684, 710]}
    vapor: none
  polystyrene ring C-H wag:
    group: POLYSTYRENE
    vibration: ring C-H wag
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [746, 762], edge: [738, 770]}
    vapor: none
  polystyrene ring stretch:
    group: POLYSTYRENE
    vibration: ring stretch
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [1489, 1496], edge: [1481, 1504]}
    vapor: none
  polystyrene ring stretch and CH2 scissor:
    group: POLYSTYRENE
    vibration: ring stretch and CH2 scissor
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [1448, 1455], edge: [1440, 1463]}
    vapor: none
  polystyrene ring quadrant stretch:
    group: POLYSTYRENE
    vibration: ring quadrant stretch
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: weak
    condensed: {core: [1598, 1604], edge: [1590, 1612]}
    vapor: none
  polystyrene aromatic C-H stretch:
    group: POLYSTYRENE
    vibration: aromatic C-H stretch
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: weak
    condensed: {core: [3022, 3029], edge: [3014, 3037]}
    vapor: none
  polystyrene CH2 antisymmetric stretch:
    group: POLYSTYRENE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2915, 2927], edge: [2907, 2935], intensity: 0.8}
    vapor: none
  polystyrene CH2 symmetric stretch:
    group: POLYSTYRENE
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2844, 2854], edge: [2836, 2862]}
    vapor: none
  polystyrene ring C-H in-plane bend:
    group: POLYSTYRENE
    vibration: ring C-H in-plane bend
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: weak
    condensed: {core: [1025, 1031], edge: [1017, 1039]}
    vapor: none
  polystyrene ring C-H out-of-plane bend:
    group: POLYSTYRENE
    vibration: ring C-H out-of-plane bend
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: weak
    condensed: {core: [903, 911], edge: [895, 919]}
    vapor: none
  SAN C≡N stretch:
    group: STYRENE-ACRYLONITRILE
    vibration: C≡N stretch
    smarts: "[CX4]C#N"
    strength: weak
    condensed: {core: [2234, 2240], edge: [2230, 2244], intensity: 0.5}
    vapor: none
  SAN ring out-of-plane bend:
    group: STYRENE-ACRYLONITRILE
    vibration: ring out-of-plane bend
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: strong
    condensed: {core: [695, 704], edge: [687, 712]}
    vapor: none
  SAN ring stretch:
    group: STYRENE-ACRYLONITRILE
    vibration: ring stretch
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [1490, 1497], edge: [1482, 1505]}
    vapor: none
  SAN ring stretch and CH2 scissor:
    group: STYRENE-ACRYLONITRILE
    vibration: ring stretch and CH2 scissor
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [1449, 1456], edge: [1441, 1464]}
    vapor: none
  SAN ring C-H wag:
    group: STYRENE-ACRYLONITRILE
    vibration: ring C-H wag
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [755, 765], edge: [747, 773]}
    vapor: none
  SAN CH2 antisymmetric stretch:
    group: STYRENE-ACRYLONITRILE
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2915, 2932], intensity: 0.8}
    vapor: none
  PVC CHCl bend:
    group: PVC
    vibration: CHCl bend
    smarts: "[CX4H1]Cl"
    strength: medium
    condensed: {core: [1235, 1275], intensity: 2}
    vapor: none
  PVC CH2 rock:
    group: PVC
    vibration: CH2 rock
    smarts: "[CX4H2]"
    strength: medium
    condensed: {core: [955, 970], edge: [947, 978]}
    vapor: none
  PVC CH2 scissor:
    group: PVC
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1415, 1436], intensity: 2}
    vapor: none
  PVC CH bend and CH2 wag:
    group: PVC
    vibration: CH bend and CH2 wag
    smarts: "[CX4H1]Cl"
    strength: medium
    condensed: {core: [1322, 1336], edge: [1314, 1344]}
    vapor: none
  PVC C-Cl stretch:
    group: PVC
    vibration: C-Cl stretch
    smarts: "[CX4H1]Cl"
    strength: strong
    condensed: {core: [603, 620], intensity: 2}
    vapor: none
  PVC C-Cl stretch of bent chains:
    group: PVC
    vibration: C-Cl stretch of bent chains
    smarts: "[CX4H1]Cl"
    strength: medium
    condensed: [680, 705]
    vapor: none
  acrylic C≡N stretch:
    group: POLYACRYLONITRILE
    vibration: C≡N stretch
    smarts: "[CX4]C#N"
    strength: medium
    condensed: {core: [2239, 2246], edge: [2231, 2254], intensity: 2.5}
    vapor: none
  acrylic CH2 scissor:
    group: POLYACRYLONITRILE
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: strong
    condensed: {core: [1440, 1456], edge: [1432, 1464]}
    vapor: none
  acrylic CH2 stretch:
    group: POLYACRYLONITRILE
    vibration: CH2 stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: medium
    condensed: [2918, 2945]
    vapor: none
  acrylic CH bend:
    group: POLYACRYLONITRILE
    vibration: CH bend
    smarts: "[CX4]C#N"
    strength: weak
    condensed: [1352, 1374]
    vapor: none
  acrylic C-C stretch:
    group: POLYACRYLONITRILE
    vibration: C-C stretch
    smarts: "[CX4]C#N"
    strength: medium
    condensed: [1060, 1080]
    vapor: none
  PMMA C:
    group: PMMA
    vibration: O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1720, 1734], edge: [1712, 1742], intensity: 5}
    vapor: none
  PMMA C-O-C stretch:
    group: PMMA
    vibration: C-O-C stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1140, 1152], edge: [1132, 1160], intensity: 5}
    vapor: none
  PMMA O-CH3 rock:
    group: PMMA
    vibration: O-CH3 rock
    smarts: "C(=O)O[CH3]"
    strength: strong
    condensed: {core: [1186, 1196], edge: [1178, 1204]}
    vapor: none
  PMMA C-C-O stretch:
    group: PMMA
    vibration: C-C-O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: medium
    condensed: {core: [1236, 1245], edge: [1228, 1253]}
    vapor: none
  PMMA O-CH3 bend:
    group: PMMA
    vibration: O-CH3 bend
    smarts: "C(=O)O[CH3]"
    strength: medium
    condensed: {core: [1432, 1439], edge: [1424, 1447]}
    vapor: none
  PMMA O-CH3 stretch:
    group: PMMA
    vibration: O-CH3 stretch
    smarts: "C(=O)O[CH3]"
    strength: weak
    condensed: {core: [984, 992], edge: [976, 1000]}
    vapor: none
  PMMA CH2 rock and skeletal stretch:
    group: PMMA
    vibration: CH2 rock and skeletal stretch
    smarts: "[CX4H2]"
    strength: weak
    condensed: {core: [747, 755], edge: [739, 763]}
    vapor: none
  PTFE CF2 antisymmetric stretch:
    group: PTFE
    vibration: CF2 antisymmetric stretch
    smarts: "F[CX4]F"
    strength: strong
    condensed: {core: [1198, 1215], intensity: 4}
    vapor: none
  PTFE CF2 symmetric stretch:
    group: PTFE
    vibration: CF2 symmetric stretch
    smarts: "F[CX4]F"
    strength: strong
    condensed: {core: [1143, 1157], edge: [1135, 1165], intensity: 6}
    vapor: none
  PTFE CF2 wag:
    group: PTFE
    vibration: CF2 wag
    smarts: "F[CX4]F"
    strength: weak
    condensed: [622, 642]
    vapor: none
  PTFE CF2 bend:
    group: PTFE
    vibration: CF2 bend
    smarts: "F[CX4]F"
    strength: medium
    condensed: {core: [550, 558], edge: [542, 566]}
    vapor: none
  PTFE CF2 rock:
    group: PTFE
    vibration: CF2 rock
    smarts: "F[CX4]F"
    strength: strong
    condensed: {core: [498, 512], edge: [490, 520]}
    vapor: none
  polystyrene ring deformation:
    group: POLYSTYRENE
    vibration: ring deformation
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: medium
    condensed: {core: [534, 544], edge: [526, 552]}
    vapor: none
  polystyrene upper aromatic C-H stretch:
    group: POLYSTYRENE
    vibration: aromatic C-H stretch
    smarts: "[cH]1[cH][cH][cH][cH]c1"
    strength: weak
    condensed: {core: [3056, 3064], edge: [3048, 3072]}
    vapor: none
  PVC crystalline C-Cl stretch:
    group: PVC
    vibration: C-Cl stretch
    smarts: "[CX4H1]Cl"
    strength: variable
    condensed: {core: [632, 640], edge: [624, 648]}
    vapor: none
  PVC CH2 stretch:
    group: PVC
    vibration: CH2 stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: weak
    condensed: [2908, 2930]
    vapor: none
  PVC C-C stretch:
    group: PVC
    vibration: C-C stretch
    smarts: "[CX4H1]Cl"
    strength: weak
    condensed: {core: [1090, 1104], edge: [1082, 1112]}
    vapor: none
  PMMA CH3 stretch:
    group: PMMA
    vibration: CH3 stretch
    smarts: "[CX4H3]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2946, 2956], edge: [2938, 2964]}
    vapor: none
  PMMA upper C-C-O stretch:
    group: PMMA
    vibration: C-C-O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: medium
    condensed: {core: [1265, 1274], edge: [1257, 1282]}
    vapor: none
