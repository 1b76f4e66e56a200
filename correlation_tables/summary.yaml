# The words of the summary that opens an interpretation. Each row is one thing to mention, in order of precedence.
# Within a row the first group that is present gives the phrase, and the last is the broadest.
format: expertir-summary
version: 1

classes:
  - {AMINO-ACID: an amino acid}
  - {ACID-AROMATIC: an aromatic carboxylic acid, ACID-UNSATURATED: "an α,β-unsaturated carboxylic acid", ACID: a carboxylic acid}
  - {CARBOXYLATE: a carboxylate salt}
  - {SULFONIC-ACID: a sulfonic acid, SULFONYL-HALIDE: a sulfonyl halide, SULFONAMIDE: a sulfonamide,
     SULFONATE-ESTER: a sulfonate ester, SULFATE-ESTER: a sulfate ester, SULFONE: a sulfone, SULFONYL: a sulfonyl compound}
  - {ANHYDRIDE-CYCLIC: a cyclic anhydride, ANHYDRIDE: an anhydride}
  - {CHLOROFORMATE: a chloroformate, ACYL-HALIDE-AROMATIC: an aromatic acyl halide, ACYL-HALIDE: an acyl halide}
  - {CARBONATE-CYCLIC: a cyclic carbonate, CARBONATE: a carbonate ester}
  - {LACTONE-GAMMA: a five-membered lactone, COUMARIN: a coumarin, LACTONE: a lactone, PHTHALATE: a phthalate ester,
     ESTER-AROMATIC: an aromatic ester, ESTER-UNSATURATED: "an α,β-unsaturated ester", ESTER-ACETATE: an acetate ester,
     ESTER-FORMATE: a formate ester, ESTER-PHENOLIC: an aryl or vinyl ester, ESTER-SATURATED: a saturated ester, ESTER: an ester}
  - {THIOESTER: a thioester}
  - {IMIDE: an imide}
  - {CARBAMATE: a carbamate}
  - {UREA: a urea}
  - {LACTAM: a lactam, HYDRAZIDE: a hydrazide, ANILIDE: an anilide, AMIDE-PRIMARY: a primary amide,
     AMIDE-SECONDARY: a secondary amide, AMIDE-TERTIARY: a tertiary amide, AMIDE: an amide}
  - {THIOCYANATE: a thiocyanate, NITRILE-AROMATIC: an aromatic nitrile, NITRILE: a nitrile}
  - {ISOCYANATE: an isocyanate}
  - {ISOTHIOCYANATE: an isothiocyanate}
  - {ISOCYANIDE: an isocyanide}
  - {CARBODIIMIDE: a carbodiimide}
  - {AZIDE: an azide}
  - {DIAZO: a diazo compound}
  - {KETENE: a ketene}
  - {ALDEHYDE-AROMATIC: an aromatic aldehyde, ALDEHYDE-UNSATURATED: "an α,β-unsaturated aldehyde",
     ALDEHYDE-SATURATED: a saturated aldehyde, ALDEHYDE: an aldehyde}
  - {QUINONE: a quinone, KETONE-DIARYL: a diaryl ketone, KETONE-ARYL: an aryl ketone,
     KETONE-UNSATURATED: "an α,β-unsaturated ketone", KETONE-SATURATED: a saturated ketone, KETONE: a ketone}
  - {CARBONYL: a carbonyl compound}
  - {PHENOL: a phenol}
  - {ALCOHOL-PRIMARY: a primary alcohol, ALCOHOL-SECONDARY: a secondary alcohol, ALCOHOL-TERTIARY: a tertiary alcohol,
     ALCOHOL: an alcohol}
  - {OXIME: an oxime, HYDRAZONE: a hydrazone, IMINE: an imine}
  - {HYDROXYL: an O-H compound}
  - {THIOL: a thiol}
  - {AMINE-SALT: an amine salt}
  - {AMINE-PRIMARY-AROMATIC: a primary aromatic amine, AMINE-PRIMARY: a primary amine, AMINE-SECONDARY: a secondary amine,
     AMINE-TERTIARY: a tertiary amine, AMINE: an amine}
  - {NITRO-AROMATIC: an aromatic nitro compound, NITRO: a nitro compound}
  - {NITRATE: a nitrate ester}
  - {NITRITE: a nitrite ester}
  - {NITROSAMINE: a nitrosamine}
  - {PHOSPHATE-ESTER: a phosphate ester, PHOSPHONATE: a phosphonate, PHOSPHORYL: a phosphoryl compound}
  - {SULFOXIDE: a sulfoxide}
  - {THIOUREA: a thiourea, THIOCARBONYL: a thiocarbonyl compound}
  - {SILOXANE: a siloxane}
  - {BORONIC-ACID: a boronic acid}
  - {EPOXIDE: an epoxide, ACETAL: an acetal, ETHER-ARYL-ALKYL: an aryl alkyl ether, ETHER-DIARYL: a diaryl ether,
     ETHER-VINYL: a vinyl ether, ETHER: an ether}
  - {ALKYNE-TERMINAL: a terminal alkyne, ALKYNE: an alkyne}
  - {ALLENE: an allene}
  - {OLEFIN-VINYL: a monosubstituted alkene, OLEFIN-VINYLIDENE: "a 1,1-disubstituted alkene",
     OLEFIN-CIS-TRANS: "a 1,2-disubstituted alkene", OLEFIN-TRISUBSTITUTED: a trisubstituted alkene, OLEFIN: an alkene}
  - {TRIFLUOROMETHYL: a trifluoromethyl compound, ALKYL-FLUORIDE: an alkyl fluoride, ALKYL-CHLORIDE: an alkyl chloride,
     ALKYL-BROMIDE: an alkyl bromide, ALKYL-IODIDE: an alkyl iodide, ALKYL-HALIDE: an alkyl halide}
  - {ARYL-HALIDE: an aryl halide}

# A class is left out when one of these says the same more exactly.
implied_by:
  CARBONYL: [AMINO-ACID, ACID, CARBOXYLATE, ANHYDRIDE, ACYL-HALIDE, CARBONATE, ESTER, THIOESTER, IMIDE, CARBAMATE, UREA,
             AMIDE, ALDEHYDE, KETONE]
  HYDROXYL: [AMINO-ACID, ACID, SULFONIC-ACID, PHENOL, ALCOHOL, OXIME, BORONIC-ACID]
  ACID: [AMINO-ACID]
  AMINE: [AMINO-ACID]
  AMIDE: [IMIDE]

skeleton:
  - {PYRIDINE: a pyridine ring, INDOLE: an indole ring, FURAN: a furan ring, THIOPHENE: a thiophene ring,
     NAPHTHALENE: a naphthalene ring, BENZENE-MONO: a monosubstituted benzene ring,
     BENZENE-ORTHO: an ortho-disubstituted benzene ring, BENZENE-META: a meta-disubstituted benzene ring,
     BENZENE-PARA: a para-disubstituted benzene ring, BENZENE: a benzene ring, HETEROAROMATIC: a heteroaromatic ring,
     AROMATIC: an aromatic ring}
  - {METHYLENE-CHAIN: a long CH2 chain, TERT-BUTYL: a tert-butyl group, ISOPROPYL: an isopropyl group,
     METHYLENE: alkyl C-H, METHYL: alkyl C-H}

# This phrase is not worth saying beside a functional group.
plain: alkyl C-H

# What to say is missing, when all of these groups are absent.
absences:
  O-H: [HYDROXYL]
  N-H: [NH2, NH]
  C=O: [CARBONYL]
  aromatic ring: [AROMATIC]
