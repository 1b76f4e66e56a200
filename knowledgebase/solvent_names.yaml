# The solvents and mulling oils that are recognised in a file's header or a typed band list, with their other spellings.
format: expertir-solvent-names
version: 1
solvents:
  CCl4: [carbon tetrachloride, tetrachloromethane]
  CS2: [carbon disulfide, carbon disulphide]
  CHCl3: [chloroform]
  CDCl3: [deuterochloroform]
  CH2Cl2: [dichloromethane, methylene chloride, DCM]
  C2Cl4: [tetrachloroethylene, tetrachloroethene]
  cyclohexane: [C6H12]
  hexane: [hexanes, C6H14]
  benzene: [C6H6]
  toluene: []
  acetonitrile: [MeCN, CH3CN]
  THF: [tetrahydrofuran]
  DMSO: [dimethyl sulfoxide]
  methanol: [MeOH, CH3OH]
  water: [H2O, aqueous]
  nujol: [mineral oil, paraffin, oil mull]
  fluorolube: []
