# What solvents, mulling oils, ATR crystals and the air hide. Each region is [from, to] in cm-1, with an optional
# third number: only bands weaker than that intensity (of 10) are hidden. Positions are the usual textbook values
# for a cell of about 0.1 mm.
format: expertir-matrices
version: 1

solvents:
  mineral oil:
    also: [nujol, oil, paraffin oil, paraffin, liquid paraffin]
    hides: [[2835, 2975], [1448, 1472], [1370, 1384], [714, 728, 1.0]]
  fluorolube:
    also: [fluorocarbon oil]
    hides: [[400, 1340]]
  carbon tetrachloride:
    also: [ccl4, tetrachloromethane]
    hides: [[720, 820], [1535, 1565, 1.0]]
  carbon disulfide:
    also: [cs2, carbon disulphide]
    hides: [[1420, 1620], [2120, 2200], [2290, 2330, 1.0], [845, 865, 1.0]]
  chloroform:
    also: [chcl3, trichloromethane]
    hides: [[3000, 3040], [1195, 1240], [660, 810]]
  deuterochloroform:
    also: [cdcl3]
    hides: [[2240, 2265], [880, 940], [640, 770]]
  dichloromethane:
    also: [ch2cl2, dcm, methylene chloride]
    hides: [[3040, 3065], [1410, 1435], [1245, 1290], [885, 905], [680, 780]]
  tetrachloroethylene:
    also: [c2cl4, tetrachloroethene]
    hides: [[740, 810], [870, 930]]
  cyclohexane:
    also: [c6h12]
    hides: [[2780, 2990], [1425, 1480], [1250, 1265], [850, 915]]
  acetonitrile:
    also: [ch3cn, mecn]
    hides: [[2930, 3020], [2235, 2305], [1350, 1490], [1020, 1060], [905, 930]]
  water:
    also: [h2o]
    hides: [[3000, 3700], [1590, 1700], [400, 900]]

# A mull whose oil is not named is taken to be in this one if it shows a band in each of these windows, at least as
# strong as the third number. A split mull shows none of them, unless the compound has its own.
mull:
  oil: mineral oil
  shows: [[2900, 2965, 5], [1450, 1470, 2], [1370, 1384, 1]]

# A diamond absorbs in its two-phonon region, where little light is left and the ripple swallows weak bands.
atr:
  hides: [[1900, 2300, 0.15]]
  # The beam's depth of penetration falls as 1/wavenumber. Above this wavenumber, rules with weights scale intensities
  # up in proportion, so that O-H, N-H and C-H stretches compare with those of a transmission spectrum.
  weakens_above: 1300

# Lines are subtracted in the 'subtracted' regions; what is left of them hides weak bands. CO2 is calculated as a rigid
# rotor: the asymmetric stretch, its hot band and the bend, with the usual constants in cm-1 and relative strengths.
air:
  carbon dioxide:
    stretch: [2320, 2375]
    bend: [662, 674]
    beside: [[2270, 2295], [2395, 2420]]
    subtracted: [[2270, 2415], [615, 720]]
    rotational_constant: 0.3902
    bands:
      - {origin: 2349.14, upper_constant: 0.3871, strength: 1, q_branch: false}
      - {origin: 2336.63, upper_constant: 0.3871, strength: 0.08, q_branch: false}
      - {origin: 667.38, upper_constant: 0.3909, strength: 0.09, q_branch: true}
  water vapour:
    lines: [3700, 3910]
    quiet: [2500, 2700]
    hides: [[3550, 3950], [1350, 1950]]
    subtracted: [[1250, 2050], [3450, 3990]]
