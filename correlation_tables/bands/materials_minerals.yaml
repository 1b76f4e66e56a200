# The bands of rules/materials/minerals.concise. A window spans ATR and transmission, which reads a strong band higher.
format: expertir-bands
version: 2
bands:
  mineral oxyanion stretch:
    group: MINERAL
    vibration: oxyanion stretch
    smarts: "[O][B,C,Si,P,S]"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [820, 1520], intensity: 5}
    vapor: none
  silicate Si-O stretch:
    group: SILICATE
    vibration: Si-O stretch
    smarts: "O[Si](O)(O)O"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [830, 1100], intensity: 9}
    vapor: none
  silicate Si-O bend:
    group: SILICATE
    vibration: Si-O bend
    smarts: "O[Si](O)(O)O"
    strength: medium
    condensed: [420, 500]
    vapor: none
  silicate Si-O-Si symmetric stretch:
    group: SILICATE
    vibration: Si-O-Si symmetric stretch
    smarts: "O[Si](O)(O)O"
    strength: medium
    condensed: [670, 805]
    vapor: none
  quartz upper Si-O-Si doublet band:
    group: QUARTZ
    vibration: Si-O-Si symmetric stretch of quartz
    smarts: "O[Si](O)(O)O"
    strength: medium
    condensed: {core: [794, 802], edge: [786, 810]}
    vapor: none
  quartz lower Si-O-Si doublet band:
    group: QUARTZ
    vibration: Si-O-Si symmetric stretch of quartz
    smarts: "O[Si](O)(O)O"
    strength: medium
    condensed: {core: [774, 782], edge: [766, 790]}
    vapor: none
  quartz Si-O bend:
    group: QUARTZ
    vibration: Si-O bend of quartz
    smarts: "O[Si](O)(O)O"
    strength: weak
    condensed: {core: [691, 698], edge: [683, 706]}
    vapor: none
  talc Mg3O-H stretch:
    group: TALC
    vibration: Mg3O-H stretch of talc
    smarts: "[OH]"
    strength: weak
    condensed: {core: [3673, 3680], edge: [3668, 3685], intensity: 0.2}
    vapor: none
  talc O-H libration:
    group: TALC
    vibration: O-H libration of talc
    smarts: "[OH]"
    strength: medium
    condensed: {core: [664, 673], edge: [656, 681]}
    vapor: none
  kaolin surface O-H stretch:
    group: KAOLIN
    vibration: surface O-H stretch of kaolin
    smarts: "[OH]"
    strength: weak
    condensed: [3684, 3702]
    vapor: none
  kaolin inner O-H stretch:
    group: KAOLIN
    vibration: inner O-H stretch of kaolin
    smarts: "[OH]"
    strength: weak
    condensed: {core: [3616, 3624], edge: [3608, 3632]}
    vapor: none
  kaolin Al-O-H bend:
    group: KAOLIN
    vibration: Al-O-H bend of kaolin
    smarts: "[OH]"
    strength: medium
    condensed: {core: [907, 917], edge: [899, 925]}
    vapor: none
  carbonate ion CO3 antisymmetric stretch:
    group: CARBONATE-SALT
    vibration: CO3 antisymmetric stretch
    smarts: "[O-]C(=O)[O-]"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [1350, 1510], intensity: 5}
    vapor: none
  carbonate ion CO3 out-of-plane bend:
    group: CARBONATE-SALT
    vibration: CO3 out-of-plane bend
    smarts: "[O-]C(=O)[O-]"
    envelope: oxyanion stretch
    strength: medium
    condensed: [830, 890]
    vapor: none
  carbonate ion CO3 in-plane bend:
    group: CARBONATE-SALT
    vibration: CO3 in-plane bend
    smarts: "[O-]C(=O)[O-]"
    strength: weak
    condensed: [690, 750]
    vapor: none
  calcite in-plane bend:
    group: CALCITE
    vibration: in-plane bend of calcite
    smarts: "[O-]C(=O)[O-]"
    envelope: oxyanion stretch
    strength: weak
    condensed: {core: [709, 715], edge: [704, 720]}
    vapor: none
  aragonite in-plane bend:
    group: ARAGONITE
    vibration: in-plane bend of aragonite
    smarts: "[O-]C(=O)[O-]"
    envelope: oxyanion stretch
    strength: weak
    condensed: {core: [709, 715], edge: [704, 720]}
    vapor: none
  aragonite CO3 symmetric stretch:
    group: ARAGONITE
    vibration: CO3 symmetric stretch of aragonite
    smarts: "[O-]C(=O)[O-]"
    strength: weak
    condensed: {core: [1080, 1086], edge: [1075, 1091], intensity: 0.2}
    vapor: none
  dolomite in-plane bend:
    group: DOLOMITE
    vibration: in-plane bend of dolomite
    smarts: "[O-]C(=O)[O-]"
    envelope: oxyanion stretch
    strength: weak
    condensed: {core: [726, 731], edge: [721, 736]}
    vapor: none
  sulfate ion SO4 antisymmetric stretch:
    group: SULFATE-SALT
    vibration: SO4 antisymmetric stretch
    smarts: "[O-]S(=O)(=O)[O-]"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [1070, 1150], edge: [1045, 1175], intensity: 9}
    vapor: none
  sulfate ion SO4 bend:
    group: SULFATE-SALT
    vibration: SO4 bend
    smarts: "[O-]S(=O)(=O)[O-]"
    strength: medium
    condensed: [592, 635]
    vapor: none
  gypsum lower water bend:
    group: GYPSUM
    vibration: water bend of gypsum
    smarts: "[OX2H2]"
    strength: weak
    condensed: {core: [1616, 1625], edge: [1608, 1633]}
    vapor: none
  gypsum upper water bend:
    group: GYPSUM
    vibration: water bend of gypsum
    smarts: "[OX2H2]"
    strength: weak
    condensed: {core: [1679, 1688], edge: [1671, 1696]}
    vapor: none
  gypsum upper SO4 bend:
    group: GYPSUM
    vibration: SO4 bend of gypsum
    smarts: "[O-]S(=O)(=O)[O-]"
    strength: medium
    condensed: {core: [664, 673], edge: [656, 681]}
    vapor: none
  gypsum water O-H stretch:
    group: GYPSUM
    vibration: water O-H stretch of gypsum
    smarts: "[OX2H2]"
    strength: medium
    condensed: [3392, 3410]
    vapor: none
  barite SO4 symmetric stretch:
    group: BARITE
    vibration: SO4 symmetric stretch of barite
    smarts: "[O-]S(=O)(=O)[O-]"
    strength: weak
    condensed: {core: [979, 986], edge: [974, 991]}
    vapor: none
  barite upper SO4 bend:
    group: BARITE
    vibration: SO4 bend of barite
    smarts: "[O-]S(=O)(=O)[O-]"
    strength: medium
    condensed: {core: [631, 642], edge: [623, 650]}
    vapor: none
  phosphate ion PO4 antisymmetric stretch:
    group: PHOSPHATE-SALT
    vibration: PO4 antisymmetric stretch
    smarts: "[O-]P(=O)(O)O"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [940, 1100], intensity: 9}
    vapor: none
  phosphate ion PO4 bend:
    group: PHOSPHATE-SALT
    vibration: PO4 bend
    smarts: "[O-]P(=O)(O)O"
    strength: medium
    condensed: [530, 620]
    vapor: none
  borate BO3 stretch:
    group: BORATE-SALT
    vibration: BO3 stretch
    smarts: "OB(O)O"
    envelope: oxyanion stretch
    strength: strong
    condensed: [1240, 1420]
    vapor: none
  borate BO4 stretch:
    group: BORATE-SALT
    vibration: BO4 stretch
    smarts: "OB(O)O"
    envelope: oxyanion stretch
    strength: strong
    condensed: {core: [880, 1080], intensity: 4}
    vapor: none
  borate BO3 out-of-plane bend:
    group: BORATE-SALT
    vibration: BO3 out-of-plane bend
    smarts: "OB(O)O"
    strength: medium
    condensed: {core: [670, 760], intensity: 2}
    vapor: none
