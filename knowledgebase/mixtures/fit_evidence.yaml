# Made by tools.mixtures.train_fit from 3,200 simulated sums of NIST WebBook, Coblentz Society,
# PNNL and Chemotion spectra. It gives the probability that a fitted reference is present. Its inputs:
#   amount: log of its part of the weighed sample
#   lead: log of that amount over the greatest
#   height: log of its height in the sample
#   need: log of the rise in misfit without it
#   misfit: log of what the whole fit leaves
#   agreement: correlation with what the others leave, where it absorbs
#   detail: correlation of the fine structure, with weak bands counting nearly as much as strong
#   sharpness: log of how much fine structure it has
#   concentration: log of how few bands carry its signal
#   shift: how far its bands had to move, in steps
#   excess: how far it would rise above the sample
#   likeness: its greatest correlation with a reference of larger amount
#   stiffness: correlation of its part with the reference before bending
#   plain detail: the detail, but against the whole sample
#   own detail: the detail, but only where it has some
#   best detail: the greatest detail of any fitted reference
#   greatest amount: the greatest amount of any fitted reference
#   drawn: 1 if its curve was drawn from a list of bands
format: expertir-fit-evidence
version: 1
hidden:
- [0.45173, 0.13012, 1.35776, -0.22158, -0.78361, -2.12253, -0.02175, 0.9323, -0.44822, -0.56708, -6.25165, 1.89932, -15.75367,
  1.35985, -1.06861, -1.06989, -2.20627, 0.06523, 23.91937]
- [0.03195, 0.21782, -0.02167, -0.37829, 1.20562, -0.73049, -4.3025, 1.02904, -0.42123, -1.10216, -1.55936, 0.40108, 0.19971,
  3.95475, -3.98939, -2.06749, 1.52889, 1.821, 6.92318]
- [-0.37939, 0.04167, -0.46593, 0.8449, 0.32092, -4.15329, -1.37376, 1.89249, 0.13346, 0.29316, 5.72667, -0.24613, 17.53774,
  -7.29605, -4.28616, -1.95175, 1.18591, -0.26154, -6.2001]
- [0.66855, 0.36755, 0.18849, 0.22036, -0.97029, 1.94343, 0.13567, 0.49661, -1.27373, -0.02392, 0.3132, -12.96906, -2.06609,
  6.17423, -0.84029, -2.38273, -0.58994, -0.96365, 1.90262]
- [-0.03359, 0.77927, -0.30119, -1.39003, 1.17467, 4.72627, -2.21261, 1.36487, -1.84679, 0.83276, -4.95687, 0.58813, -0.08616,
  0.61466, 2.58561, -1.46567, 1.23084, 0.49805, -10.1459]
- [0.06747, -0.31231, 0.14243, 0.23758, 2.25033, -0.67122, -0.97535, -0.63183, 0.37532, -0.14297, 6.52186, 1.61764, -21.65005,
  0.7792, 0.42649, -3.26889, 0.61533, -1.08757, 29.10421]
- [1.11451, 1.07503, 0.33189, -1.91417, 0.85805, -4.80438, -3.98848, -0.22648, 0.86554, 0.73594, -0.5291, 1.28413, -34.34191,
  3.6772, -3.07637, 0.7919, 1.33693, 0.27964, 38.55688]
- [-0.86621, -1.2135, -0.10737, 0.73254, -0.60532, 0.31168, -4.38773, -0.81948, -0.19086, -0.0835, -2.37405, 2.85856, -1.47672,
  3.40284, -0.87763, 6.15273, 3.02368, 0.23772, -2.30599]
- [-0.86013, -0.20104, -0.76174, -0.02905, -0.15828, 1.15095, -3.38424, -0.79238, 0.38783, 0.70434, -1.6258, 1.95765, -0.36303,
  -6.81665, 0.72392, -5.76689, -1.11125, 2.55428, -0.68149]
- [-0.13333, 0.0257, -0.0418, -0.03543, 1.17015, 1.85795, -5.1959, -0.52745, 0.95754, 0.2139, -0.90942, -2.8799, -17.38034,
  7.11762, 1.02114, 1.05792, -0.11315, -3.32161, 20.23313]
last: [3.041, -2.27471, -1.81868, 2.81205, -3.09778, 3.50904, -3.91474, 3.67355, -1.87758, -3.02627, 0.49979]
