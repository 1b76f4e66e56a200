# Made by tools.train_mixture_fit from 3,200 simulated sums of NIST WebBook, Coblentz Society,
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
- [0.93928, 0.14916, 1.45622, -0.19221, -1.1578, -2.72665, -1.34586, 0.52908, -0.06641, -0.5841, -4.57609, 2.43226, -13.09699,
  2.81492, -1.40839, 0.15007, -0.90877, 1.15679, 21.1096]
- [0.33463, 0.43016, 0.19431, -0.10095, 0.1986, -2.48216, -5.14521, 1.19109, 1.44844, -0.74542, -2.47097, 0.02716, -4.54853,
  3.75686, -5.91643, -0.05692, 0.75536, -0.41893, 19.7126]
- [-0.1586, 0.30858, -0.85336, 0.62398, 0.33432, -0.77535, -1.98995, 0.10206, 0.04111, 0.61246, 0.73803, 0.58285, 20.61578,
  -9.79885, -0.83135, -1.8316, 0.08865, 0.06179, -15.51203]
- [0.36382, 0.12358, 0.16377, 0.28646, -0.96277, 5.32913, 1.52842, 0.52982, -1.40659, 0.02098, -0.43223, -10.02471, -11.5506,
  4.10154, 2.42936, -0.513, -1.07009, -1.27344, 5.14654]
- [0.12031, 0.80422, 0.06385, -2.01272, 1.68849, 5.85546, -3.57335, 1.13141, -1.03632, 1.04929, -0.70589, 0.20695, 1.64632,
  2.21828, -1.57186, -1.72708, 2.32499, 0.05947, -10.12826]
- [0.06963, -0.39825, 0.25889, 0.6375, 1.86252, -0.52141, 0.5901, -0.41403, 0.42913, 0.00391, 7.66422, 3.98708, -0.51869,
  -0.99208, -0.83472, -2.9808, -0.13656, -0.90511, 9.3949]
- [-0.03815, 0.64997, 0.28987, -0.88733, 0.80645, -4.03797, -2.66321, -0.85058, -1.26819, -0.36601, -0.26291, 1.85662, -32.25087,
  2.81639, 0.80845, 1.30292, -0.74789, 2.68164, 28.73325]
- [-0.97418, -1.69924, -0.11703, 0.62334, -0.64415, 0.53119, -2.85447, -0.6659, -0.21238, -0.13782, -1.97919, 3.10845, 5.09062,
  0.33539, -0.39484, 5.96175, 2.73357, 0.43756, -8.9274]
- [-0.44957, -0.15348, -0.01019, -0.27936, -0.60923, 0.07975, 0.75511, 2.07397, 1.08377, 0.54003, 1.92294, 10.85144, 9.27602,
  -1.81856, 0.65246, -2.47959, 0.95489, 1.18973, -9.3499]
- [-0.1232, 0.40955, -0.16453, -0.18181, 0.90172, 0.60521, -4.5176, -0.59003, 0.91613, 0.58412, -2.19884, -3.91633, -27.53273,
  4.71697, 3.0292, 0.20166, 0.22976, -2.59885, 29.20461]
last: [2.82537, -2.34515, -2.45852, 2.76451, -3.80543, 3.29859, -2.27959, 3.67988, -2.01604, -2.5995, 0.09419]
