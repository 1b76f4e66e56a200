"""Importing and using expertir changes nothing in the program that hosts it."""

import subprocess
import sys

HOST = """
import collections, csv, gc, logging, os, random, signal, sys, warnings
import matplotlib, numpy as np
import scipy.linalg, scipy.ndimage, scipy.optimize, scipy.special  # which add warning filters of their own
from rdkit import Chem, RDLogger, rdBase

def state():
    return {
        "rdkit": rdBase.LogStatus(), "logging": (logging.root.level, logging.root.handlers[:]),
        "warnings": warnings.filters[:], "numpy": (np.geterr(), np.get_printoptions(), np.random.get_state()[1][0]),
        "random": random.getstate(), "environment": dict(os.environ), "gc": gc.get_threshold(),
        "sys": (sys.path[:], sys.getrecursionlimit(), sys.stdout.errors, sys.excepthook), "csv": csv.field_size_limit(),
        "signal": signal.getsignal(signal.SIGINT), "matplotlib": repr(dict.items(matplotlib.rcParams)),
        "collections": hasattr(collections, "Mapping"),
    }

RDLogger.DisableLog("rdApp.warning")
before = state()
import expertir
x = np.arange(500.0, 4000, 2)
source = x, sum(np.exp(-(((x - at) / 15) ** 2)) for at in (1050, 1240, 1740, 2980))
result = expertir.interpret(source)
expertir.verify(result, "CCOC(C)=O"), expertir.search(source), expertir.mixture(source)
try:
    expertir.verify(result, "C1CC(")
except expertir.InputError:
    pass
print([name for name, value in state().items() if value != before[name]])
Chem.MolFromSmiles("C(host")
"""


def test_the_host_s_settings_stay_and_its_rdkit_still_logs():
    done = subprocess.run([sys.executable, "-c", HOST], capture_output=True, text=True)
    assert (done.stdout.strip(), done.returncode) == ("[]", 0), done.stderr
    assert "C(host" in done.stderr
    assert "C1CC(" not in done.stderr
