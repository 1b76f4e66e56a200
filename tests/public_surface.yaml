# Read by test_public_surface.py. Add what is new; never remove or rename an entry.
flags:
  demo: --output -o --force
  interpret:
    --peaks --state --solvent --formula --elements --trace --watch --comments --all --overrule --set --rules-only --rules
    --library --plot --force --json --jobs --x-unit --y-unit --read-as
    --background
  why:
    --peaks --state --solvent --formula --elements --overrule --set --rules-only --rules --library --plot --force --json
    --x-unit --y-unit --read-as --all
  consult:
    --peaks --state --solvent --formula --elements --save --replay --force --rules-only --rules --library --x-unit
    --y-unit --read-as
  verify:
    --peaks --smiles --compound --molfile --state --solvent --rules-only --rules --library --plot --force --json --x-unit --y-unit
    --read-as
  band: --state --details --rules --json
  classify: --classifiers --precision --library --state --formula --elements --x-unit --y-unit --read-as --json
  report:
    --output -o --state --solvent --formula --elements --overrule --set --rules-only --rules --library --force --jobs
    --x-unit --y-unit --read-as
  identify:
    --peaks --state --solvent --formula --elements --mass --has --lacks --overrule --set --candidates --versus
    --no-common --top --ledgers --constraints --library --rules --plot --force --json --jobs --x-unit --y-unit --read-as
  predict: --state --output -o --rules --plot --force --json
  survey: --output -o --counts --plot --state --rules --force --json --jobs --x-unit --y-unit --read-as
  search:
    --library --method --hits --range --exclude --tolerance --height-tolerance --threshold --name --formula --elements
    --substructure --only-state --plot --hit --output -o --load --state --x-unit --y-unit --read-as --json --force
    --background
  regress:
    --library --method --hits --hit-list --range --exclude --name --only-state --confidence --keep-baseline
    --subtract-hit --k --output -o --plot --save --load --state --x-unit --y-unit --json --force
  mixture:
    --peaks --library --knowledge-base --state --solvent --present --absent --suspected --fit --no-fit --autocycle
    --no-autocycle --essential-peaks --no-essential-peaks --extended-scoring --no-extended-scoring --reduced-peak-set
    --no-reduced-peak-set --relative-intensity --no-relative-intensity --swamping --no-swamping --dynamic-queries
    --no-dynamic-queries --squared-weights --no-squared-weights --auto-justify --no-auto-justify --intensities
    --interference --widen --trace --consult --overrule --set --justify --assign-from --either --or --cycles --top
    --plot --force --json --rules --tables --x-unit --y-unit --read-as --scoring --standards --remove-peak --background
  info: --state --x-unit --y-unit --read-as --json
  peaks: --state --solvent --plot --force --json --jobs --x-unit --y-unit --read-as
  plot:
    --output -o --stack --range --subtract --k --atr-correct --smooth --baseline --normalise --normalize --to --x-unit
    --y-unit --read-as --force --kramers-kronig
  convert:
    --output -o --format --range --subtract --k --atr-correct --smooth --baseline --normalise --normalize --to --state
    --solvent --x-unit --y-unit --read-as --force --kramers-kronig
  rules: ""
  library: ""
  irbase: ""
  classifiers: ""
  perceptron: ""
  serve: --port --no-browser --folder --rules --library
  teach: ""
  rules list: --rules --json
  rules show: --rules
  rules chart: --output -o --state --rules --force
  rules check: --rules --json
  rules test: --rules --json
  rules evaluate: --group --rules --split --worst --index --state --json
  rules compare: --group --rules --split --worst --index --state --json
  rules tune: --group --rules --reach --output -o --force --index --state --json
  lsp: --rules --stdio
  library create: ""
  library add: --index --keep-duplicates --state --solvent --x-unit --y-unit --read-as --jobs --json
  library list: --name --formula --elements --substructure --only-state --json
  library show: --plot --json --force
  library edit: --molfile
  library remove: ""
  library merge: --keep-duplicates --json
  library export: --force
  library repick: --threshold
  irbase add:
    --library --name --smiles --compound --functionality --assign --mark --tables --force --state --solvent --x-unit --y-unit
    --read-as
  irbase list: --json
  irbase show: --tables --json
  irbase remove: ""
  irbase functionalities: --tables
  irbase metarules: --tables
  classifiers train:
    --library --output -o --name --type --features --interval --size --hits --measure --only-state --seed --force --json
  classifiers list: --json
  classifiers show: --json
  classifiers append: ""
  classifiers rename: ""
  classifiers remove: ""
  perceptron pick: --belief --network --noise --plot --force --json --state --x-unit --y-unit
  perceptron label: --count --noise --seed --x-unit --y-unit
  perceptron train: --output -o --nodes --seed --force
  teach make:
    --output -o --library --index --group --compound --ask --difficulty --count --draw --seed --title --rules --force
  teach page: --output -o --exam --absorbance --rules --force
  teach grade: --output -o --roster --mistakes --force
  teach worksheet: --absorbance --output -o --key --rules --force
  teach practise: --exercise --student --output -o --rules --force
  teach predict: --exercise --group --rules

