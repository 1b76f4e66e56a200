"""expertir rules"""

from expertir.cli.knowledge.rules import check, compare, evaluate, show, tune
from expertir.cli.shared import options as opt

app = opt.new_app("The workshop for rules: read, check, measure and tune them.\n\nExample: expertir rules show ESTER")

app.command("list", short_help="List the functionalities, with their records.")(show.list_rules)
app.command(short_help="Print a rule as written, with its record, bands and examples.")(show.show)
app.command(short_help="Draw a correlation chart from the band tables.")(show.chart)
app.command(short_help="Find every problem in rule files.")(check.check)
app.command(short_help="Run the examples written in rule files.")(check.test)
app.command(short_help="Measure rules on spectra of known structure.")(evaluate.evaluate)
app.command(short_help="Say which spectra changed verdict between two versions.")(compare.compare)
app.command(short_help="Propose better windows and weights, as a diff.")(tune.tune)
