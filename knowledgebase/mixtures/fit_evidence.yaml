# Made by tools.train_mixture_fit from 3,840 simulated sums of NIST WebBook, Coblentz Society,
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
#   drawn: 1 if its curve was drawn from a list of bands
format: expertir-fit-evidence
version: 1
hidden:
- [-2.62829, 0.29352, -0.01644, 0.02967, -0.79271, 3.96384, -6.06848, 0.88651, -0.64314, 0.05307, -4.73488, 0.81853, -8.18498]
- [0.93691, 1.71886, 0.92378, -1.08981, -0.66129, -2.46989, 2.51303, 0.28142, -0.24888, -0.67319, -2.87984, 0.13783, 3.10309]
- [0.26557, 0.5585, 0.32533, 1.63882, -2.55271, -12.74793, 4.6809, 0.13846, 3.43656, 0.3263, -4.33225, -0.63784, 24.76849]
- [-0.70952, 2.98162, -0.6982, -0.19128, 1.6248, -2.48712, -5.21781, 0.58742, 0.09827, -0.09147, 2.19631, -1.29995, 3.36263]
- [1.91759, 0.61404, -0.0024, -2.6548, 1.98138, -5.53155, 4.6059, -1.03134, -0.21952, -0.404, 1.74628, 0.1068, -1.43477]
- [-1.34767, -0.62903, 0.30336, 1.82038, -1.39563, -3.45551, 7.80381, -1.27378, 0.75209, -1.05787, 3.99274, -0.04922, 3.11293]
last: [-3.3912, 4.53283, -2.64019, -3.09838, -3.92665, 4.76991, 0.94951]
