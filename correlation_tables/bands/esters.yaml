# Bands of esters and lactones, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 1
bands:
  ester C=O stretch:
    group: ESTER
    strength: strong
    condensed: [1700, 1780]
    vapor: [1720, 1800]
    note: Low when conjugated; high in aryl, vinyl and α-halo esters and five-membered lactones.
  ester acyl C-O stretch:
    group: ESTER
    strength: strong
    condensed: [1150, 1310]
    vapor: [1140, 1310]
    note: Wide, and often as strong as the C=O stretch.
