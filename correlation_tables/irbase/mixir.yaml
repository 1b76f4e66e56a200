# What MIXIR and the confirming fit know about samples. Positions are in cm⁻¹, intensities from 1 to 20.
format: expertir-mixir-table
version: 1

# Regions that are neither queried nor used to scale intensities when the user names the interferent
# (Wythoff 1990, chapter 5).
interferences:
  water: [[1200, 2100], [3200, 4000]]
  co2: [[2225, 2400]]

# Regions of condensed-phase curves that count for less in the fit, and the weight that is left to them. These are ours.
doubtful_in_fit:
  - {region: [1510, 1590], weight: 0.5}   # CCl4 and CS2 leave a hump here in solution spectra
  - {region: [2310, 2380], weight: 0.2}   # CO2 in the beam

# Peak swamping: how much a missing band still counts (ATTN2) when a neighbour may hide it. The first rule that fits
# applies. The 1990 rules were not published; these are ours.
#
#   width    of the nearest peak in the sample
#   within   its greatest distance from the missing band
#   ratio    its least intensity, as a multiple of the missing band's intensity in the pure compound
swamping:
  - {width: broad, within: 40, ratio: 1.0, attenuation: 0.2}
  - {width: broad, within: 40, ratio: 0.5, attenuation: 0.4}
  - {width: broad, within: 80, ratio: 2.0, attenuation: 0.3}
  - {width: broad, within: 80, ratio: 1.0, attenuation: 0.5}
  - {width: broad, within: 150, ratio: 3.0, attenuation: 0.6}
  - {width: broad, within: 80, ratio: 0.5, attenuation: 0.8}
  - {width: average, within: 12, ratio: 1.5, attenuation: 0.2}
  - {width: average, within: 12, ratio: 0.7, attenuation: 0.4}
  - {width: average, within: 25, ratio: 3.0, attenuation: 0.3}
  - {width: average, within: 25, ratio: 1.5, attenuation: 0.5}
  - {width: average, within: 12, ratio: 0.4, attenuation: 0.7}
  - {width: average, within: 40, ratio: 4.0, attenuation: 0.7}
  - {width: average, within: 25, ratio: 0.7, attenuation: 0.8}
  - {width: sharp, within: 8, ratio: 2.0, attenuation: 0.2}
  - {width: sharp, within: 8, ratio: 1.0, attenuation: 0.5}
  - {width: sharp, within: 14, ratio: 4.0, attenuation: 0.5}
  - {width: sharp, within: 14, ratio: 2.0, attenuation: 0.7}
  - {width: sharp, within: 8, ratio: 0.5, attenuation: 0.8}
