# The metarules by which IRBASE turns a pure compound's peaks into a description, after Wythoff (1990), chapters 2
# and 5. Every window in a knowledge base carries the name of the metarule that made it.
# Positions are in cm⁻¹. Intensities run from 1 to 20, the strongest band of the compound.
format: expertir-metarules
version: 1

metarules:
  peak-threshold:
    says: A band under 5% of the strongest is left out; one that rounds to 1 only counts as a rival to other compounds.
    least_listed: 1.0
    least_sought: 2

  shoulder:
    says: A shoulder vanishes in a mixture, so it is never sought.

  split:
    says: Two close maxima of like height over a shallow dip may merge in a mixture. The test is ours.
    within_cm: 16
    within_cm_without_curve: 8
    least_height_ratio: 0.6
    least_dip_ratio: 0.75

  poorly-formed:
    says: The maximum of a flat-topped or barely resolved band is uncertain, so its window is wider. The test is ours.
    extra_cm: 4
    least_prominence: 0.15   # as a share of the band's height
    flat_top: 0.55           # the width at 95% of the height over that at 50%; a Gaussian has 0.27

  polar-shift:
    says: A band of a polar group moves with its surroundings, as far as functionalities.yaml allows.
    neighbours_within_cm: 100   # of the assignment region, shown when the band is missing

  default-window:
    says: Any other band hardly moves; the maximum of a broad one is harder to place.
    reach_cm: 4
    broad_reach_cm: 10

  vapor-width:
    says: Molecules in a vapour do not interact, so the window depends only on the band's width.
    fwhm_limits_cm: [15, 35, 75]
    reach_cm: [2, 3, 10, 25]

  essential-band:
    says: Without any band near a strong band of a polar group, the compound is ruled out.
    least_intensity: 14

  vapor-essential:
    says: In a vapour every strong band is essential. The reach is ours.
    reach_cm: 30

  alternative-band:
    says: The group may absorb elsewhere in a mixture, as O-H does once it is free of hydrogen bonds.

  major-component:
    says: Above about 30% of a mixture, a band is at most a little stronger than in the pure compound.
    upper_offset: 4

  minor-component:
    says: Below about 30%, only bands of half the greatest intensity or more are seen, and they are weak.
    least_intensity: 10
    upper_offset: -8

  significance:
    says: Strong bands in places where other compounds absorb little are the most likely to be seen (equations 1 to 3).
    overlap_weight: 0.67
    intensity_weight: 1.0
    attenuation: 0.667   # of split and poorly formed bands

  band-choice:
    says: Only the most significant bands are sought. A vapour keeps all its bands, and MIXIR chooses among them.
    most_bands: 15

  c-h-stretch:
    says: Nearly every mixture has C-H stretches, so they are dropped if enough other bands remain.
    region_cm: [2800, 3110]
    least_other_bands: 10

  # The rest are ours, and serve the graded scoring.
  faint-band:
    says: A band under 5% is listed too, because a strong C-H or C=O stretch dwarfs the fingerprint that names a compound.
    least_listed: 0.2

  graded-choice:
    says: The graded scoring seeks a compound's strongest bands, shoulders and faint ones included.
    most_bands: 30

  # The shifts are medians over repeat measurements of training compounds: python -m tools.mixtures.shifts DATA
  vapor-scatter:
    says: How far a band of a vapour usually lies from its place in another instrument's spectrum, in cm⁻¹.
    sharp: 1.8
    average: 1.7
    broad: 2.4
    double_bond_stretch: 2.2
    x_h_stretch: 4.2
    broad_x_h_stretch: 3.5
    shoulder: 2.6

  condensed-scatter:
    says: The same for liquids and solutions.
    sharp: 1.0
    average: 1.5
    broad: 6.7
    double_bond_stretch: 2.1
    x_h_stretch: 4.0
    broad_x_h_stretch: 11.8
    shoulder: 2.9

  band-width:
    says: The scatter is at least a share of the band's width, and more for a hydrogen-bonded stretch, which ATR moves far.
    share: 0.04
    bonded_from_cm: 200
    bonded_share: 0.2

  strong-band:
    says: Any strong band is essential, but only a blank around its place rules the compound out.
    reach_cm: 25

  band-kinds:
    says: A stretch has a scatter of its own, and elsewhere the width decides. A match in the fingerprint counts extra.
    fingerprint_cm: [400, 1400]
    double_bond_stretch_cm: [1600, 2000]
    x_h_stretch_cm: [2000, 4000]
