# The bands of rules/materials/condensation_polymers.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  terephthalate C:
    group: POLYTEREPHTHALATE
    vibration: O stretch
    smarts: "cC(=O)O[#6]"
    strength: strong
    condensed: [1708, 1728]
    vapor: none
  terephthalate ring C-H wag:
    group: POLYTEREPHTHALATE
    vibration: ring C-H wag
    smarts: "O=Cc1ccc(C=O)cc1"
    strength: strong
    condensed: {core: [718, 732], edge: [710, 740], intensity: 2}
    vapor: none
  terephthalate acyl C-O stretch:
    group: POLYTEREPHTHALATE
    vibration: acyl C-O stretch
    smarts: "cC(=O)O[#6]"
    strength: strong
    condensed: [1235, 1272]
    vapor: none
  terephthalate O-CH2 stretch:
    group: POLYTEREPHTHALATE
    vibration: O-CH2 stretch
    smarts: "cC(=O)O[#6]"
    strength: strong
    condensed: [1088, 1105]
    vapor: none
  terephthalate ring stretch:
    group: POLYTEREPHTHALATE
    vibration: ring stretch
    smarts: "O=Cc1ccc(C=O)cc1"
    strength: weak
    condensed: {core: [1405, 1412], edge: [1397, 1420], intensity: 0.6}
    vapor: none
  terephthalate ring C-H in-plane bend:
    group: POLYTEREPHTHALATE
    vibration: ring C-H in-plane bend
    smarts: "O=Cc1ccc(C=O)cc1"
    strength: medium
    condensed: {core: [1013, 1022], edge: [1005, 1030]}
    vapor: none
  terephthalate ring C-H out-of-plane bend:
    group: POLYTEREPHTHALATE
    vibration: ring C-H out-of-plane bend
    smarts: "O=Cc1ccc(C=O)cc1"
    strength: weak
    condensed: {core: [868, 877], edge: [860, 885], intensity: 0.6}
    vapor: none
  terephthalate CH2 wag:
    group: POLYTEREPHTHALATE
    vibration: CH2 wag
    smarts: "[CX4H2]"
    strength: weak
    condensed: {core: [1336, 1344], edge: [1328, 1352]}
    vapor: none
  terephthalate crystalline O-CH2 stretch:
    group: POLYTEREPHTHALATE
    vibration: O-CH2 stretch
    smarts: "cC(=O)O[#6]"
    strength: variable
    condensed: {core: [1115, 1128], edge: [1107, 1136]}
    vapor: none
  polycarbonate C:
    group: POLYCARBONATE
    vibration: O stretch
    smarts: "cOC(=O)Oc"
    strength: strong
    condensed: {core: [1765, 1779], edge: [1757, 1787]}
    vapor: none
  polycarbonate O-C-O stretch:
    group: POLYCARBONATE
    vibration: O-C-O stretch
    smarts: "cOC(=O)Oc"
    strength: strong
    condensed: [1216, 1234]
    vapor: none
  polycarbonate aryl-O stretch:
    group: POLYCARBONATE
    vibration: aryl-O stretch
    smarts: "cOC(=O)Oc"
    strength: strong
    condensed: {core: [1184, 1196], edge: [1176, 1204]}
    vapor: none
  polycarbonate lower C-O stretch:
    group: POLYCARBONATE
    vibration: C-O stretch
    smarts: "cOC(=O)Oc"
    strength: strong
    condensed: {core: [1155, 1167], edge: [1147, 1175]}
    vapor: none
  polycarbonate ring stretch:
    group: POLYCARBONATE
    vibration: ring stretch
    smarts: "[!#1]c1[cH][cH]c([!#1])[cH][cH]1"
    strength: medium
    condensed: {core: [1500, 1508], edge: [1492, 1516]}
    vapor: none
  polycarbonate ring C-H in-plane bend:
    group: POLYCARBONATE
    vibration: ring C-H in-plane bend
    smarts: "[!#1]c1[cH][cH]c([!#1])[cH][cH]1"
    strength: medium
    condensed: {core: [1010, 1018], edge: [1002, 1026]}
    vapor: none
  polycarbonate C-C(CH3)2-C stretch:
    group: POLYCARBONATE
    vibration: C-C(CH3)2-C stretch
    smarts: "[CX4H3]"
    strength: medium
    condensed: {core: [1077, 1084], edge: [1069, 1092]}
    vapor: none
  polycarbonate ring C-H wag:
    group: POLYCARBONATE
    vibration: ring C-H wag
    smarts: "[!#1]c1[cH][cH]c([!#1])[cH][cH]1"
    strength: medium
    condensed: {core: [825, 835], edge: [817, 843]}
    vapor: none
  PLA C:
    group: PLA
    vibration: O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1745, 1761], edge: [1737, 1769], intensity: 5}
    vapor: none
  PLA acyl C-O stretch:
    group: PLA
    vibration: acyl C-O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1178, 1188], edge: [1170, 1196], intensity: 4}
    vapor: none
  PLA O-CH stretch:
    group: PLA
    vibration: O-CH stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1078, 1093], edge: [1070, 1101], intensity: 5}
    vapor: none
  PLA CH3 rock:
    group: PLA
    vibration: CH3 rock
    smarts: "[CX4H3]"
    strength: medium
    condensed: {core: [1125, 1135], edge: [1117, 1143], intensity: 2}
    vapor: none
  PLA C-CH3 stretch:
    group: PLA
    vibration: C-CH3 stretch
    smarts: "[CX4H3]"
    strength: medium
    condensed: {core: [1040, 1049], edge: [1032, 1057], intensity: 2}
    vapor: none
  PLA CH3 bend:
    group: PLA
    vibration: CH3 bend
    smarts: "[CX4H3]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1449, 1458], edge: [1441, 1466]}
    vapor: none
  PLA C-COO stretch:
    group: PLA
    vibration: C-COO stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: weak
    condensed: {core: [864, 874], edge: [856, 882]}
    vapor: none
  nylon amide I:
    group: NYLON
    vibration: amide I
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: C=O
    strength: strong
    condensed: {core: [1630, 1644], edge: [1622, 1652], intensity: 6}
    vapor: none
  nylon amide II:
    group: NYLON
    vibration: amide II
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: N-H bend
    strength: strong
    condensed: {core: [1530, 1560], intensity: 4}
    vapor: none
  nylon N-H stretch:
    group: NYLON
    vibration: N-H stretch
    smarts: "[#6]C(=O)[NX3H1]"
    strength: medium
    condensed: [3285, 3308]
    vapor: none
  nylon CH2 antisymmetric stretch:
    group: NYLON
    vibration: CH2 antisymmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: medium
    condensed: [2915, 2940]
    vapor: none
  nylon CH2 symmetric stretch:
    group: NYLON
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: medium
    condensed: [2848, 2870]
    vapor: none
  nylon CH2 scissor:
    group: NYLON
    vibration: CH2 scissor
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: medium
    condensed: [1460, 1477]
    vapor: none
  nylon amide V:
    group: NYLON
    vibration: amide V
    smarts: "[#6]C(=O)[NX3H1]"
    strength: weak
    condensed: {core: [680, 725], intensity: 0.6}
    vapor: none
  nylon amide II overtone:
    group: NYLON
    vibration: amide II overtone
    smarts: "[#6]C(=O)[NX3H1]"
    strength: weak
    condensed: [3060, 3095]
    vapor: none
  nylon amide III:
    group: NYLON
    vibration: amide III
    smarts: "[#6]C(=O)[NX3H1]"
    strength: medium
    condensed: [1258, 1280]
    vapor: none
  nylon CH2 wag:
    group: NYLON
    vibration: CH2 wag
    smarts: "[CX4H2]"
    envelope: C-H bend
    strength: weak
    condensed: {core: [1366, 1376], edge: [1358, 1384]}
    vapor: none
  nylon amide III and CH2 wag:
    group: NYLON
    vibration: amide III and CH2 wag
    smarts: "[#6]C(=O)[NX3H1]"
    strength: weak
    condensed: {core: [1195, 1203], edge: [1187, 1211]}
    vapor: none
  aramid amide I:
    group: ARAMID
    vibration: amide I
    smarts: "cC(=O)[NX3H1]c"
    envelope: C=O
    strength: strong
    condensed: {core: [1636, 1660], intensity: 6}
    vapor: none
  aramid amide II:
    group: ARAMID
    vibration: amide II
    smarts: "cC(=O)[NX3H1]c"
    envelope: N-H bend
    strength: strong
    condensed: {core: [1524, 1545], intensity: 6}
    vapor: none
  aramid N-H stretch:
    group: ARAMID
    vibration: N-H stretch
    smarts: "cC(=O)[NX3H1]c"
    strength: medium
    condensed: [3280, 3330]
    vapor: none
  aramid ring quadrant stretch:
    group: ARAMID
    vibration: ring quadrant stretch
    smarts: "c1ccccc1"
    strength: medium
    condensed: {core: [1602, 1613], edge: [1594, 1621]}
    vapor: none
  aramid ring semicircle stretch:
    group: ARAMID
    vibration: ring semicircle stretch
    smarts: "c1ccccc1"
    strength: strong
    condensed: [1393, 1413]
    vapor: none
  aramid aryl C-N stretch:
    group: ARAMID
    vibration: aryl C-N stretch
    smarts: "cC(=O)[NX3H1]c"
    strength: strong
    condensed: [1297, 1318]
    vapor: none
  aramid para ring stretch:
    group: ARAMID
    vibration: para ring stretch
    smarts: "[!#1]c1[cH][cH]c([!#1])[cH][cH]1"
    strength: strong
    condensed: {core: [1508, 1518], edge: [1500, 1526]}
    vapor: none
  aramid para C-H wag:
    group: ARAMID
    vibration: para C-H wag
    smarts: "[!#1]c1[cH][cH]c([!#1])[cH][cH]1"
    strength: strong
    condensed: {core: [818, 828], edge: [810, 836], intensity: 2}
    vapor: none
  aramid meta ring stretch:
    group: ARAMID
    vibration: meta ring stretch
    smarts: "c1ccccc1"
    strength: strong
    condensed: {core: [1474, 1488], edge: [1466, 1496]}
    vapor: none
  aramid meta C-H wag:
    group: ARAMID
    vibration: meta C-H wag
    smarts: "c1ccccc1"
    strength: strong
    condensed: {core: [776, 785], edge: [768, 793], intensity: 2}
    vapor: none
  polyurethane C:
    group: POLYURETHANE
    vibration: O stretch
    smarts: "[NX3H1]C(=O)O[#6]"
    strength: strong
    condensed: {core: [1685, 1735], intensity: 2}
    vapor: none
  polyurethane amide II:
    group: POLYURETHANE
    vibration: amide II
    smarts: "[NX3H1]C(=O)O[#6]"
    envelope: N-H bend
    strength: medium
    condensed: [1520, 1540]
    vapor: none
  polyurethane N-H stretch:
    group: POLYURETHANE
    vibration: N-H stretch
    smarts: "[NX3H1]C(=O)O[#6]"
    strength: weak
    condensed: [3285, 3360]
    vapor: none
  polyurethane amide III:
    group: POLYURETHANE
    vibration: amide III
    smarts: "[NX3H1]C(=O)O[#6]"
    strength: strong
    condensed: [1216, 1250]
    vapor: none
  polyurethane ether C-O-C stretch:
    group: POLYURETHANE
    vibration: ether C-O-C stretch
    smarts: "[CX4]O[CX4]"
    strength: strong
    condensed: [1065, 1112]
    vapor: none
  polyurethane ester C-O stretch:
    group: POLYURETHANE
    vibration: ester C-O stretch
    smarts: "[#6]C(=O)O[#6]"
    strength: strong
    condensed: [1135, 1180]
    vapor: none
  polyurethane CH2 symmetric stretch:
    group: POLYURETHANE
    vibration: CH2 symmetric stretch
    smarts: "[CX4H2]"
    envelope: C-H stretch
    strength: weak
    condensed: {core: [2850, 2875], intensity: 0.6}
    vapor: none
  polyurethane ring quadrant stretch:
    group: POLYURETHANE
    vibration: ring quadrant stretch
    smarts: "c1ccccc1"
    strength: weak
    condensed: {core: [1593, 1603], edge: [1585, 1611]}
    vapor: none
  polyurethane ring semicircle stretch:
    group: POLYURETHANE
    vibration: ring semicircle stretch
    smarts: "c1ccccc1"
    strength: weak
    condensed: {core: [1408, 1417], edge: [1400, 1425]}
    vapor: none
  silicone Si-CH3 umbrella:
    group: SILICONE
    vibration: Si-CH3 umbrella
    smarts: "[Si][CH3]"
    strength: medium
    condensed: {core: [1255, 1265], edge: [1247, 1273], intensity: 1.5}
    vapor: none
  silicone Si-CH3 rock and Si-C stretch:
    group: SILICONE
    vibration: Si-CH3 rock and Si-C stretch
    smarts: "[Si][CH3]"
    strength: strong
    condensed: {core: [784, 805], intensity: 4}
    vapor: none
  silicone Si-O-Si stretch:
    group: SILICONE
    vibration: Si-O-Si stretch
    smarts: "[Si]O[Si]"
    strength: strong
    condensed: {core: [1005, 1028], intensity: 6}
    vapor: none
  silicone upper Si-O-Si stretch:
    group: SILICONE
    vibration: Si-O-Si stretch
    smarts: "[Si]O[Si]"
    strength: strong
    condensed: [1065, 1100]
    vapor: none
  silicone CH3 stretch:
    group: SILICONE
    vibration: CH3 stretch
    smarts: "[Si][CH3]"
    strength: weak
    condensed: {core: [2958, 2967], edge: [2950, 2975]}
    vapor: none
