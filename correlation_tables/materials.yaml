# What is said about the materials of rules/materials, beside their rules. docs/materials.md explains each part.
format: expertir-materials
version: 1

# Two rules are headings. The children of the first are classes, and those of the second come with a polymer.
minerals: MINERAL
companions: POLYMER-MATRIX

# What infrared cannot tell. The summary says it whenever it names the class.
limits:
  POLYETHYLENE: A paraffin or polyethylene wax has the same bands; its melting point tells it apart.
  CELLULOSE: Cotton, linen, viscose and paper have nearly the same bands; a microscope tells them apart.
  PROTEIN: Wool, hair and silk have nearly the same bands; a microscope tells them apart.
  NYLON: Nylon 6 and 6,6 differ only in small bands; their melting points tell them apart.
  SILICONE: Silicone oil, grease and rubber have the same bands.
  PHOSPHATE-SALT: A hydrated framework silicate, such as a zeolite, can look the same.

# The area of the C=O stretches over that of the CH2 scissor (Almond and others, e-Polymers 20, 369, 2020).
carbonyl_index:
  of: [POLYETHYLENE, POLYPROPYLENE]
  shown_with: OXIDATION
  carbonyl: [1650, 1850]
  reference: [1420, 1500]

# What libraries call each class. Case, punctuation, words with digits and the forms below are left out of a name;
# what remains must be one of these, or the class's own name.
names:
  POLYETHYLENE: [PE, HDPE, LDPE, LLDPE, UHMWPE, polythene, high density polyethylene, low density polyethylene,
                 linear low density polyethylene, polyethylene high density, polyethylene low density]
  POLYPROPYLENE: [PP]
  POLYSTYRENE: [PS, EPS, HIPS, styrofoam]
  STYRENE-ACRYLONITRILE: [SAN, ABS, acrylonitrile butadiene styrene]
  POLYTEREPHTHALATE: [PET, PETE, PBT, polyethylene terephthalate, polybutylene terephthalate]
  PVC: [polyvinyl chloride]
  NYLON: [PA, polyamide, copolyamide]
  ARAMID: [para-aramid, meta-aramid, kevlar, nomex]
  POLYURETHANE: [PU, PUR, TPU, polyester urethane, polyether urethane]
  POLYCARBONATE: [PC]
  EVA: [ethylene vinyl acetate, polyethylene vinyl acetate]
  PLA: [polylactic acid, polylactide]
  PMMA: [polymethyl methacrylate]
  POLYACRYLONITRILE: [PAN, modacrylic]
  CELLULOSE: [cotton, linen, flax, hemp, jute, viscose, rayon, modal, lyocell, paper, cardboard]
  CELLULOSE-ACETATE: [cellulose diacetate, cellulose triacetate]
  PROTEIN: [wool, silk, hair, fur, keratin, cashmere, mohair, alpaca]
  SILICONE: [PDMS, polydimethylsiloxane, silicone rubber]
  PTFE: [polytetrafluoroethylene, teflon]
  SILICATE: [quartz, silica, talc, kaolin, kaolinite]
  CARBONATE-SALT: [calcite, aragonite, dolomite, magnesite, chalk]
  SULFATE-SALT: [gypsum, anhydrite, barite, baryte]
  PHOSPHATE-SALT: [apatite, hydroxyapatite, hydroxylapatite, fluorapatite]
  BORATE-SALT: [borax, colemanite, ulexite]
forms: [fibre, fiber, film, foam, pellet, powder, fragment, sheet, resin, expanded, isotactic, atactic, dyed, raw,
        virgin, weathered]
