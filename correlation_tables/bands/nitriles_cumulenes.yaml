# Characteristic bands for rules/nitriles_cumulenes.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  C≡N stretch:
    group: NITRILE
    strength: variable
    condensed: {core: [2200, 2270], intensity: 0.5}
    vapor: {core: [2220, 2268], intensity: 0.15}
    note: Sharp; medium in most nitriles, but almost gone with oxygen or halogen on the next carbon.
  triple-bond region:
    group: NITRILE
    vibration: C≡N stretch
    strength: variable
    condensed: [2135, 2285]
    note: All C≡N stretches fall here, from thiocyanates at the bottom to saturated nitriles at the top.
  saturated C≡N stretch:
    group: NITRILE-SATURATED
    strength: medium
    condensed: [2242, 2265]
    vapor: {core: [2250, 2280], intensity: 0.15}
    note: About 20 cm-1 above a conjugated nitrile.
  aromatic C≡N stretch:
    group: NITRILE-AROMATIC
    strength: medium
    condensed: [2215, 2235]
    vapor: {core: [2225, 2242], intensity: 0.3}
    note: Stronger with donors on the ring, weaker with acceptors.
  conjugated C≡N stretch:
    group: NITRILE-UNSATURATED
    strength: medium
    condensed: [2205, 2230]
    vapor: {core: [2220, 2238], intensity: 0.3}
    note: Lowered and strengthened by the C=C bond.
  unsaturated nitrile C=C stretch:
    group: NITRILE-UNSATURATED
    vibration: conjugated C=C stretch
    envelope: ring stretch
    strength: medium
    condensed: [1605, 1645]
    note: Lowered by conjugation.
  nitrile CH2 scissoring:
    group: NITRILE-SATURATED
    vibration: C-H bend next to C≡N
    smarts: "[CX4;H2,H3]C#N"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1415, 1435], intensity: 0.7}
    note: About 40 cm-1 below a CH2 in a chain.
  thiocyanate C≡N stretch:
    group: THIOCYANATE
    envelope: triple bond
    strength: medium
    condensed: [2145, 2170]
    vapor: {core: [2160, 2180], intensity: 0.5}
    note: Sharp, unlike the wide band of the isomeric isothiocyanate.
  cyanamide C≡N stretch:
    group: CYANAMIDE
    strength: strong
    condensed: [2200, 2225]
    vapor: [2215, 2240]
    note: Far stronger than an ordinary nitrile's.
  isocyanide N≡C stretch:
    group: ISOCYANIDE
    envelope: triple bond
    strength: strong
    condensed: [2115, 2145]
    note: Near 2145 on alkyl groups and 2125 on rings; sharp.
  N=C=O stretch:
    group: ISOCYANATE
    vibration: isocyanate N=C=O stretch
    strength: strong
    condensed: {core: [2250, 2285], intensity: 7}
    vapor: {core: [2260, 2290], intensity: 7}
    note: Out-of-phase stretch; enormous, and wider than a nitrile's band.
  N=C=S stretch:
    group: ISOTHIOCYANATE
    vibration: isothiocyanate N=C=S stretch
    strength: strong
    condensed: {core: [2030, 2150], intensity: 5}
    vapor: {core: [2010, 2100], intensity: 5}
    note: Very wide, usually with a Fermi-resonance shoulder near 2180.
  N=C=S Fermi partner:
    group: ISOTHIOCYANATE
    vibration: N=C=S Fermi resonance band
    strength: medium
    condensed: {core: [2165, 2220], intensity: 2}
    vapor: none
    note: An overtone that borrows intensity from the stretch.
  symmetric N=C=S stretch:
    group: ISOTHIOCYANATE
    strength: medium
    condensed: {core: [920, 945], intensity: 0.5}
    note: Here in aryl isothiocyanates; near 680 in alkyl ones.
  N=C=N stretch:
    group: CARBODIIMIDE
    vibration: carbodiimide N=C=N stretch
    envelope: triple bond
    strength: strong
    condensed: {core: [2110, 2150], intensity: 8}
    vapor: {core: [2125, 2165], intensity: 8}
    note: Single in dialkyl carbodiimides, double in diaryl ones.
  asymmetric N3 stretch:
    group: AZIDE
    vibration: azide asymmetric N3 stretch
    envelope: triple bond
    strength: strong
    condensed: [2085, 2150]
    vapor: [2100, 2150]
    note: Near 2100 in alkyl azides; higher and often split in aryl azides.
  symmetric N3 stretch:
    group: AZIDE
    vibration: azide symmetric N3 stretch
    envelope: C-O
    strength: medium
    condensed: {core: [1240, 1345], intensity: 2}
    note: Much weaker than the asymmetric stretch, and less steady.
  diazo C=N=N stretch:
    group: DIAZO
    envelope: triple bond
    strength: strong
    condensed: {core: [2020, 2140], intensity: 7}
    note: Below 2080 in diazoalkanes, above it beside a carbonyl.
  C=C=C stretch:
    group: ALLENE
    vibration: allene C=C=C stretch
    strength: medium
    condensed: {core: [1935, 1980], intensity: 1.5}
    note: Out-of-phase stretch; sometimes double in terminal allenes.
  allene CH2 wag:
    group: ALLENE
    vibration: allene =CH2 wag
    smarts: "[CH2]=C=C"
    envelope: out-of-plane
    strength: strong
    condensed: {core: [835, 875], intensity: 4}
    note: Only in terminal allenes; its overtone lies near 1700.
  C=C=O stretch:
    group: KETENE
    vibration: ketene C=C=O stretch
    envelope: triple bond
    strength: strong
    condensed: {core: [2100, 2160], intensity: 8}
    note: Very strong; near 2150 in ketene itself.
