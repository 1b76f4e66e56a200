# The names that commit 97e6a8f released. Users' files may refer to any of them.
bands: ['1,2,3 C-H wag', '1,2,3,4 C-H wag', '1,2,3,5 C-H wag', '1,2,4 C-H wag', '1,2,4,5 C-H wag', '1,3,5 C-H wag', 1-naphthyl
    C-H wag, 2-naphthyl C-H wag, 2-pyridyl C-H wag, 3-pyridyl ring bend, 4-pyridyl C-H wag, B-O stretch, C-Br stretch,
  C-Cl stretch, C-F stretch, C-H stretch beside nitrogen, C-I stretch, C-S stretch, C=C stretch, C=C=C stretch, C=C=O
    stretch, C=N stretch, C=O stretch, CH2 antisymmetric stretch, CH2 scissors, CH2Br wag, CH2Cl wag, CH3 antisymmetric
    stretch, CH3 umbrella bend, C≡N stretch, N-H stretch, N-oxide N-O stretch, N=C=N stretch, N=C=O stretch, N=C=S stretch,
  NCH3 symmetric stretch, NH2 scissoring, O-O stretch, OCH3 symmetric stretch, P(O)OH band, P-H stretch, P-O-alkyl stretch,
  P-O-aryl stretch, P-phenyl ring stretch, P=O stretch, P=S stretch, S-H stretch, S-N stretch, SO2 deformation, Si-H stretch,
  Si-O-C stretch, Si-O-Si stretch, Si-methyl rock, Si-methyl symmetric bend, Si-phenyl X-sensitive mode, acetal C-O-C-O-C
    stretches, acetate C-O stretch, acetyl umbrella bend, acetylenic C-H bend, acetylenic C-H stretch, acid C=O stretch,
  acid dimer O-H satellites, acid monomer O-H stretch, acrylate =CH2 twist, active CH2 scissors, acyl halide C=O stretch,
  alcohol C-O stretch, alcohol free O-H stretch, 'aldehyde C-H stretch, lower', 'aldehyde C-H stretch, upper', aldehyde
    C=O stretch, alkanoyl chloride C=O stretch, alkyl methoxy C-H stretch, alkylamine NH2 wag, alkylsilane Si-H stretch,
  allylic or benzylic C-O stretch, amide I, amide II, amide III, amino acid NH3+ combination band, ammonium N-H stretch,
  anhydride in-phase C=O stretch, aromatic C-H stretch, aromatic C≡N stretch, aromatic acid C=O stretch, aromatic aldehyde
    C=O stretch, aromatic ester C-O stretch, aromatic ring stretch, aroyl chloride C=O stretch, aryl C-CF3 stretch, aryl
    C-F stretch, aryl C-N stretch, aryl ester C=O stretch, aryl ether C-O stretch, aryl ether O-alkyl stretch, aryl ketone
    C=O stretch, aryl methoxy C-H stretch, aryl methyl C-H stretch, aryl-conjugated C=C stretch, asymmetric N3 stretch,
  asymmetric NH2 stretch, asymmetric NO2 stretch, asymmetric SO2 stretch, azole N-H stretch, benzene semicircle stretch,
  benzyl ring C-H stretch, bonded O-H stretch, carbamate C=O stretch, carbonate C=O stretch, carbonate O-C-O stretch,
  carboxylate antisymmetric stretch, carboxylate symmetric stretch, chain CH2 rock, chelated O-H stretch, chlorobenzene
    X-sensitive mode, chloroformate C-O stretch, cis =C-H wag, coumarin C=C stretch, cyclic anhydride C-O-C stretch, cyclic
    carbonate C=O stretch, cyclic ether symmetric stretch, cyclobutanone C=O stretch, cyclohexane CH2 scissors, cyclohexanone
    C=O stretch, cyclopentane CH2 stretch, cyclopentanone C=O stretch, cyclopropane ring deformation, cyclopropyl CH2
    stretch, dialkyl ether C-O-C stretch, dialkyl ketone C=O stretch, dialkylamine N-H wag, dialkylurea C=O stretch, diaryl
    ether C-O-C stretch, diaryl ketone C=O stretch, diazo C=N=N stretch, diene C=C stretch, diol internal O-H stretch,
  enal C=O stretch, enolised diketone stretch, enone C=O stretch, epoxide ring deformation, ester C=O stretch, ester acyl
    C-O stretch, ethoxysilane C-C-O stretch, ethoxysilane methyl rock, ethyl CH2 rock, ethyl ester O-C-C stretch, five-membered
    lactone C=O stretch, five-ring C-H stretch, formate C=O stretch, free O-H stretch, furan ring breathing, gem-dimethyl
    umbrella doublet, glycol ether C-O-C stretch, hindered phenol O-H stretch, hydroperoxide free O-H stretch, imidazole
    ring stretch, in-phase imide C=O stretch, indole C-H wag, internal triple-bond stretch, isocyanide N≡C stretch, isopropyl
    umbrella doublet, ketal skeletal stretch, ketone C=O stretch, lone ring hydrogen wag, meta C-H wag, methyl ester CH3
    bend, methyl ketone CH3 bend, methylenedioxy ring stretch, naphthalene skeletal bend, nitrate ester NO2 stretch, nitrite
    N=O stretch, nitroalkane asymmetric NO2 stretch, nitroalkane symmetric NO2 stretch, nitrosamine N=O stretch, nitroso
    N=O stretch, open anhydride C-O-C stretch, ortho C-H wag, ortho-bonded phenol O-H stretch, out-of-phase imide C=O
    stretch, oxime N-O stretch, para C-H wag, para-halobenzene X-sensitive mode, phenol C-O stretch, phenol free O-H stretch,
  phenyl C-H wag, phenyl ring bend, phenylphosphoryl X-sensitive mode, phosphine oxide P=O stretch, phthalate ring doublet,
  primary alcohol C-O stretch, primary amide NH2 scissoring, propionate C-O stretch, pyrazine ring mode, pyridine ring
    stretch, pyrimidine ring stretch, pyrrole C-H wag, quinoline ring stretch, quinone C=O stretch, ring alcohol C-O stretch,
  saturated C≡N stretch, saturated acid C=O stretch, saturated aldehyde C=O stretch, saturated ester C=O stretch, secondary
    alcohol C-O stretch, 'shared-proton stretch, lower', 'shared-proton stretch, upper', sulfite S=O stretch, sulfoxide
    S=O stretch, symmetric N3 stretch, symmetric NH2 stretch, symmetric NH3 bend, symmetric NO2 stretch, symmetric SO2
    stretch, symmetric SO3 stretch, terminal triple-bond stretch, tert-butyl umbrella bend, tertiary alcohol C-O stretch,
  tertiary amide I, thiazole ring stretch, thioamide N-C=S band, thiocyanate C≡N stretch, thioester C=O stretch, thiophene
    C-H wag, trans =C-H wag, triazine ring bend, triazine ring stretch, triple-bond region, trisubstituted =C-H wag, unsaturated
    acid C=O stretch, unsaturated ester C=O stretch, urea C=O stretch, vinyl CH2 wag, vinyl ether C=C stretch, vinyl twist,
  vinylidene CH2 wag, α-halo ester C=O stretch, α-halo ketone C=O stretch, α-substituted acid C=O stretch, β-lactam C=O
    stretch, γ-lactam C=O stretch]
