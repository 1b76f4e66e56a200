# Made by tools.mixtures.train_bands from 4,524 simulated samples of NIST
# WebBook, Coblentz Society, PNNL and Chemotion spectra. These are the log-odds of each term of the graded
# scoring, for [condensed, vapor, typed] samples. A band's terms are scaled by its strength.
format: expertir-band-weights
version: 1
matched:
  in place: [0.53, 0.0, 0.0]  # a peak in the band's place, by the band's rarity among the references
  in proportion: [0.02, 0.91, 0.08]  # the same, if the peak also has the expected height
  very rare: [0.72, 0.57, 0.72]  # the same, by the square of the rarity
  fingerprint: [0.6, 0.92, 0.0]  # a peak of the expected height in the fingerprint region, however common
against:
  missed: [0.61, 0.38, 0.33]  # no peak, where nothing could hide one
  lacking: [0.65, 1.14, 0.0]  # no peak, and less absorption than the band would give
  too weak: [0.0, 0.32, 0.02]  # less absorption than the band would give, peak or not
  strong and too weak: [0.82, 1.51, 0.71]  # the same, with more stress on strong bands
compound:
  prior: [2.55, 2.35, 0.05]  # a constant, and the only weight that may be negative
  references: [0.88, 0.98, 0.75]  # minus the log of their number
  level: [1.4, 1.45, 1.21]  # the log of its strongest band's height in the sample
  own peaks: [5.17, 3.74, 5.42]  # the root of the share of the peaks that it explains, and no likelier compound does
  alone: [2.88, 6.68, 1.63]  # minus the square of that share: an unlisted relative would do as well
  left over: [5.79, 3.21, 2.61]  # minus the share of the peaks that neither it nor another likely compound explains
  left over beside a main component: [1.1, 0.0, 3.49]  # the same, times its level
  left over beside the only component: [1.29, 3.43, 0.76]  # the root of the same, times its own share
