# Characteristic bands for rules/sulfur.concise, from standard correlation tables. Windows are in cm-1.
format: expertir-bands
version: 2
bands:
  asymmetric SO2 stretch:
    group: SULFONYL
    envelope: C-O
    strength: strong
    condensed: [1290, 1400]
    atr: {core: [1290, 1400], intensity: 5}
    vapor: {core: [1340, 1430], intensity: 4}
    note: Rises with electronegative neighbours, from sulfones through sulfonamides to sulfonyl halides.
  symmetric SO2 stretch:
    group: SULFONYL
    envelope: C-O
    strength: strong
    condensed: {core: [1130, 1200], intensity: 6}
    vapor: {core: [1135, 1225], intensity: 3}
    note: Often the strongest band; it moves in step with the asymmetric stretch.
  SO2 deformation:
    group: SULFONYL
    strength: medium
    condensed: {core: [520, 605], intensity: 3}
    atr: {core: [520, 605], intensity: 6}
    vapor: {core: [520, 605], intensity: 1.5}
    note: Scissoring and wagging of the SO2 group, often two bands.
  sulfone asymmetric SO2 stretch:
    group: SULFONE
    envelope: C-O
    strength: strong
    condensed: [1285, 1325]
    vapor: [1325, 1360]
    note: The lowest of the sulfonyl compounds; often split in solids.
  sulfone symmetric SO2 stretch:
    group: SULFONE
    envelope: C-O
    strength: strong
    condensed: [1125, 1160]
    vapor: [1135, 1165]
    note: Higher with aryl groups than with alkyl.
  sulfonamide asymmetric SO2 stretch:
    group: SULFONAMIDE
    envelope: C-O
    strength: strong
    condensed: [1315, 1360]
    vapor: [1355, 1400]
    note: About 30 cm-1 above a sulfone's.
  sulfonamide symmetric SO2 stretch:
    group: SULFONAMIDE
    envelope: C-O
    strength: strong
    condensed: [1145, 1175]
    vapor: [1155, 1185]
    note: Usually the strongest band.
  S-N stretch:
    group: SULFONAMIDE
    envelope: out-of-plane
    strength: medium
    condensed: [880, 950]
    vapor: [830, 920]
    note: Absent from sulfones, whose SO2 bands are otherwise close.
  sulfonamide N-H stretch:
    group: SULFONAMIDE
    smarts: "[SX4](=O)(=O)[NX3;!H0]"
    envelope: X-H stretch
    strength: medium
    condensed: [3220, 3380]
    vapor: {core: [3350, 3470], intensity: 0.4}
    note: Narrower than an amide's.
  sulfonamide asymmetric NH2 stretch:
    group: SULFONAMIDE-PRIMARY
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3310, 3390], intensity: 2}
    vapor: {core: [3440, 3490], intensity: 0.3}
    note: About 100 cm-1 above its partner.
  sulfonamide symmetric NH2 stretch:
    group: SULFONAMIDE-PRIMARY
    envelope: X-H stretch
    strength: medium
    condensed: {core: [3220, 3285], intensity: 2}
    vapor: {core: [3340, 3385], intensity: 0.3}
    note: Lower than an amine's.
  sulfonamide NH2 scissoring:
    group: SULFONAMIDE-PRIMARY
    envelope: N-H bend
    strength: medium
    condensed: {core: [1535, 1580], intensity: 0.5}
    note: Lower than in amines and amides.
  sulfonate asymmetric SO2 stretch:
    group: SULFONATE-ESTER
    envelope: C-O
    strength: strong
    condensed: [1340, 1375]
    vapor: [1375, 1410]
    note: Between those of sulfonamides and sulfonyl chlorides.
  sulfonate symmetric SO2 stretch:
    group: SULFONATE-ESTER
    envelope: C-O
    strength: strong
    condensed: [1170, 1195]
    vapor: [1180, 1200]
    note: A doublet in tosylates.
  sulfonate S-O-C stretch:
    group: SULFONATE-ESTER
    envelope: C-O
    strength: strong
    condensed: {core: [900, 1020], intensity: 4}
    note: One of several strong bands between 1020 and 750.
  symmetric SO3 stretch:
    group: SULFONIC-ACID
    envelope: C-O
    strength: strong
    condensed: {core: [1005, 1060], intensity: 6}
    vapor: none
    note: Sharp; in salts and in the hydrated acids, which are hydronium salts.
  asymmetric SO3 stretch:
    group: SULFONIC-ACID
    envelope: C-O
    strength: strong
    condensed: {core: [1150, 1230], intensity: 6}
    vapor: none
    note: Wide, and often split.
  sulfonyl halide asymmetric SO2 stretch:
    group: SULFONYL-HALIDE
    envelope: C-O
    strength: strong
    condensed: [1365, 1415]
    vapor: [1395, 1450]
    note: Near 1375 in chlorides and 1410 in fluorides.
  sulfonyl halide symmetric SO2 stretch:
    group: SULFONYL-HALIDE
    envelope: C-O
    strength: strong
    condensed: [1165, 1215]
    vapor: [1180, 1230]
    note: Near 1180 in chlorides and 1210 in fluorides.
  sulfate asymmetric SO2 stretch:
    group: SULFATE-ESTER
    envelope: C-O
    strength: strong
    condensed: {core: [1380, 1415], intensity: 5}
    vapor: {core: [1410, 1450], intensity: 4}
    note: Raised by two oxygens on the sulfur.
  sulfate symmetric SO2 stretch:
    group: SULFATE-ESTER
    envelope: C-O
    strength: strong
    condensed: {core: [1190, 1210], intensity: 6}
    vapor: {core: [1200, 1225], intensity: 6}
    note: Raised by two oxygens on the sulfur.
  S-H stretch:
    group: THIOL
    strength: weak
    condensed: [2545, 2590]
    vapor: {core: [2570, 2605], intensity: 0.15}
    note: Weak but nearly alone in its region; hardly shifted by hydrogen bonding.
  C-S stretch:
    group: SULFIDE
    smarts: "[#6][#16]"
    strength: weak
    condensed: [600, 720]
    note: Too weak and variable to prove anything; strong in the Raman spectrum.
  sulfide C-H bend:
    group: SULFIDE
    vibration: C-H bend next to sulfur
    smarts: "[CX4;H2,H3][SX2]"
    envelope: C-H bend
    strength: medium
    condensed: {core: [1415, 1445], intensity: 1.5}
    note: Lower than the bend of a CH2 or CH3 on carbon.
  sulfoxide S=O stretch:
    group: SULFOXIDE
    envelope: C-O
    strength: strong
    condensed: {core: [1020, 1065], intensity: 8}
    vapor: {core: [1075, 1115], intensity: 8}
    note: Lowered by hydrogen bonding; easily mistaken for a C-O stretch.
  sulfite S=O stretch:
    group: SULFITE
    envelope: C-O
    strength: strong
    condensed: {core: [1190, 1220], intensity: 6}
    vapor: {core: [1215, 1250], intensity: 6}
    note: Raised 150 cm-1 above a sulfoxide's by the two oxygens.
  thioamide N-C=S band:
    group: THIOCARBONYL
    vibration: thioamide C-N stretch and N-H bend
    smarts: "[#7][#6X3]=[SX1]"
    envelope: ring stretch
    strength: strong
    condensed: {core: [1480, 1570], intensity: 5}
    vapor: {core: [1460, 1540], intensity: 5}
    note: Mostly C-N stretch and N-H bend; the C=S stretch itself is spread over several bands.
  thiocarbonyl C=S stretch:
    group: THIOCARBONYL
    vibration: C=S stretch
    envelope: C-O
    strength: medium
    condensed: {core: [1050, 1240], intensity: 4}
    note: Coupled to the neighbouring single bonds, and so very variable.
  thiourea N-C-N stretch:
    group: THIOUREA
    envelope: ring stretch
    strength: strong
    condensed: {core: [1500, 1580], intensity: 7}
    vapor: {core: [1470, 1540], intensity: 7}
    note: Mixed with N-H bending.
  thioester C=O stretch:
    group: THIOESTER
    envelope: C=O
    strength: strong
    condensed: {core: [1665, 1705], intensity: 7}
    vapor: {core: [1690, 1725], intensity: 7}
    note: About 45 cm-1 below the oxygen ester.
  thioester C-S stretch:
    group: THIOESTER
    vibration: thioester C-C(O)-S stretch
    strength: medium
    condensed: {core: [900, 1000], intensity: 3}
    note: Mixed with the C-C stretch; near 950 in alkyl and 910 in aryl thioesters.