groups: [ACETAL, ACETYL, ACID, ACID-ALPHA-WITHDRAWING, ACID-AROMATIC, ACID-PYRIDINE-LIKE, ACID-SATURATED, ACID-UNSATURATED,
  ACRYLATE, ACYL-HALIDE, ACYL-HALIDE-AROMATIC, ACYL-HALIDE-SATURATED, ALCOHOL, ALCOHOL-ALLYLIC-BENZYLIC, ALCOHOL-CYCLIC,
  ALCOHOL-PRIMARY, ALCOHOL-SECONDARY, ALCOHOL-TERTIARY, ALDEHYDE, ALDEHYDE-AROMATIC, ALDEHYDE-SATURATED, ALDEHYDE-UNSATURATED,
  ALKYL-BROMIDE, ALKYL-CHLORIDE, ALKYL-FLUORIDE, ALKYL-HALIDE, ALKYL-IODIDE, ALKYNE, ALKYNE-INTERNAL, ALKYNE-TERMINAL,
  ALLENE, AMIDE, AMIDE-PRIMARY, AMIDE-SECONDARY, AMIDE-TERTIARY, AMIDINE, AMINE, AMINE-PRIMARY, AMINE-PRIMARY-ALIPHATIC,
  AMINE-PRIMARY-AROMATIC, AMINE-SALT, AMINE-SALT-PRIMARY, AMINE-SALT-SECONDARY, AMINE-SALT-TERTIARY, AMINE-SECONDARY,
  AMINE-SECONDARY-ALIPHATIC, AMINE-SECONDARY-AROMATIC, AMINE-TERTIARY, AMINE-TERTIARY-ALIPHATIC, AMINE-TERTIARY-AROMATIC,
  AMINO-ACID, ANHYDRIDE, ANHYDRIDE-CYCLIC, ANHYDRIDE-OPEN, ANILIDE, ANISOLE, AROMATIC, ARYL-BROMIDE, ARYL-CHLORIDE, ARYL-FLUORIDE,
  ARYL-HALIDE, AZIDE, AZO, AZOLE-NH, BENZENE, BENZENE-123, BENZENE-1234, BENZENE-1235, BENZENE-124, BENZENE-1245, BENZENE-135,
  BENZENE-META, BENZENE-MONO, BENZENE-ORTHO, BENZENE-PARA, BENZENE-PENTA, BENZYL, BORON-ESTER, BORON-OXYGEN, BORONIC-ACID,
  CARBAMATE, CARBAMATE-NH, CARBODIIMIDE, CARBONATE, CARBONATE-CYCLIC, CARBONYL, CARBOXYLATE, CHLOROFORMATE, CHLOROMETHYL,
  COUMARIN, CYANAMIDE, CYCLOHEXANE, CYCLOPENTANE, CYCLOPROPANE, DIAZO, DIENE-CONJUGATED, DIKETONE-BETA, DIMETHYLAMINO,
  DIOL-VICINAL, EPOXIDE, ESTER, ESTER-ACETATE, ESTER-ALPHA-HALO, ESTER-AROMATIC, ESTER-ETHYL, ESTER-FORMATE, ESTER-METHYL,
  ESTER-PHENOLIC, ESTER-PROPIONATE, ESTER-SATURATED, ESTER-UNSATURATED, ETHER, ETHER-ARYL-ALKYL, ETHER-CYCLIC, ETHER-DIARYL,
  ETHER-GLYCOL, ETHER-METHYL, ETHER-SATURATED, ETHER-VINYL, ETHYL, FORMAMIDE, FURAN, GEM-DIMETHYL, HETEROAROMATIC, HYDRAZIDE,
  HYDRAZINE, HYDRAZONE, HYDROPEROXIDE, HYDROXYL, IMIDAZOLE, IMIDE, IMIDE-5-RING, IMINE, INDOLE, ISOCYANATE, ISOCYANIDE,
  ISOPROPYL, ISOTHIOCYANATE, KETAL, KETENE, KETONE, KETONE-4-RING, KETONE-5-RING, KETONE-6-RING, KETONE-ALPHA-HALO, KETONE-ARYL,
  KETONE-DIARYL, KETONE-METHYL, KETONE-SATURATED, KETONE-UNSATURATED, LACTAM, LACTAM-BETA, LACTAM-GAMMA, LACTONE, LACTONE-GAMMA,
  METHOXY, METHYL, METHYL-AROMATIC, METHYLENE, METHYLENE-ACTIVE, METHYLENE-CHAIN, METHYLENEDIOXY, N-METHYL, NAPHTHALENE,
  NAPHTHALENE-1, NAPHTHALENE-2, NH, NH2, NITRAMINE, NITRATE, NITRILE, NITRILE-AROMATIC, NITRILE-SATURATED, NITRILE-UNSATURATED,
  NITRITE, NITRO, NITRO-ALIPHATIC, NITRO-AROMATIC, NITROSAMINE, NITROSO, OLEFIN, OLEFIN-CIS-TRANS, OLEFIN-CYCLIC, OLEFIN-OPEN-CHAIN,
  OLEFIN-TRISUBSTITUTED, OLEFIN-VINYL, OLEFIN-VINYLIDENE, OXIME, P-H, P-O-ALKYL, P-O-ARYL, P-PHENYL, PERFLUOROALKYL, PEROXIDE,
  PHENOL, PHENOL-CHELATED, PHENOL-HINDERED, PHENOL-ORTHO-BONDED, PHOSPHATE-ESTER, PHOSPHINE-OXIDE, PHOSPHONATE, PHOSPHORUS-ACID,
  PHOSPHORYL, PHTHALATE, PYRAZINE, PYRIDINE, PYRIDINE-2, PYRIDINE-3, PYRIDINE-4, PYRIDINE-N-OXIDE, PYRIMIDINE, PYRROLE,
  QUINOLINE, QUINONE, SCHIFF-BASE, SILANE-H, SILOXANE, SILYL-ETHER, SILYL-METHYL, SILYL-PHENYL, STYRENE, SULFATE-ESTER,
  SULFIDE, SULFITE, SULFONAMIDE, SULFONAMIDE-PRIMARY, SULFONATE-ESTER, SULFONE, SULFONIC-ACID, SULFONYL, SULFONYL-HALIDE,
  SULFOXIDE, TERT-BUTYL, THIAZOLE, THIOCARBONYL, THIOCYANATE, THIOESTER, THIOL, THIOPHENE, THIOPHOSPHORYL, THIOUREA, TRIAZENE,
  TRIAZINE, TRICHLOROMETHYL, TRIFLUOROMETHYL, TRIFLUOROMETHYL-AROMATIC, TRIMETHYLSILYL, UREA, VINYL-HALIDE]
