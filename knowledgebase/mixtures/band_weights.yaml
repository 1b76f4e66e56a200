# Made by tools.mixtures.train_bands from 4,524 simulated samples of NIST
# WebBook, Coblentz Society, PNNL and Chemotion spectra. These are the log-odds of each term of the graded
# scoring, for [condensed, vapor, typed] samples. A band's terms are scaled by its strength.
format: expertir-band-weights
version: 1
matched:
  in place: [0.41, 0.0, 0.21]  # a peak in the band's place, by the band's rarity among the references
  in proportion: [0.26, 0.81, 0.0]  # the same, if the peak also has the expected height
  very rare: [0.64, 0.61, 0.65]  # the same, by the square of the rarity
  fingerprint: [0.51, 0.96, 0.0]  # a peak of the expected height in the fingerprint region, however common
against:
  missed: [0.62, 0.39, 0.47]  # no peak, where nothing could hide one
  lacking: [0.63, 1.13, 0.13]  # no peak, and less absorption than the band would give
  too weak: [0.0, 0.35, 0.01]  # less absorption than the band would give, peak or not
  strong and too weak: [0.77, 1.54, 0.53]  # the same, with more stress on strong bands
compound:
  prior: [1.92, 2.17, -0.28]  # a constant, and the only weight that may be negative
  references: [0.82, 0.94, 0.75]  # minus the log of their number
  level: [1.34, 1.46, 1.23]  # the log of its strongest band's height in the sample
  own peaks: [6.29, 3.8, 5.93]  # the root of the share of the peaks that it explains, and no likelier compound does
  alone: [5.7, 6.55, 0.38]  # minus the square of that share: an unlisted relative would do as well
  left over: [5.01, 3.25, 2.07]  # minus the share of the peaks that neither it nor another likely compound explains
  left over beside a main component: [1.14, 0.0, 2.43]  # the same, times its level
  left over beside the only component: [2.36, 3.42, 0.0]  # the root of the same, times its own share
