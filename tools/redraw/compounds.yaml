# The compounds of a first organic course that are redrawn, as name: SMILES. All are training compounds of the corpus,
# and none is among the measured starter spectra. Add one only after looking at its overlay: many old measurements are
# wet, oxidised, far too thick or wrongly named.
format: expertir-redraw-list
version: 1
compounds:
  # Alkanes
  hexane: CCCCCC
  nonane: CCCCCCCCC
  undecane: CCCCCCCCCCC
  cyclopentane: C1CCCC1
  methylcyclopentane: CC1CCCC1
  cyclohexane: C1CCCCC1
  # Alkenes
  1-hexene: C=CCCCC
  1-heptene: C=CCCCCC
  2-methyl-1-pentene: C=C(C)CCC
  cis-2-octene: C/C=C\CCCCC
  trans-2-octene: C/C=C/CCCCC
  cyclohexene: C1=CCCCC1
  1,5-hexadiene: C=CCCC=C
  alpha-pinene: CC1=CCC2CC1C2(C)C
  # Alkynes
  1-octyne: C#CCCCCCC
  2-methyl-3-butyn-2-ol: C#CC(C)(C)O
  3-methyl-1-pentyn-3-ol: C#CC(C)(O)CC
  1-ethynylcyclohexanol: C#CC1(O)CCCCC1
  propargyl iodide: C#CCI
  # Arenes
  cumene: CC(C)c1ccccc1
  butylbenzene: CCCCc1ccccc1
  sec-butylbenzene: CCC(C)c1ccccc1
  2-ethyltoluene: CCc1ccccc1C
  3-ethyltoluene: CCc1cccc(C)c1
  1,4-diethylbenzene: CCc1ccc(CC)cc1
  indane: c1ccc2c(c1)CCC2
  anthracene: c1ccc2cc3ccccc3cc2c1
  trans-1-phenylpropene: C/C=C/c1ccccc1
  pyridine: c1ccncc1
  # Halides
  chloroform: ClC(Cl)Cl
  1-chloropropane: CCCCl
  2-chloropropane: CC(C)Cl
  tert-butyl chloride: CC(C)(C)Cl
  2-bromopropane: CC(C)Br
  2-bromobutane: CCC(C)Br
  1-bromohexane: CCCCCCBr
  bromocyclohexane: BrC1CCCCC1
  1-iodopropane: CCCI
  allyl bromide: C=CCBr
  bromobenzene: Brc1ccccc1
  2-chlorotoluene: Cc1ccccc1Cl
  4-chlorotoluene: Cc1ccc(Cl)cc1
  # Alcohols
  1-propanol: CCCO
  2-butanol: CCC(C)O
  3-methyl-1-butanol: CC(C)CCO
  2-methyl-1-butanol: CCC(C)CO
  3,3-dimethyl-2-butanol: CC(O)C(C)(C)C
  2-methyl-2-octanol: CCCCCCC(C)(C)O
  2-decanol: CCCCCCCCC(C)O
  2-methylcyclohexanol: CC1CCCCC1O
  cyclohexylmethanol: OCC1CCCCC1
  ethylene glycol: OCCO
  propylene glycol: CC(O)CO
  benzyl alcohol: OCc1ccccc1
  3-phenyl-1-propanol: OCCCc1ccccc1
  alpha-terpineol: CC1=CCC(C(C)(C)O)CC1
  # Phenols
  phenol: Oc1ccccc1
  m-cresol: Cc1cccc(O)c1
  2,6-dimethylphenol: Cc1cccc(C)c1O
  4-pentylphenol: CCCCCc1ccc(O)cc1
  3-bromophenol: Oc1cccc(Br)c1
  thymol: Cc1ccc(C(C)C)c(O)c1
  hydroquinone: Oc1ccc(O)cc1
  eugenol: C=CCc1ccc(O)c(OC)c1
  # Ethers
  diethyl ether: CCOCC
  1,4-dioxane: C1COCCO1
  allyl ethyl ether: C=CCOCC
  ethyl vinyl ether: C=COCC
  3-methylanisole: COc1cccc(C)c1
  2-methylanisole: COc1ccccc1C
  butyl phenyl ether: CCCCOc1ccccc1
  diphenyl ether: c1ccc(Oc2ccccc2)cc1
  eucalyptol: CC12CCC(CC1)C(C)(C)O2
  # Aldehydes
  acetaldehyde: CC=O
  heptanal: CCCCCCC=O
  nonanal: CCCCCCCCC=O
  crotonaldehyde: CC=CC=O
  trans-2-hexenal: CCC/C=C/C=O
  benzaldehyde: O=Cc1ccccc1
  4-chlorobenzaldehyde: O=Cc1ccc(Cl)cc1
  cinnamaldehyde: O=C/C=C/c1ccccc1
  # Ketones
  acetone: CC(C)=O
  2-butanone: CCC(C)=O
  2-hexanone: CCCCC(C)=O
  cyclopentanone: O=C1CCCC1
  1-indanone: O=C1CCc2ccccc21
  cyclopropyl methyl ketone: CC(=O)C1CC1
  4-methylacetophenone: CC(=O)c1ccc(C)cc1
  4-methoxyacetophenone: COc1ccc(C(C)=O)cc1
  benzophenone: O=C(c1ccccc1)c1ccccc1
  1-tetralone: O=C1CCCc2ccccc21
  pulegone: CC(C)=C1CCC(C)CC1=O
  # Carboxylic acids
  acetic acid: CC(=O)O
  butanoic acid: CCCC(=O)O
  isobutyric acid: CC(C)C(=O)O
  acrylic acid: C=CC(=O)O
  crotonic acid: C/C=C/C(=O)O
  heptanedioic acid: O=C(O)CCCCCC(=O)O
  2-bromohexanoic acid: CCCCC(Br)C(=O)O
  2-ethyl-3-methylhexanoic acid: CCCC(C)C(CC)C(=O)O
  aspirin: CC(=O)Oc1ccccc1C(=O)O
  # Esters
  propyl acetate: CCCOC(C)=O
  pentyl acetate: CCCCCOC(C)=O
  ethyl butanoate: CCCC(=O)OCC
  methyl hexanoate: CCCCCC(=O)OC
  methyl acrylate: C=CC(=O)OC
  vinyl acetate: C=COC(C)=O
  delta-valerolactone: O=C1CCCCO1
  methyl nonanoate: CCCCCCCCC(=O)OC
  ethyl acetoacetate: CCOC(=O)CC(C)=O
  methyl benzoate: COC(=O)c1ccccc1
  ethyl benzoate: CCOC(=O)c1ccccc1
  benzyl acetate: CC(=O)OCc1ccccc1
  phenyl acetate: CC(=O)Oc1ccccc1
  # Anhydrides and acyl chlorides
  propanoic anhydride: CCC(=O)OC(=O)CC
  maleic anhydride: O=C1C=CC(=O)O1
  phthalic anhydride: O=C1OC(=O)c2ccccc21
  benzoic anhydride: O=C(OC(=O)c1ccccc1)c1ccccc1
  benzoyl chloride: O=C(Cl)c1ccccc1
  adipoyl chloride: O=C(Cl)CCCCC(=O)Cl
  acryloyl chloride: C=CC(=O)Cl
  4-chlorobenzoyl chloride: O=C(Cl)c1ccc(Cl)cc1
  # Amides
  formamide: NC=O
  acetamide: CC(N)=O
  3-methylbutanamide: CC(C)CC(N)=O
  acrylamide: C=CC(N)=O
  N-propylacetamide: CCCNC(C)=O
  N-butylacetamide: CCCCNC(C)=O
  acetanilide: CC(=O)Nc1ccccc1
  N,N-dimethylformamide: CN(C)C=O
  N-methylacetanilide: CC(=O)N(C)c1ccccc1
  # Amines
  butylamine: CCCCN
  2-octylamine: CCCCCCC(C)N
  cyclohexylamine: NC1CCCCC1
  benzylamine: NCc1ccccc1
  ethanolamine: NCCO
  dicyclohexylamine: C1CCC(NC2CCCCC2)CC1
  N-methylcyclohexylamine: CNC1CCCCC1
  triethylamine: CCN(CC)CC
  aniline: Nc1ccccc1
  4-isopropylaniline: CC(C)c1ccc(N)cc1
  N-propylaniline: CCCNc1ccccc1
  # Nitriles and nitro compounds
  succinonitrile: N#CCCC#N
  acrylonitrile: C=CC#N
  phenylacetonitrile: N#CCc1ccccc1
  4-methylbenzonitrile: Cc1ccc(C#N)cc1
  ethyl cyanoacetate: CCOC(=O)CC#N
  2-nitrotoluene: Cc1ccccc1[N+](=O)[O-]
  1-ethyl-4-nitrobenzene: CCc1ccc([N+](=O)[O-])cc1
  1-chloro-4-nitrobenzene: O=[N+]([O-])c1ccc(Cl)cc1
  4-nitrobenzaldehyde: O=Cc1ccc([N+](=O)[O-])cc1
  methyl 2-nitrobenzoate: COC(=O)c1ccccc1[N+](=O)[O-]
