"""Writes the two knowledge bases that come with expertir: python -m tools.mixtures.knowledge_bases DATA"""

import sys
import textwrap
from pathlib import Path

from expertir.cli.shared.terminal import say
from expertir.files.atomic import write_file
from expertir.irbase.knowledge_base import SHIPPED
from expertir.irbase.writer import knowledge_base_text
from tools.mixtures.sources import FOLDER, compound_list, description_of, ethyl_acetate, spectra_of


def build(data: Path, phase: str) -> None:
    from_thesis = {"ethyl acetate": ethyl_acetate()} if phase == "condensed" else {}
    described, lacking = [], []
    for name, smiles in compound_list()[phase].items():
        if spectra := spectra_of(data, smiles, vapor=phase == "vapor"):
            described.append(description_of(name, smiles, spectra[0]))
        elif name in from_thesis:
            described.append(from_thesis[name])
        else:
            lacking.append(name)
    comment = (
        "Made by tools.mixtures.knowledge_bases from compounds.yaml; each compound names the source of its spectrum."
    )
    if lacking:
        comment += "\n" + textwrap.fill(f"Left out for want of a spectrum: {'; '.join(lacking)}.", 116)
    write_file(FOLDER / f"{phase}.yaml", knowledge_base_text(described, comment), overwrite=True)
    say(f"{phase}: {len(described)} compounds described, {len(lacking)} without a spectrum")


if __name__ == "__main__":
    for shipped in SHIPPED:
        build(Path(sys.argv[1]), shipped)
