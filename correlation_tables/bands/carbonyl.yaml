# Bands for rules/carbonyl.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  C=O stretch:
    group: CARBONYL
    envelope: C=O
    strength: strong
    condensed: {core: [1625, 1830], intensity: 4}
    vapor: {core: [1665, 1900], intensity: 2}
    note: Usually the strongest band of the spectrum; its position tells the kind of carbonyl.
  C=O stretch, clear of C=C:
    group: CARBONYL
    vibration: C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1705, 1850], intensity: 5}
    atr: {core: [1705, 1850], intensity: 8}
    vapor: {core: [1700, 1950], intensity: 2}
    note: Above nearly all C=C and C=N stretches.
  lowered C=O stretch:
    group: CARBONYL
    vibration: C=O stretch
    envelope: C=O
    strength: strong
    condensed: {core: [1625, 1670], intensity: 4}
    vapor: {core: [1630, 1680], intensity: 4}
    note: Of amides, ureas, and chelated or doubly conjugated ketones.
