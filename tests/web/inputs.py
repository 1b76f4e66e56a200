"""Files and rules for the workbench's tests. The rules carry their own weights, so refitting ours changes nothing."""

from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.export import Format, to_text


def jcamp(*spectra, name="spectra.jdx"):
    return name, to_text(spectra, Format.JCAMP).encode()


def jcamp_of(compound):
    return jcamp(starter_spectrum(compound), name=f"{compound}.jdx")


def rule(window="2200-2300", prior=-2, comment="The triple bond is stiff."):
    return f"""CONCISE 2
FUNCTIONALITY MINE "my nitrile"
  STRUCTURE "C#N"
  PRIOR {prior}
  * {comment}
  stretch: IF ANY PEAK IN {window} AS "C≡N stretch" INTENSITY 1-10 THEN WEIGH +5 ASSIGN ELSE WEIGH -1 END
END
"""
