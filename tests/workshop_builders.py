"""A small labelled collection in which nitriles, and only they, absorb at 2244-2256 cm⁻¹."""

import numpy as np

from expertir.spectra.sample import State
from tests.rule_builders import table_of

NITRILE_RULE = """CONCISE 1
# A remark for editors.
* A triple bond to nitrogen.
FUNCTIONALITY CYANO "cyano group"
  STRUCTURE "C#N"
  SET CYANO TO 0.20
  * The stretch lies where little else does.
  IF ANY PEAK IN 2222-2250 AS "C≡N stretch" INTENSITY 1-10 THEN  # is this too low?
    ADD 0.40 TO CYANO
  END
END

EXAMPLE "a nitrile" STATE LIQUID
  PEAKS 2950 10, 2248 6
  EXPECT CYANO >= 0.5
END
"""


def chain_tables(count=80):
    """Nitriles and alkynes by turns, with ever longer chains. Every fourth pair is a vapour, every fifth held out."""
    random = np.random.default_rng(0)
    tables = []
    for number in range(count):
        pair, nitrile = number // 2, number % 2 == 0
        position = random.integers(2244, 2257) if nitrile else random.integers(2215, 2229)
        tables.append(
            table_of(
                (2950, 10),
                (float(position), 5),
                (1460, 3),
                state=State.LIQUID if pair % 4 else State.VAPOR,
                structure="C" * (pair + 1) + ("C#N" if nitrile else "C#CC"),
                title=f"compound {number}",
                source=f"{number}.jdx",
                metadata={"split": "train" if pair % 5 else "validation"},
            )
        )
    return tables


def position_of(table):
    return table.between(2000, 2400)[0].position
