# Bands of ethers, acetals, epoxides and peroxides, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  dialkyl ether C-O-C stretch:
    group: ETHER-SATURATED
    strength: strong
    condensed: [1060, 1150]
    vapor: [1070, 1160]
    note: The antisymmetric stretch; branching and acetal groups split it.
  aryl ether C-O stretch:
    group: ETHER
    strength: strong
    condensed: [1200, 1285]
    vapor: [1200, 1295]
    note: The bond from oxygen to a ring or a C=C; phenols and esters absorb here too.
