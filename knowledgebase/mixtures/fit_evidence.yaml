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
- [0.02434, -0.03364, 0.21167, -0.08733, 0.12217, -0.56147, 2.23385, -2.20778, 1.16272, 0.33655, 0.90626, 0.53987, -3.52158,
  -1.36676, -2.28582, 0.27949, -0.384, 0.14996, 1.08722, -0.46681, 0.39816, -0.19432, -1.09104, -0.50958, -0.10895, 0.09186,
  0.19919, -0.14634, 0.27433, 0.00625, 0.02874, -0.23712]
- [0.22149, -0.33603, 0.08994, 1.39675, -0.33763, -0.59178, -1.34706, 0.55694, -0.35353, -0.20899, 0.29597, -2.86073, 3.93521,
  -2.50819, 0.8444, 0.96844, 1.14279, 0.24362, -0.2123, 0.22044, -1.35441, -0.63531, 0.99621, 0.30375, -2.18214, 0.2556, -0.76581,
  -0.18248, 0.04614, -0.04541, -0.44577, -0.43923]
- [0.19933, -0.0228, 0.54938, 0.09892, -0.13091, -3.07988, 0.73306, -0.73422, -0.57192, -0.91157, 0.16235, -8.54119, 0.36698,
  1.66997, -1.01149, -0.39767, -1.30272, -0.57499, -0.31342, -0.61951, 0.66134, 0.15512, -2.00494, 0.41464, -0.39709, 0.23034,
  0.20158, 0.00639, -1.08269, 0.01653, -2.985, 6.48231]
- [-0.22337, 0.32974, 0.15184, -0.44046, -0.10272, -0.22795, 1.70203, 1.81332, 0.05073, -0.09977, -2.74226, -0.89934, -4.00989,
  -1.79809, 0.0228, -0.40201, -4.13495, -0.03058, -0.21492, 0.35223, -0.75645, 0.48325, 0.16747, 0.26879, 0.38807, 0.49451,
  0.70881, 0.11049, -1.05583, -0.10683, -1.70283, 10.26875]
- [0.30277, 0.25977, 0.21322, -0.10256, -0.5603, 0.14101, -3.07507, 0.5025, -0.2003, -0.09892, -2.72214, -1.07011, 11.04624,
  0.24875, 0.09059, 2.48173, 3.65684, 0.13311, 0.42733, -1.37569, -2.11014, -0.51485, 0.71752, 0.15521, -0.95923, -0.12919,
  -0.39314, 0.1815, 0.06292, 0.14813, -1.30194, -16.35351]
- [-0.04056, 0.34179, 0.27902, -0.27888, -0.2272, 0.57217, -2.00421, -0.34965, 0.011, -0.2356, -0.13931, -0.23977, -1.82157,
  1.86388, -1.14712, 1.66034, -2.53065, -1.44613, -0.01569, 0.08628, 2.62971, -0.05724, -0.94704, -0.06636, 0.40431, 0.27132,
  0.39261, 0.21709, 0.79664, -0.09489, -1.67316, 5.77906]
- [0.46425, 0.13485, 0.60422, 0.06219, -0.49862, 1.88787, 1.47052, 0.26532, -0.69549, -0.87699, -2.28275, 3.55037, -8.62836,
  2.06056, 0.82358, -0.20525, -0.50817, 0.21108, 0.07036, 0.49366, 2.29826, -0.54392, -1.5933, -0.173, -0.70332, -0.02653,
  0.2417, 0.06965, 0.10053, 0.03817, -1.31532, 6.33541]
- [0.09841, 0.07255, 0.3292, 0.06859, -0.10221, 2.80074, -1.40116, -1.28334, 0.9321, 0.47279, -1.60828, -1.45304, -5.2393,
  -0.62973, -0.95713, -1.43914, 1.06721, 0.05045, -0.20851, -0.13221, 1.15459, -0.26156, 1.45208, 1.89297, 0.41484, 0.13348,
  0.14477, 0.28072, 0.95347, 0.11469, 2.19161, 11.07096]
- [-0.18725, -0.20984, -0.07642, 0.48399, -0.1741, -1.06433, 2.29033, -0.03083, 0.55927, -0.70632, -1.9091, -2.58589, -1.39186,
  2.3354, 1.15963, 1.60565, -2.02705, -0.16712, -0.25177, 1.13451, -0.45157, 0.05546, 0.46035, -0.19622, -0.86809, 0.90182,
  0.45845, -0.12747, -0.29181, -0.01272, 2.51236, 6.61088]
- [-0.05214, 0.16832, -0.58049, -0.13713, 0.20653, -0.21591, 0.68327, -1.59874, 0.15909, 0.01773, 3.42382, -0.69426, -3.83938,
  -2.54189, -0.47556, 1.58624, 0.98554, -0.38789, 0.03866, 0.1376, 0.94303, 0.03532, -0.33095, 0.82446, 1.2041, 0.01101, 0.11728,
  0.17695, -2.12014, -0.10789, -1.63618, -3.45449]
- [-0.5618, -0.45086, 0.07729, 0.3321, 0.07925, -0.80622, 5.50661, -0.64636, 1.12133, 0.11554, -0.02744, 1.68934, 7.08822,
  -2.25202, 0.91643, 1.38768, -1.60588, -1.00996, -0.30716, -2.17664, -0.27356, 0.49137, 0.39999, 2.03253, -0.29878, 0.52295,
  -0.05895, -0.11436, 0.371, 0.04544, 0.18006, -2.36774]
- [-0.09436, 0.09399, -0.1552, 0.54416, -0.38132, 0.15875, -2.7338, 0.9936, 1.18073, -0.12287, -7.81089, -2.92044, -1.46074,
  -0.69701, 2.75553, 0.62644, 1.14968, 0.40649, 0.47906, 0.09996, -1.19959, 0.08015, 2.06469, -0.05073, 0.43542, 0.17328,
  -0.35356, 0.18517, 0.24377, -0.15515, -0.38289, 10.70316]
last: [2.69207, 3.83468, 2.82407, -3.00582, -3.35791, -3.05899, 2.2353, -2.37924, 2.52619, -2.31156, 2.98569, -2.38355, 0.80576]