json:
  info ethanol.jdx:
    block file kind metadata.cas points smiles solvent state title x_max x_min y_max y_min y_read_as y_unit
  peaks ethanol.jdx: file peaks.fwhm peaks.intensity peaks.position peaks.shoulder peaks.width state steps title
  interpret ethanol.jdx --trace ALCOHOL --overrule ALCOHOL.1=no --elements C,H,O --library starter:
    file groups.*.calibrated groups.*.causes groups.*.disputed groups.*.expectation groups.*.probability
    groups.*.record.examples groups.*.record.precision groups.*.record.recall groups.*.rests_on_override
    groups.*.trace.answer groups.*.trace.comment groups.*.trace.event groups.*.trace.file groups.*.trace.id
    groups.*.trace.line groups.*.trace.overruled groups.*.trace.question groups.*.trace.text groups.*.verdict
    groups.*.votes.classifier groups.*.votes.library groups.*.votes.network groups.*.votes.rules rules_version state
    title
  interpret ethanol.jdx --rules-only:
    file groups.*.ceiling groups.*.expectation groups.*.record.examples groups.*.record.precision groups.*.record.recall
    groups.*.verdict rules_version state title
  why toluene.jdx BENZENE:
    against.answer against.comment against.event against.file against.id against.line against.overruled
    against.peaks.fwhm against.peaks.intensity against.peaks.position against.peaks.shoulder against.peaks.width
    against.question against.text against.weight against.windows calibrated expectation file for.answer for.comment
    for.event for.file for.id for.line for.overruled for.peaks.fwhm for.peaks.intensity for.peaks.position
    for.peaks.shoulder for.peaks.width for.question for.text for.weight for.windows group network_regions.effect
    network_regions.high network_regions.low probability record.examples record.precision record.recall state title
    verdict votes.classifier votes.network votes.rules would_change.answers.* would_change.expectation
    would_change.verdict
  identify ethanol.jdx --formula C2H6O --constraints lists:
    file title state summary considered none_of_these candidates.smiles candidates.name candidates.cas
    candidates.formula candidates.probability candidates.ledger.source candidates.ledger.log_odds
    candidates.ledger.positions candidates.ledger.label constraints.formula constraints.good.name
    constraints.good.smarts constraints.bad.name constraints.bad.smarts
  identify ethanol.jdx --versus CCO COC:
    versus.lead versus.cannot_tell versus.bands.position versus.bands.vibration versus.bands.predicted
    versus.bands.measured versus.bands.favours
  predict CCO:
    smiles name cas predicted state bands.position bands.intensity bands.vibration bands.window curve.wavenumber
    curve.absorbance
  verify ethanol.jdx --smiles CCO:
    match.cosine match.score match.isomers match.rivals.smiles match.rivals.name match.rivals.cas match.rivals.log_odds
  verify ethanol.jdx --smiles CCCC=O:
    assignments.candidates.group assignments.candidates.name assignments.candidates.window assignments.intensity
    assignments.position band_list cannot_tell.mismatch cannot_tell.name cannot_tell.probability confirmed.mismatch
    confirmed.name confirmed.probability file missing.mismatch missing.name missing.probability smiles state
    unexpected.mismatch unexpected.name unexpected.probability unexplained verdict
  survey ethanol.jdx toluene.jdx:
    classes.count classes.details classes.material classes.share spectra.carbonyl_index spectra.file spectra.kind
    spectra.material spectra.perhaps spectra.probability spectra.title
  band 1715:
    bands.group bands.name bands.note bands.strength bands.window matrices queries.id queries.label queries.window state
    wavenumber
  classify ethanol.jdx:
    classifiers.answer classifiers.leaning classifiers.name classifiers.output classifiers.precision classifiers.reason
    classifiers.type file title
  search ethanol.jdx:
    file hits.cas hits.formula hits.hqi hits.library hits.name hits.number hits.rank hits.smiles hits.source hits.state
    method notes searched shared.among shared.count shared.name shared.title title trust.first_right trust.in_library
    trust.verdict
  regress ethanol.jdx --hits 3 --subtract-hit 2:
    confidence explained file hits.amount hits.deviation hits.hqi hits.interval hits.library hits.mean hits.name
    hits.number hits.rank hits.rsd hits.scan hits.significant hits.steady notes rest.file rest.hits.cas
    rest.hits.formula rest.hits.hqi rest.hits.library rest.hits.name rest.hits.number rest.hits.rank rest.hits.smiles
    rest.hits.source rest.hits.state rest.method rest.searched rest.title rest.trust subtracted.k subtracted.name title
  mixture ethanol.jdx --trace ethanol --cycles 2 --justify --assign-from 0.5 --either ethanol --or methanol:
    assignment.accepted assignment.others.major.matched assignment.others.major.score assignment.others.major.sought
    assignment.others.minor.matched assignment.others.minor.score assignment.others.minor.sought assignment.others.name
    assignment.others.score assignment.peaks_left.fwhm assignment.peaks_left.intensity assignment.peaks_left.position
    assignment.peaks_left.shoulder assignment.peaks_left.width components.mixir.major.matched
    components.mixir.major.score components.mixir.major.sought components.mixir.minor.matched
    components.mixir.minor.score components.mixir.minor.sought components.mixir.score components.name components.present
    components.verdict components.probability components.ledger.source components.ledger.log_odds scoring summary
    components.score components.share components.structure cycles.name cycles.scores either_or.compounds.matched
    either_or.compounds.name either_or.compounds.score either_or.compounds.sought either_or.preferred file method notes
    state title traces.cycle traces.major.after traces.major.answer traces.major.before traces.major.event
    traces.major.id traces.major.overruled traces.major.peaks.fwhm traces.major.peaks.intensity
    traces.major.peaks.position traces.major.peaks.shoulder traces.major.peaks.width traces.major.question
    traces.major.rule traces.major.text traces.major.windows traces.minor.after traces.minor.answer traces.minor.before
    traces.minor.event traces.minor.id traces.minor.overruled traces.minor.question traces.minor.rule traces.minor.text
    traces.minor.windows traces.name unexplained.groups unexplained.share
  rules list NITRILE:
    family name parent queries records.condensed.absent_below records.condensed.examples records.condensed.precision
    records.condensed.present_from records.condensed.recall records.vapor.absent_below records.vapor.examples
    records.vapor.precision records.vapor.present_from records.vapor.recall smarts title
  rules check broken.concise: column file line message warning
  rules test cyano.concise: column example expectation expected file line passed
  rules evaluate chains --rules cyano.concise:
    examples f1 false_alarms found name precision queries.id queries.with_group.asked queries.with_group.cannot_tell
    queries.with_group.yes queries.without_group.asked queries.without_group.cannot_tell queries.without_group.yes
    recall spectra states.liquid.examples states.liquid.f1 states.liquid.false_alarms states.liquid.found
    states.liquid.precision states.liquid.recall states.vapor.examples states.vapor.f1 states.vapor.false_alarms
    states.vapor.found states.vapor.precision states.vapor.recall worst_false_alarms.expectation worst_false_alarms.file
    worst_false_alarms.smiles worst_false_alarms.state worst_false_alarms.title worst_misses.expectation
    worst_misses.file worst_misses.smiles worst_misses.state worst_misses.title
  rules compare builtin cyano.concise chains:
    better.expectation better.file better.has_group better.old_expectation better.smiles better.state better.title name
    new.examples new.f1 new.false_alarms new.found new.precision new.recall old worse.expectation worse.file
    worse.has_group worse.old_expectation worse.smiles worse.state worse.title
  rules tune chains --rules cyano.concise:
    diff gains.after.examples gains.after.f1 gains.after.false_alarms gains.after.found gains.after.precision
    gains.after.recall gains.before.examples gains.before.f1 gains.before.false_alarms gains.before.found
    gains.before.precision gains.before.recall gains.name gains.tuned
  library add lab.irlib ethanol.jdx: added file name number same_curve_as
  library list lab.irlib: cas fields.origin file formula library licence name number smiles solvent source state
  library show lab.irlib 1:
    cas fields.origin file formula library licence measured name number peaks.intensity peaks.position peaks.width
    smiles solvent source state
  library merge lab.irlib starter: added file name number same_curve_as
  irbase list condensed:
    bands.alternative.rule bands.alternative.widths bands.alternative.window bands.essential.rule bands.essential.window
    bands.fwhm bands.intensity bands.major bands.minor bands.origin bands.position bands.rule bands.shape bands.width
    bands.widths bands.window functionalities name phase source structure
  irbase show condensed acetone:
    bands.essential.rule bands.essential.window bands.fwhm bands.intensity bands.major bands.minor bands.origin
    bands.position bands.rule bands.shape bands.sought bands.weight bands.width bands.window functionalities name phase
    source structure
  "classifiers train C#N --name nitrile --type lda --interval 2200-2280 --library lab.irlib -o cn.icl":
    a50 comments name reads recall_absent recall_present sets smarts type
  classifiers list ann: a50 comments name number reads recall_absent recall_present sets smarts type
  classifiers show ann methyl: a50 comments name reads recall_absent recall_present sets smarts type
  perceptron pick ethanol.jdx:
    file peaks.belief peaks.fwhm peaks.intensity peaks.position peaks.shoulder peaks.width state title

# Where the answer to a line above has an empty list, or its override has lapsed, these show the remaining keys.
second_inputs:
  interpret ethanol.jdx --trace ALCOHOL --overrule ALCOHOL.1=no --elements C,H,O --library starter:
    interpret ethanol.jdx --overrule ALCOHOL.o-h=no
  why toluene.jdx BENZENE: why toluene.jdx METHYL
  mixture ethanol.jdx --trace ethanol --cycles 2 --justify --assign-from 0.5 --either ethanol --or methanol:
    mixture ethanol.jdx --assign-from 1
