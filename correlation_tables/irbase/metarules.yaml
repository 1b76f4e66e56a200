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
