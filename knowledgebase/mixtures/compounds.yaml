# The compounds from which tools.mixtures.knowledge_bases makes condensed.yaml and vapor.yaml, by name and SMILES.
format: expertir-compound-list
version: 1

condensed:
  # Wythoff (1990), table 3-1
  acetone: CC(C)=O
  anthracene: c1ccc2cc3ccccc3cc2c1
  benzaldehyde: O=Cc1ccccc1
  benzene: c1ccccc1
  2-butanone: CCC(C)=O
  butyl acetate: CCCCOC(C)=O
  chlorobenzene: Clc1ccccc1
  1-chlorodecane: CCCCCCCCCCCl
  chloroform: ClC(Cl)Cl
  o-chlorotoluene: Cc1ccccc1Cl
  o-cresol: Cc1ccccc1O
  p-cresol: Cc1ccc(O)cc1
  cyclohexanone: O=C1CCCCC1
  dibutyl phthalate: CCCCOC(=O)c1ccccc1C(=O)OCCCC
  o-dichlorobenzene: Clc1ccccc1Cl
  m-dichlorobenzene: Clc1cccc(Cl)c1
  1,2-dichloroethylene: ClC=CCl
  dichloromethane: ClCCl
  2,4-dichlorophenol: Oc1ccc(Cl)cc1Cl
  1,2-dichloropropane: CC(Cl)CCl
  1,3-dichloropropane: ClCCCCl
  1,3-dichloropropene: ClC=CCCl
  dicyclopentadiene: C1=CC2C3C=CC(C3)C2C1
  diethyl phthalate: CCOC(=O)c1ccccc1C(=O)OCC
  dioctyl phthalate: CCCCC(CC)COC(=O)c1ccccc1C(=O)OCC(CC)CCCC
  ethanol: CCO
  2-ethoxyethyl acetate: CCOCCOC(C)=O
  ethyl acetate: CCOC(C)=O
  ethylbenzene: CCc1ccccc1
  2-ethylphenol: CCc1ccccc1O
  m-ethyltoluene: CCc1cccc(C)c1
  p-ethyltoluene: CCc1ccc(C)cc1
  eugenol: C=CCc1ccc(O)c(OC)c1
  hexachloro-1,3-butadiene: ClC(Cl)=C(Cl)C(Cl)=C(Cl)Cl
  hexachlorocyclopentadiene: ClC1=C(Cl)C(Cl)(Cl)C(Cl)=C1Cl
  hexane: CCCCCC
  2-hexanone: CCCCC(C)=O
  methanol: CO
  3-methylpentane: CCC(C)CC
  4-methyl-2-pentanone: CC(=O)CC(C)C
  pentachloroethane: ClC(Cl)C(Cl)(Cl)Cl
  phenol: Oc1ccccc1
  1-phenyl-1-propanol: CCC(O)c1ccccc1
  1-propanol: CCCO
  2-propanol: CC(C)O
  propyl acetate: CCCOC(C)=O
  styrene: C=Cc1ccccc1
  1,2,3,4-tetrachlorobenzene: Clc1ccc(Cl)c(Cl)c1Cl
  1,2,4,5-tetramethylbenzene: Cc1cc(C)c(C)cc1C
  toluene: Cc1ccccc1
  # Common solvents
  acetic acid: CC(=O)O
  acetonitrile: CC#N
  1-butanol: CCCCO
  carbon disulfide: S=C=S
  carbon tetrachloride: ClC(Cl)(Cl)Cl
  cyclohexane: C1CCCCC1
  diethyl ether: CCOCC
  dimethyl sulfoxide: CS(C)=O
  N,N-dimethylformamide: CN(C)C=O
  1,4-dioxane: C1COCCO1
  ethylene glycol: OCCO
  glycerol: OCC(O)CO
  pyridine: c1ccncc1
  triethylamine: CCN(CC)CC
  water: O

# Neat liquids that only these files under DATA hold.
condensed_files:
  acetone: {file: acetone_water/acetone_100.csv, state: atr, credit: mw00847/molecular-interactions (MIT)}
  ethylbenzene: {file: formats/jcamp_wild/cheminfo_transmittance.jdx, state: liquid, credit: Coblentz Society}

vapor:
  # Wythoff (1990), table 5-2
  acetaldehyde: CC=O
  acetone: CC(C)=O
  acetonitrile: CC#N
  acrylonitrile: C=CC#N
  benzene: c1ccccc1
  bis(2-chloroethyl) ether: ClCCOCCCl
  1,3-butadiene: C=CC=C
  2-butanone: CCC(C)=O
  butyl acetate: CCCCOC(C)=O
  carbon tetrachloride: ClC(Cl)(Cl)Cl
  chlorobenzene: Clc1ccccc1
  chloroform: ClC(Cl)Cl
  3-chloropropene: C=CCCl
  o-chlorotoluene: Cc1ccccc1Cl
  cyclopentane: C1CCCC1
  1,2-dibromoethane: BrCCBr
  1,1-dichloroethane: CC(Cl)Cl
  1,2-dichloroethane: ClCCCl
  1,1-dichloroethene: C=C(Cl)Cl
  dichloromethane: ClCCl
  diethyl ether: CCOCC
  dimethyl disulfide: CSSC
  1,4-dioxane: C1COCCO1
  2-ethoxyethanol: CCOCCO
  ethyl acetate: CCOC(C)=O
  ethylbenzene: CCc1ccccc1
  ethylene oxide: C1CO1
  Freon-11: FC(Cl)(Cl)Cl
  Freon-12: FC(F)(Cl)Cl
  Freon-13: FC(F)(F)Cl
  Freon-114: FC(F)(Cl)C(F)(F)Cl
  hexane: CCCCCC
  4-methyl-2-pentanone: CC(=O)CC(C)C
  2-propanol: CC(C)O
  propylene oxide: CC1CO1
  pyridine: c1ccncc1
  styrene: C=Cc1ccccc1
  tetrachloroethylene: ClC(Cl)=C(Cl)Cl
  tetrahydrofuran: C1CCOC1
  toluene: Cc1ccccc1
  1,1,1-trichloroethane: CC(Cl)(Cl)Cl
  1,1,2-trichloroethane: ClCC(Cl)Cl
  trichloroethylene: ClC=C(Cl)Cl
  vinyl chloride: C=CCl
  o-xylene: Cc1ccccc1C
