# Made by tools.mixtures.train_fit from 4,523 simulated samples of NIST WebBook, Coblentz Society,
# PNNL and Chemotion spectra. Its output, with no last sigmoid, is the log-odds that the fit adds. Its inputs:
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
#   references: log of how many there are
#   vapor: 1 for a vapour
#   crumbs: the summed amounts of the small parts, which patch up a reference that is not quite right
#   local misfit: log of what the fit leaves where it absorbs, against its own part
#   rigid misfit: the same before bending
#   weak bands: the agreement where it absorbs only weakly
#   unfitted: log of the share of the sample's weighed signal that stands above the fit
#   last need: log of the need once the less needed references have gone
#   last amount: log of the amount then
#   bands: MIXIR's log-odds before any override, so that what the bands have said is not counted twice
#   company by need: the greatest last need of another fitted reference
#   company by bands: the greatest MIXIR log-odds of another
#   company by detail: the greatest own detail of another
format: expertir-fit-evidence
version: 1
hidden:
- [0.06313, -0.04696, 0.38145, 0.20658, -0.06729, -2.70761, 0.81006, -0.17568, 0.42975, 0.01267, 0.43213, 0.9948, -2.57583,
  -2.0194, -0.35614, 3.24685, -0.26029, 0.46761, 1.03055, 1.00072, 0.44835, 0.40011, 0.33097, -0.63987, -0.73949, -0.03336,
  -0.04958, -0.16568, -0.19619, -0.00373, -2.59618, -0.2614]
- [0.21732, -0.27134, 0.05474, 1.47881, -0.34925, -0.35623, -0.59634, 0.49973, -0.21086, -0.2451, -0.90535, -2.42354, 4.82585,
  -2.46427, 0.85514, 1.42048, 0.69019, 0.36131, -0.19232, 0.28798, -1.59617, -0.32281, 0.85632, 0.44774, -2.13106, 0.29285,
  -0.80821, -0.19767, 0.16, -0.0244, -1.01341, -0.20839]
- [-0.0108, -0.03605, 0.23179, -0.18199, 0.1293, -1.74847, 3.1244, 0.60325, 0.10157, -0.4602, -4.06739, -2.82688, -0.85871,
  -0.11979, -0.37153, -2.66994, -3.12623, 0.31176, -0.35484, 0.19415, -0.45473, 0.61427, -0.3993, -0.0589, 0.03341, 0.51857,
  0.76022, -0.10105, -1.17191, -0.05204, -1.26424, 11.96975]
- [-0.00151, 0.22978, 0.6467, -0.17094, -0.13565, 0.2413, 0.30545, 2.21189, -0.12297, -0.10567, -2.17867, 0.18714, -5.13354,
  0.94178, 0.37094, 0.73693, 0.17764, 0.07182, -0.13067, 0.20388, -2.41002, 0.22029, 1.15445, -1.2433, 0.27315, 0.20238, 0.21855,
  0.14298, -0.95603, -0.04743, -1.98269, 10.20504]
- [0.14055, 0.0775, 0.22779, -0.14069, -0.41795, 1.35586, -2.87406, 0.7934, -0.14243, -0.08128, -2.05273, -1.38136, 12.38693,
  -0.22065, -0.1777, 1.95083, 3.8298, 0.172, 0.51957, -1.35916, -2.5578, -0.43674, 0.72554, -0.02915, -0.75842, -0.13136,
  -0.29908, 0.16377, -0.1575, 0.16417, -2.02073, -17.64778]
- [-0.06012, 0.42715, 0.12419, -0.28257, -0.19842, 1.27555, -1.35575, 0.0717, -0.0084, -0.29034, 0.87727, -0.28099, -1.33292,
  -0.26491, -1.1379, 0.81503, -4.16534, -1.67385, -0.08305, -0.07101, 2.71954, -0.11682, -0.92312, 0.46275, 0.57915, 0.18777,
  0.27262, 0.19464, 0.46621, -0.10582, -1.99155, 5.87911]
- [0.50534, 0.1905, 0.65361, -0.06798, -0.5148, 1.12539, 2.02534, -0.28561, -0.45802, -1.02603, -3.21361, 3.26255, -2.9747,
  1.99959, 0.68339, -0.01701, -0.21398, 0.13243, 0.19978, 0.05592, 1.97872, -0.60162, -1.67022, -0.3477, -0.73839, 0.07743,
  0.46662, 0.03469, 0.08661, 0.05866, -0.76082, 0.79921]
- [-0.1401, 0.16638, 0.08719, 0.52125, -0.14432, -0.14596, -0.89278, 1.54137, 1.86451, -0.20192, -8.97207, -2.15174, -2.70213,
  -1.57845, 2.24309, 0.66898, 0.32725, 0.24601, 0.36495, 0.27701, -0.4391, 0.31724, 2.5733, 0.32036, 0.71305, 0.31998, -0.26152,
  0.15023, 0.13801, -0.11718, 0.73302, 16.2204]
- [0.25732, -0.05546, 0.33436, 0.19606, -0.195, -1.23709, 1.38657, -0.48462, -0.68756, -0.71978, 1.40927, -9.55943, -0.56017,
  1.84824, -0.73577, 1.12653, -1.71039, -0.82383, -0.44738, 0.01679, 0.59969, 0.07501, -1.91205, 0.57907, -0.39237, 0.23697,
  0.13111, 0.00232, -1.21029, 0.01758, -3.20378, 4.85251]
- [-0.21541, -0.02121, -0.35878, -0.15024, 0.31563, 0.2241, 1.84256, -0.45104, 0.42618, -0.0968, 2.62105, -0.45964, -2.03081,
  -3.27485, 0.73779, -0.31051, 1.73881, 0.2635, 0.02212, 0.86865, -0.01152, 0.34436, 0.39896, 0.27297, 1.06218, 0.24374, 0.28833,
  0.12801, -2.31164, -0.07507, -1.46591, -2.42589]
- [-0.03773, -0.41462, 0.29323, 0.40313, 0.39873, 1.3426, -0.05431, 0.98649, 1.23367, -0.46713, 7.10314, 1.8392, 2.03931,
  0.59063, 1.69038, -1.02187, 1.99929, -0.63126, 0.24582, -0.86569, -1.77392, 0.24964, 0.15143, -2.02034, 0.18625, 0.09276,
  -0.26531, -0.2423, -0.64164, -0.00373, 3.30508, -1.25876]
- [0.65941, 0.50202, 0.15034, -0.15209, -0.12719, 1.13519, -6.47483, 0.87969, -0.84164, -0.32948, 1.68806, -1.87648, 3.82927,
  1.52027, -0.55383, -0.97259, 2.10863, 1.07772, 0.33969, 2.03955, 0.16881, -0.51102, 0.61317, -2.02247, 0.3579, -0.48399,
  -0.06214, 0.07499, -0.41533, -0.07504, 0.07903, -6.00639]
last: [2.64594, 3.78995, 2.65638, -2.44458, -3.08126, -3.08507, 2.56176, -2.61179, 2.88284, -2.48121, 2.7044, -2.6972, 0.02975]
