# Compound descriptions for 'expertir mixture'. Edit them freely. Positions are in cm⁻¹; intensities run to 20.
# A band is sought in its window, within the 'major' or 'minor' intensity limits; without limits it is not sought.
format: expertir-knowledge-base
version: 1
compounds:
- name: ethanol
  phase: condensed
  structure: CCO
  functionalities: [ALCOHOL-PRIMARY]
  bands:
  - {position: 1050, intensity: 20, width: average, origin: ALCOHOL-PRIMARY C-O stretch, window: [1044, 1056], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 3340, intensity: 16, width: broad, origin: ALCOHOL-PRIMARY O-H stretch, window: [3290, 3540], widths: [average, broad], rule: polar-shift, major: [1, 20], minor: [1, 8], essential: {window: [3090, 3590], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
# Typed in, with no more than is needed.
- name: acetone
  phase: condensed
  bands:
  - position: 1715
    intensity: 20
    window: [1695, 1722]
    major: [1, 20]
