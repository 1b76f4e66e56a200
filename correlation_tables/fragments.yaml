# Plain fragments for the molfiles that `identify --constraints` hands to a structure generator, which cannot read the
# rules' SMARTS. A fragment is a SMILES whose open valences may hold anything; [H] is a hydrogen that must be there.
# `good`: every compound with the group holds the fragment. `bad`: every compound that holds it has the group.
# Rings such as pyranones, which only some programs call aromatic, are taken with their double bonds for `good`.
format: expertir-fragments
version: 1
fragments:
  CARBONYL: {good: "C=O", bad: "C=O"}
  ACID: {good: "C(=O)O[H]", bad: "C(=O)O[H]"}
  ACYL-HALIDE: {good: "C=O", bad: "ClC=O"}
  ANHYDRIDE: {good: "O=COC=O", bad: "O=COC=O"}
  CARBONATE: {good: "COC(=O)OC", bad: "COC(=O)OC"}
  CHLOROFORMATE: {good: "OC(=O)Cl", bad: "OC(=O)Cl"}
  HYDROXYL: {good: "O[H]", bad: "O[H]"}
  ALCOHOL: {good: "CO[H]", bad: "[H]OC[H]"}
  ALCOHOL-PRIMARY: {good: "[H]OC([H])[H]", bad: "[H]OC([H])[H]"}
  PHENOL: {good: "[H]Oc1ccccc1", bad: "[H]Oc1ccccc1"}
  ALDEHYDE: {good: "CC(=O)[H]", bad: "CC(=O)[H]"}
  KETONE: {good: "CC(=O)C", bad: "CC(=O)C"}
  KETONE-METHYL: {good: "CC(=O)C([H])([H])[H]", bad: "CC(=O)C([H])([H])[H]"}
  ESTER: {good: "O=COC", bad: "CC(=O)OC[H]"}
  ESTER-FORMATE: {good: "[H]C(=O)OC", bad: "[H]C(=O)OC"}
  ESTER-ACETATE: {good: "COC(=O)C([H])([H])[H]", bad: "COC(=O)C([H])([H])[H]"}
  ESTER-METHYL: {good: "CC(=O)OC([H])([H])[H]", bad: "CC(=O)OC([H])([H])[H]"}
  ESTER-ETHYL: {good: "CC(=O)OC([H])([H])C([H])([H])[H]", bad: "CC(=O)OC([H])([H])C([H])([H])[H]"}
  ETHER: {good: "COC", bad: "C([H])([H])OC([H])[H]"}
  EPOXIDE: {good: "C1OC1", bad: "C1OC1"}
  PEROXIDE: {good: "OO", bad: "OO"}
  METHYL: {good: "C([H])([H])[H]", bad: "C([H])([H])[H]"}
  METHYLENE: {good: "[H]C[H]", bad: "CC([H])([H])C"}
  ETHYL: {good: "[H]C([H])C([H])([H])[H]", bad: "[H]C([H])C([H])([H])[H]"}
  ISOPROPYL: {good: "[H]C(C([H])([H])[H])C([H])([H])[H]", bad: "[H]C(C([H])([H])[H])C([H])([H])[H]"}
  TERT-BUTYL: {good: "C(C([H])([H])[H])(C([H])([H])[H])C([H])([H])[H]", bad: "C(C([H])([H])[H])(C([H])([H])[H])C([H])([H])[H]"}
  METHOXY: {good: "OC([H])([H])[H]", bad: "OC([H])([H])[H]"}
  N-METHYL: {good: "NC([H])([H])[H]", bad: "NC([H])([H])[H]"}
  CYCLOPROPANE: {good: "C1CC1"}
  CYCLOHEXANE: {good: "C1CCCCC1"}
  OLEFIN: {good: "C=C", bad: "C=C"}
  OLEFIN-VINYL: {good: "[H]C([H])=C[H]", bad: "[H]C([H])=C[H]"}
  DIENE-CONJUGATED: {good: "C=CC=C", bad: "C=CC=C"}
  ALLENE: {good: "C=C=C", bad: "C=C=C"}
  KETENE: {good: "C=C=O", bad: "C=C=O"}
  ALKYNE: {good: "C#C", bad: "C#C"}
  ALKYNE-TERMINAL: {good: "C#C[H]", bad: "C#C[H]"}
  BENZENE: {good: "c1ccccc1", bad: "c1ccccc1"}
  BENZENE-MONO: {good: "c1c([H])c([H])c([H])c([H])c1[H]"}
  BENZENE-ORTHO: {good: "c1cc([H])c([H])c([H])c1[H]"}
  BENZENE-META: {good: "c1c([H])cc([H])c([H])c1[H]"}
  BENZENE-PARA: {good: "c1c([H])c([H])cc([H])c1[H]"}
  NAPHTHALENE: {good: "c1ccc2ccccc2c1", bad: "c1ccc2ccccc2c1"}
  PYRIDINE: {good: "n1ccccc1"}
  PYRIMIDINE: {bad: "n1cnccc1"}
  PYRAZINE: {good: "n1ccncc1", bad: "n1ccncc1"}
  PYRROLE: {good: "n1cccc1", bad: "n1cccc1"}
  IMIDAZOLE: {bad: "n1cncc1"}
  FURAN: {good: "o1cccc1", bad: "o1cccc1"}
  THIOPHENE: {good: "s1cccc1", bad: "s1cccc1"}
  THIAZOLE: {good: "s1cncc1", bad: "s1cncc1"}
  AMIDE: {good: "NC=O", bad: "CC(=O)N[H]"}
  AMIDE-PRIMARY: {good: "O=CN([H])[H]", bad: "CC(=O)N([H])[H]"}
  IMIDE: {good: "O=CNC=O", bad: "O=CNC=O"}
  UREA: {good: "NC(=O)N", bad: "NC(=O)N"}
  CARBAMATE: {good: "NC(=O)OC"}
  NH2: {good: "CN([H])[H]", bad: "CN([H])[H]"}
  NH: {good: "CN([H])C", bad: "CN([H])C"}
  HYDRAZINE: {good: "NN([H])[H]"}
  NITRILE: {good: "C#N", bad: "C#N"}
  ISOCYANATE: {good: "N=C=O", bad: "N=C=O"}
  ISOTHIOCYANATE: {good: "N=C=S", bad: "N=C=S"}
  CARBODIIMIDE: {good: "N=C=N", bad: "N=C=N"}
  AZIDE: {good: "N=[N+]=[N-]", bad: "N=[N+]=[N-]"}
  NITRO: {good: "C[N+](=O)[O-]", bad: "C[N+](=O)[O-]"}
  NITROSO: {good: "CN=O"}
  NITROSAMINE: {good: "NN=O"}
  NITRITE: {good: "CON=O"}
  IMINE: {good: "C=N"}
  OXIME: {good: "C=NO[H]", bad: "C=NO[H]"}
  AZO: {good: "CN=NC"}
  ALKYL-FLUORIDE: {good: "CF"}
  TRIFLUOROMETHYL: {good: "FC(F)F", bad: "FC(F)F"}
  ALKYL-CHLORIDE: {good: "CCl"}
  CHLOROMETHYL: {good: "[H]C([H])Cl", bad: "[H]C([H])Cl"}
  TRICHLOROMETHYL: {good: "ClC(Cl)Cl", bad: "ClC(Cl)Cl"}
  ALKYL-BROMIDE: {good: "CBr"}
  THIOL: {good: "CS[H]", bad: "CS[H]"}
  SULFIDE: {good: "CSC"}
  SULFONYL: {good: "O=S=O", bad: "O=S=O"}
  SULFONAMIDE: {good: "O=S(=O)N", bad: "O=S(=O)N"}
  THIOCARBONYL: {good: "C=S"}
  PHOSPHORYL: {good: "P=O", bad: "P=O"}
  P-H: {good: "P[H]", bad: "P[H]"}
  SILYL-METHYL: {good: "[Si]C([H])([H])[H]", bad: "[Si]C([H])([H])[H]"}
  SILOXANE: {good: "[Si]O[Si]", bad: "[Si]O[Si]"}
  SILANE-H: {good: "[Si][H]", bad: "[Si][H]"}
