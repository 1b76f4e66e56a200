format: expertir-bands
version: 2
bands:
  sample C=O stretch:
    group: SAMPLE-ESTER
    vibration: ester C=O stretch
    smarts: "C(=O)O[#6]"
    envelope: C=O
    strength: strong
    condensed: [1715, 1750]
    vapor: {core: [1740, 1775], edge: [1720, 1800], strength: medium, intensity: 2}
    mull: none
    note: Every field of version 2.
