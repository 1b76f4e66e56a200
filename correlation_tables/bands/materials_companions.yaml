# The bands of rules/materials/companions.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  carbonate filler CO3 out-of-plane bend:
    group: CARBONATE-FILLER
    vibration: CO3 out-of-plane bend of carbonate filler
    smarts: "[O-]C(=O)[O-]"
    strength: weak
    condensed: {core: [871, 879], edge: [863, 887], intensity: 0.6}
    vapor: none
  carbonate filler CO3 stretch:
    group: CARBONATE-FILLER
    vibration: CO3 stretch of carbonate filler
    smarts: "[O-]C(=O)[O-]"
    envelope: C-H bend
    strength: strong
    condensed: {core: [1395, 1430], intensity: 7}
    vapor: none
  silicate filler Si-O stretch:
    group: SILICATE-FILLER
    vibration: Si-O stretch of silicate filler
    smarts: "O[Si](O)(O)O"
    strength: strong
    condensed: {core: [1000, 1040], intensity: 2}
    vapor: none
  silicate filler Si-O bend:
    group: SILICATE-FILLER
    vibration: Si-O bend of silicate filler
    smarts: "O[Si](O)(O)O"
    strength: medium
    condensed: {core: [445, 475], intensity: 1.5}
    vapor: none
  plasticiser C:
    group: PHTHALATE-PLASTICISER
    vibration: O stretch of plasticiser
    smarts: "O=C(O)c1ccccc1C(=O)O"
    strength: medium
    condensed: {core: [1718, 1730], edge: [1710, 1738]}
    vapor: none
  plasticiser ortho C-H wag:
    group: PHTHALATE-PLASTICISER
    vibration: ortho C-H wag of plasticiser
    smarts: "O=C(O)c1ccccc1C(=O)O"
    strength: weak
    condensed: {core: [738, 747], edge: [730, 755], intensity: 0.6}
    vapor: none
  plasticiser O-CH2 stretch:
    group: PHTHALATE-PLASTICISER
    vibration: O-CH2 stretch of plasticiser
    smarts: "O=C(O)c1ccccc1C(=O)O"
    strength: medium
    condensed: {core: [1118, 1128], edge: [1110, 1136]}
    vapor: none
  plasticiser ring C-H in-plane bend:
    group: PHTHALATE-PLASTICISER
    vibration: ring C-H in-plane bend of plasticiser
    smarts: "O=C(O)c1ccccc1C(=O)O"
    strength: weak
    condensed: {core: [1068, 1077], edge: [1060, 1085]}
    vapor: none
  plasticiser ring stretch:
    group: PHTHALATE-PLASTICISER
    vibration: ring stretch of plasticiser
    smarts: "O=C(O)c1ccccc1C(=O)O"
    strength: weak
    condensed: {core: [1576, 1584], edge: [1568, 1592], intensity: 0.2}
    vapor: none
  oxidation C:
    group: OXIDATION
    vibration: O stretch of oxidation
    smarts: "[CX3]=O"
    strength: weak
    condensed: {core: [1708, 1738], intensity: 0.6}
    vapor: none
  biofilm amide I:
    group: BIOFILM
    vibration: amide I of biofilm
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: N-H bend
    strength: weak
    condensed: {core: [1630, 1660], intensity: 0.7}
    vapor: none
  biofilm amide II:
    group: BIOFILM
    vibration: amide II of biofilm
    smarts: "[#6]C(=O)[NX3H1]"
    envelope: N-H bend
    strength: weak
    condensed: {core: [1530, 1555], intensity: 0.4}
    vapor: none
  biofilm polysaccharide C-O stretch:
    group: BIOFILM
    vibration: polysaccharide C-O stretch of biofilm
    smarts: "[CX4][OX2H]"
    strength: medium
    condensed: [1010, 1080]
    vapor: none
  biofilm O-H and N-H stretch:
    group: BIOFILM
    vibration: O-H and N-H stretch of biofilm
    smarts: "[CX4][OX2H]"
    strength: medium
    condensed: [3250, 3400]
    vapor: none
  liquid water O-H stretch:
    group: WATER
    vibration: O-H stretch of liquid water
    smarts: "[OX2H2]"
    strength: medium
    condensed: {core: [3320, 3430], intensity: 1.5}
    vapor: none
  liquid water H-O-H bend:
    group: WATER
    vibration: H-O-H bend of liquid water
    smarts: "[OX2H2]"
    envelope: N-H bend
    strength: weak
    condensed: {core: [1630, 1652], intensity: 0.5}
    vapor: none
