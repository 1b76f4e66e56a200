"""expertir teach"""

from expertir.cli.shared import options as opt
from expertir.cli.teach.instructor import make, worksheet
from expertir.cli.teach.student import practise, predict

app = opt.new_app(
    "Make exercise sets, practise on them, and print worksheets. With no set, the starter spectra are used.\n\n"
    "Example: expertir teach practise"
)
for command in (make, worksheet, practise, predict):
    app.command()(command)
