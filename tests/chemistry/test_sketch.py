import random
from contextlib import suppress

import pytest

from expertir.chemistry import sketch
from expertir.chemistry.structure import canonical
from expertir.errors import InputError


@pytest.mark.parametrize(
    ("first", "steps", "drawn"),
    [
        ("", [(sketch.attach, None, "c1ccccc1"), (sketch.attach, 0, "C"), (sketch.attach, 6, "=O")], "O=Cc1ccccc1"),
        ("c1ccccc1", [(sketch.set_element, 0, "N"), (sketch.attach, 3, "[N+](=O)[O-]")], "[O-][N+](=O)c1ccncc1"),
        ("CCC", [(sketch.next_order, 0), (sketch.next_order, 0)], "C#CC"),
        ("CC(C)=O", [(sketch.next_order, 2)], "CC(C)O"),
        ("CCCO", [(sketch.join, 0, 3), (sketch.attach, 1, "[SiH4]"), (sketch.attach, 4, "C")], "C1C([SiH2]C)CO1"),
        ("C1=CCCC1", [(sketch.fuse, 0, "c1ccccc1")], "c1ccc2CCCc2c1"),
        ("CC(=O)OC", [(sketch.erase, 4, None), (sketch.add_charge, 3, -1)], "CC(=O)[O-]"),
    ],
)
def test_clicks_draw_a_structure(first, steps, drawn):
    molfile = sketch.start(first)
    for step, *arguments in steps:
        molfile = step(molfile, *arguments)
    assert sketch.smiles_of(molfile) == canonical(drawn)


def test_a_fifth_bond_is_refused():
    with pytest.raises(InputError, match="more bonds"):
        sketch.attach(sketch.start("C(C)(C)(C)C"), 0, "O")


@pytest.mark.parametrize("seed", range(5))
def test_any_clicks_leave_a_valid_structure_inside_the_picture(seed):
    chance, molfile = random.Random(seed), sketch.start("CCO")
    for _ in range(20):
        picture = sketch.picture(molfile, 420, 280)
        assert all(0 <= spot.x <= 420 and 0 <= spot.y <= 280 for spot in picture.atoms)
        one, other = chance.sample(range(len(picture.atoms)), 2)
        bond = chance.randrange(len(picture.bonds))
        piece = chance.choice(["C", "N", "=O", "c1ccccc1"])
        steps = [(sketch.attach, one, piece), (sketch.join, one, other), (sketch.fuse, bond, "c1ccccc1")]
        step, *arguments = chance.choice([*steps, (sketch.next_order, bond), (sketch.add_charge, one, 1)])
        with suppress(InputError):
            molfile = step(molfile, *arguments)
        assert canonical(sketch.smiles_of(molfile))
