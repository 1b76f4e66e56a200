# The Python API and the stored samples of the first release (commit 97e6a8f). Never edit this file.
names: Assessment Consultation ExpertirError InputError Interpretation Peak PeakTable Spectrum UsageError
keywords: state solvent formula elements x_unit y_unit read_as
parameters:  # * marks one that is given only by name
  consult: source rules*=None given**
  interpret: source rules*=None libraries*=None rules_only*=False given**
  interpret_files: paths executor*=None rules*=None libraries*=None rules_only*=False given**
  load_consultation: path rules*=None
  mixture: source libraries*=None knowledge_bases*=None given**
  parse_peaks: text given**
  pick_peaks: source given**
  read: path given**
  save_consultation: consultation path overwrite*=False
  search: source libraries*=None hits*=10 given**
  verify: result smiles
  why: result group
  Consultation.differences: self since=None
  Consultation.overrule: self query answer
  Consultation.set_value: self name value
  Consultation.add_peak: self peak
  Consultation.remove_peak: self position
  Consultation.undo: self
  Spectrum: wavenumber y y_unit=absorbance
  Peak: position intensity=None width=None
  PeakTable: peaks
attributes:
  spectrum: wavenumber y y_unit absorbance title source sample.state structure metadata notes
  peak: position intensity width fwhm shoulder
  peak table: peaks measured title source sample.state structure metadata notes
  interpretation: groups ranked notes
  conclusion: name expectation verdict asked
  assessment: groups ranked notes interpretation
  assessed group: name probability expectation verdict votes
  asked query: answer overruled query.id query.comment
  consultation: result history
  outcome: path errors results
  why: supporting against undecided changes
  reason: asked effect
  verification: agreement confirmed missing undecided unexpected unexplained
  checked group: name
  hit list: hits trust
  hit: hqi entry.name
  mixture: components unexplained
  component: name present score share
samples:  # the start of each file's SHA-256, with CR LF read as LF
  bands-1.yaml: "90591aafa142e4e5"
  classifiers-1.icl: "089b9c77a1f70a50"
  consultation-1.json: "3a103944715b79b4"
  exercise-set-1.json: "0a5367b4f92eaa6e"
  hit-list-1.csv: "118cc7495bf1e3bd"
  hit-list-1.hit: "f5234a2db6b26348"
  hit-list-1.json: "b24e7ad5f85c1bc3"
  irbase-tables-1/functionalities.yaml: "ce6e28bc2a65880b"
  irbase-tables-1/metarules.yaml: "7ad9e08bd4c1473d"
  irbase-tables-1/mixir.yaml: "9f778e38a1bf253b"
  knowledge-base-1.yaml: "d733ea2f2b6ad1cd"
  library-1.irlib: "f7f7ed66b7ad9e46"
  peak-labels-1.yaml: "c17b4c8e1763e568"
  peak-perceptron-1.yaml: "3df21b0b5b4f3d5a"
  peak-table-1.csv: "ad5262130a26fdcd"
  peak-table-1.jdx: "c05cc1f1f757310c"
  rules-1.concise: "2c6b09dd66ca13bd"
  scan-1.mrs: "8448ceada8ec7d37"
