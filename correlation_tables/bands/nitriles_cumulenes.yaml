# Characteristic bands for rules/nitriles_cumulenes.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  C≡N stretch:
    group: NITRILE
    strength: variable
    condensed: [2190, 2270]
    vapor: [2210, 2290]
    note: Sharp; medium in most nitriles, but almost gone with oxygen or halogen on the next carbon.
  triple-bond region:
    group: NITRILE
    strength: variable
    condensed: [2135, 2285]
    note: All C≡N stretches fall here, from thiocyanates at the bottom to saturated nitriles at the top.
  saturated C≡N stretch:
    group: NITRILE-SATURATED
    strength: medium
    condensed: [2236, 2265]
    vapor: [2245, 2280]
    note: About 20 cm-1 above a conjugated nitrile.
  aromatic C≡N stretch:
    group: NITRILE-AROMATIC
    strength: medium
    condensed: [2212, 2240]
    vapor: [2225, 2248]
    note: Stronger with donors on the ring, weaker with acceptors.
  thiocyanate C≡N stretch:
    group: THIOCYANATE
    strength: medium
    condensed: [2135, 2178]
    vapor: [2155, 2190]
    note: Sharp, unlike the wide band of the isomeric isothiocyanate.
  isocyanide N≡C stretch:
    group: ISOCYANIDE
    strength: strong
    condensed: [2110, 2165]
    note: Near 2145 on alkyl groups and 2125 on rings; sharp.
  N=C=O stretch:
    group: ISOCYANATE
    strength: strong
    condensed: [2240, 2290]
    vapor: [2255, 2295]
    note: Out-of-phase stretch; enormous, and wider than a nitrile's band.
  N=C=S stretch:
    group: ISOTHIOCYANATE
    strength: strong
    condensed: [2030, 2150]
    vapor: [2010, 2110]
    note: Very wide, usually with a Fermi-resonance shoulder near 2180.
  N=C=N stretch:
    group: CARBODIIMIDE
    strength: strong
    condensed: [2105, 2155]
    vapor: [2120, 2170]
    note: Single in dialkyl carbodiimides, double in diaryl ones.
  asymmetric N3 stretch:
    group: AZIDE
    strength: strong
    condensed: [2080, 2160]
    vapor: [2095, 2160]
    note: Near 2100 in alkyl azides; higher and often split in aryl azides.
  symmetric N3 stretch:
    group: AZIDE
    strength: medium
    condensed: [1240, 1345]
    note: Much weaker than the asymmetric stretch, and less steady.
  diazo C=N=N stretch:
    group: DIAZO
    strength: strong
    condensed: [2020, 2150]
    note: Below 2080 in diazoalkanes, above it beside a carbonyl.
  C=C=C stretch:
    group: ALLENE
    strength: medium
    condensed: [1925, 1985]
    note: Out-of-phase stretch; sometimes double in terminal allenes.
  C=C=O stretch:
    group: KETENE
    strength: strong
    condensed: [2085, 2165]
    note: Very strong; near 2150 in ketene itself.
