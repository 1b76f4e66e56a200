# Figures from Wythoff (1990) that the tools of mixture analysis need.
format: expertir-wythoff-mixtures
version: 1

# Table 2-3: position, intensity (of 20), width and shape.
ethyl acetate:
  - [463, 2, average, shoulder]
  - [608, 5, sharp, normal]
  - [634, 4, average, normal]
  - [786, 3, average, normal]
  - [847, 4, average, normal]
  - [918, 3, average, shoulder]
  - [938, 4, average, normal]
  - [1004, 3, average, shoulder]
  - [1048, 15, sharp, normal]
  - [1098, 6, average, split]
  - [1160, 2, average, shoulder]
  - [1173, 2, average, shoulder]
  - [1241, 20, average, normal]
  - [1301, 7, average, shoulder]
  - [1374, 14, sharp, normal]
  - [1447, 7, average, poorly-formed]
  - [1465, 6, average, poorly-formed]
  - [1479, 5, average, poorly-formed]
  - [1555, 1, average, normal]
  - [1567, 1, average, shoulder]
  - [1742, 17, average, normal]
  - [1830, 1, average, shoulder]
  - [1889, 1, average, poorly-formed]
  - [2878, 2, average, shoulder]
  - [2908, 4, average, shoulder]
  - [2943, 5, average, shoulder]
  - [2985, 9, average, normal]
  - [3464, 1, average, shoulder]

# Parts by weight.
table 3-2:
  - {ethylbenzene: 1, "1,3-dichloropropane": 1}
  - {ethylbenzene: 4, "1,3-dichloropropane": 1}
  - {chloroform: 3, ethyl acetate: 1}
  - {chloroform: 1, ethyl acetate: 5}
  - {1-propanol: 3, 2-butanone: 1}
  - {1-propanol: 1, 2-butanone: 9}
  - {chlorobenzene: 2, hexane: 1}
  - {chlorobenzene: 1, hexane: 5}
  - {ethylbenzene: 9, chlorobenzene: 1}
  - {ethylbenzene: 1, chlorobenzene: 4}
  - {ethylbenzene: 3, "1,3-dichloropropane": 1, ethyl acetate: 1}
  - {ethylbenzene: 1, "1,3-dichloropropane": 3, ethyl acetate: 1}
  - {ethylbenzene: 1, "1,3-dichloropropane": 1, ethyl acetate: 3}
  - {1-propanol: 1, 2-butanone: 1, ethyl acetate: 1}
  - {1-propanol: 5, 2-butanone: 1, ethyl acetate: 1}
  - {1-propanol: 1, 2-butanone: 1, ethyl acetate: 8}
  - {chlorobenzene: 2, hexane: 2, chloroform: 1}
  - {chlorobenzene: 1, hexane: 9, chloroform: 1}
  - {chlorobenzene: 8, hexane: 1, chloroform: 1}
  - {ethylbenzene: 1, chlorobenzene: 1, hexane: 6}

# We lack two condensed-phase measurements of these, so compounds of like kind that have two stand in for them.
stand-ins:
  ethylbenzene: benzene
  chlorobenzene: styrene
  ethyl acetate: diethyl phthalate
  1,3-dichloropropane: 1,2-dichloropropane
  chloroform: carbon disulfide
  1-propanol: 1-butanol
  2-butanone: acetone
  hexane: 3-methylpentane

# False positives and false negatives at a score of 0.20, of 50 components and 950 absences (tables 3-3 to 3-11).
results:
  none: [13, 13]
  relative-intensity: [8, 15]
  essential-peaks: [13, 13]
  reduced-peak-set: [14, 11]
  swamping: [33, 8]
  autocycle: [6, 13]
  autocycle, extended-scoring: [6, 8]
  autocycle, essential-peaks: [6, 11]
  the best four: [6, 5]
  the best four, then either/or: [3, 6]

# Parts per million, in tanks A to F.
table 5-1:
  - {toluene: 46.8, "1,1,1-trichloroethane": 47.5, "1,4-dioxane": 42.8, acetone: 50.1, "1,2-dichloroethane": 47.7}
  - {vinyl chloride: 49.9, benzene: 49.9, dichloromethane: 50.2, "1,1-dichloroethene": 46.8, trichloroethylene: 53.2}
  - {2-butanone: 46.1, hexane: 58.9, 4-methyl-2-pentanone: 48.7, tetrachloroethylene: 53.1, "1,4-dioxane": 48.1}
  - {cyclopentane: 48.6, ethyl acetate: 49.9, "1,1-dichloroethane": 49.0, "1,1,2-trichloroethane": 51.1,
     carbon tetrachloride: 50.2}
  - {o-chlorotoluene: 26.1, chlorobenzene: 24.4}
  - {2-propanol: 48.5, diethyl ether: 48.7, 3-chloropropene: 49.1, styrene: 55.1, ethylbenzene: 50.8, Freon-11: 51.1}
