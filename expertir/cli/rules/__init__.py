"""expertir rules"""

from expertir.cli import options as opt
from expertir.cli.rules import browsing, checking, comparing, evaluating, tuning

app = opt.new_app("The workshop for rules: read, check, measure and tune them.\n\nExample: expertir rules show ESTER")

app.command("list", short_help="List the functionalities, with their records.")(browsing.list_rules)
app.command(short_help="Print a rule as written, with its record, bands and examples.")(browsing.show)
app.command(short_help="Draw a correlation chart from the band tables.")(browsing.chart)
app.command(short_help="Find every problem in rule files.")(checking.check)
app.command(short_help="Run the examples written in rule files.")(checking.test)
app.command(short_help="Measure rules on spectra of known structure.")(evaluating.evaluate)
app.command(short_help="Say which spectra changed verdict between two versions.")(comparing.compare)
app.command(short_help="Propose better windows and weights, as a diff.")(tuning.tune)
