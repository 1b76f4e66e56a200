"""The command line. A command's module is imported only when that command is called, so `--help` is quick."""

import gc
import importlib
import os
import sys

from expertir import __version__
from expertir.cli.code_page import spell_out_on
from expertir.errors import ExpertirError, UsageError, did_you_mean

# Each command is the `app` of the module of its name, in the package of its section.
COMMANDS = {
    "Interpret": {
        "demo": "interpret a measured spectrum, with no input needed",
        "interpret": "find the functional groups in spectra",
        "why": "say briefly why a group got its value",
        "consult": "step through the queries and overrule them",
        "verify": "check a spectrum against a structure",
        "band": "say what absorbs at a wavenumber",
        "classify": "apply substructure classifiers",
        "survey": "count the plastics, fibres and minerals in a batch",
        "report": "write an HTML report, or a CSV summary of a batch",
    },
    "Identify": {
        "identify": "name the compound, with reasons, without a library",
        "predict": "give the bands and the curve to expect of a structure",
        "search": "find a spectrum in libraries",
        "regress": "fit a mixture by regression on its hit list",
        "mixture": "name the components of a mixture",
    },
    "Handle spectra": {
        "info": "say what a file holds",
        "peaks": "print the peak table",
        "plot": "overlay or stack spectra",
        "convert": "process a spectrum and write it in another format",
    },
    "Build knowledge": {
        "rules": "list, check, test, evaluate and tune rules",
        "lsp": "serve an editor: check and complete rule files as you type",
        "library": "make and edit spectral libraries",
        "irbase": "write compound descriptions for mixture analysis",
        "classifiers": "train and manage substructure classifiers",
        "perceptron": "label peaks, train the peak perceptron and pick with it",
    },
    "Teach and explore": {
        "serve": "open the workbench in a browser",
        "teach": "make, practise and mark exercise sets",
    },
}
_PACKAGES = {
    "Interpret": "expertir.cli.interpretation",
    "Identify": "expertir.cli.identification",
    "Handle spectra": "expertir.cli.spectra",
    "Build knowledge": "expertir.cli.knowledge",
    "Teach and explore": "expertir.cli",
}
MODULES = {name: f"{_PACKAGES[heading]}.{name}" for heading, section in COMMANDS.items() for name in section}


def overview() -> str:
    lines = ["Usage: expertir COMMAND [ARGUMENTS]", "", "An infrared spectrum interpreter that shows its reasoning."]
    for heading, section in COMMANDS.items():
        lines += ["", f"{heading}:", *(f"  {name:<12} {summary}" for name, summary in section.items())]
    lines += ["", "Example: expertir interpret sample.jdx --state atr", "More:    expertir COMMAND --help"]
    return "\n".join(lines)


def run(arguments: list[str]) -> int:
    """Runs one command line. Returns 0 when all was done, 1 when some input was refused, 2 for a wrong call."""
    if arguments[:1] in ([], ["--help"], ["-h"], ["--version"]):
        print(f"expertir {__version__}" if arguments[:1] == ["--version"] else overview())
        return 0 if arguments else 2
    name, *rest = arguments
    try:
        if name not in MODULES:
            raise UsageError(f"'{name}' is not a command{did_you_mean(name, MODULES) or '; see expertir --help'}")
        importlib.import_module(MODULES[name]).app(rest, prog_name=f"expertir {name}")
    except SystemExit as stop:
        return int(stop.code or 0)
    except ExpertirError as error:
        from expertir.cli.shared.terminal import complain

        complain(str(error))
        return 2 if isinstance(error, UsageError) else 1
    return 0


def tune_process() -> None:
    """Start-up makes many objects that stay, and each collection would look at them all again."""
    gc.set_threshold(50_000, 10, 4)


def main() -> None:
    tune_process()
    spell_out_on(sys.stdout)
    spell_out_on(sys.stderr)
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = 130
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            print(f"{error.filename or 'expertir'}: {error.strerror or error}", file=sys.stderr)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python tries the flush again at exit
        status = 1
    gc.freeze()  # spares the last collection, which would walk every rule on the way out
    sys.exit(status)
