"""expertir teach"""

from expertir.cli.shared import options as opt
from expertir.cli.teach.grading import grade
from expertir.cli.teach.instructor import make, page, worksheet
from expertir.cli.teach.student import practise, predict

app = opt.new_app(
    "Make exercise sets, hand them out as a web page or on paper, and mark them. "
    "With no set, the starter spectra are used.\n\n"
    "Example: expertir teach practise"
)
for command in (make, page, worksheet, grade, practise, predict):
    app.command()(command)
