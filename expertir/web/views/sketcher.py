"""The sketcher in the Structure pane: choose a tool, then click an atom or a bond."""

from dataclasses import replace

from expertir.chemistry import sketch
from expertir.errors import UsageError
from expertir.reports.html.pages import svg_image
from expertir.web.calls import Call, action
from expertir.web.state import Sketching, Tab, Values
from expertir.web.views.open_spectrum import open_one, with_consulting

WIDTH, HEIGHT = 420, 280
ELEMENTS = ("C", "N", "O", "S", "P", "Si", "F", "Cl", "Br", "I")
RINGS = {"benzene": "c1ccccc1", "6-ring": "C1CCCCC1", "5-ring": "C1CCCC1"}
GROUPS = {"=O": "=O", "COOH": "C(=O)O", "C≡N": "C#N", "NO₂": "[N+](=O)[O-]"}
CHARGES = {"+": 1, "−": -1}
JOIN, ERASE = "join", "erase"

_PIECES = {element: element for element in ELEMENTS} | {"Si": "[SiH4]"} | RINGS | GROUPS
_STEPS_KEPT = 100


def values(state: Sketching) -> Values:
    """Return what the sketcher's template needs."""
    picture = sketch.picture(state.molfiles[-1], WIDTH, HEIGHT)
    return {
        "picture": picture,
        "image": svg_image(picture.svg.encode()),
        "size": (WIDTH, HEIGHT),
        "toolbars": (ELEMENTS, (*RINGS, *GROUPS), (JOIN, ERASE, *CHARGES)),
        "smiles": sketch.smiles_of(state.molfiles[-1]),
    }


@action
def start(call: Call, tab: Tab) -> Tab:
    """Open the sketcher on the structure in hand, or with `blank` on nothing."""
    state = open_one(tab)
    drawn = sketch.start("" if call.text("blank") else state.smiles)
    earlier = state.sketch.molfiles if state.sketch else ()
    return with_consulting(tab, sketch=Sketching((*earlier, drawn)), pane="structure")


@action
def tool(call: Call, tab: Tab) -> Tab:
    state = _sketching(tab)
    if call.text("mode"):
        return with_consulting(tab, sketch=replace(state, replacing=call.text("mode") == "replace"))
    if (name := call.text("name")) not in (*_PIECES, *CHARGES, JOIN, ERASE):
        raise UsageError(f"there is no tool '{name}'")
    return with_consulting(tab, sketch=replace(state, tool=name, joining=None))


@action
def click(call: Call, tab: Tab) -> Tab:
    """Use the tool on the field `atom` or `bond`, or with neither on the empty sheet."""
    state = _sketching(tab)
    drawn = state.molfiles[-1]
    picture = sketch.picture(drawn, WIDTH, HEIGHT)
    atom, bond = (
        call.one_of(name, tuple(range(len(spots)))) if call.text(name) else None
        for name, spots in (("atom", picture.atoms), ("bond", picture.bonds))
    )
    if state.tool == JOIN and atom is not None and state.joining in (None, atom):
        return with_consulting(tab, sketch=replace(state, joining=atom if state.joining is None else None))
    molfiles = (*state.molfiles, _drawn(state, atom, bond))[-_STEPS_KEPT:]
    return with_consulting(tab, sketch=replace(state, molfiles=molfiles, joining=None))


@action
def undo(call: Call, tab: Tab) -> Tab:
    state = _sketching(tab)
    if len(state.molfiles) == 1:
        raise UsageError("there is nothing to undo")
    return with_consulting(tab, sketch=replace(state, molfiles=state.molfiles[:-1], joining=None))


@action
def finish(call: Call, tab: Tab) -> Tab:
    """Close the sketcher, and unless `cancel` is given check the spectrum against what was drawn."""
    if call.text("cancel"):
        return with_consulting(tab, sketch=None)
    if not (smiles := sketch.smiles_of(_sketching(tab).molfiles[-1])):
        raise UsageError("draw a structure first")
    return with_consulting(tab, sketch=None, smiles=smiles)


def _drawn(state: Sketching, atom: int | None, bond: int | None) -> str:
    drawn, name = state.molfiles[-1], state.tool
    if name == ERASE and (atom, bond) != (None, None):
        return sketch.erase(drawn, atom, bond)
    if bond is not None:
        return sketch.fuse(drawn, bond, RINGS[name]) if name in RINGS else sketch.next_order(drawn, bond)
    if atom is not None and name == JOIN and state.joining is not None:
        return sketch.join(drawn, state.joining, atom)
    if atom is not None and name in CHARGES:
        return sketch.add_charge(drawn, atom, CHARGES[name])
    if atom is not None and name in ELEMENTS and state.replacing:
        return sketch.set_element(drawn, atom, name)
    if name not in _PIECES:
        raise UsageError("start with an element, a ring or a group")
    return sketch.attach(drawn, atom, _PIECES[name])


def _sketching(tab: Tab) -> Sketching:
    if (state := open_one(tab).sketch) is None:
        raise UsageError("press Draw first")
    return state
