format: expertir-peak-labels
version: 1
labels:
- file: noisy.jdx
  position: 1360.0
  stride: 1
  belief: 0.75
  inputs: [0.0, 0.1, 0.3, 0.5, 0.75, 0.9, 1.0, 0.9, 0.75, 0.5, 0.3, 0.1, 0.0, 0.2]
- file: noisy.jdx
  position: 1400.0
  stride: 1
  belief: 1.0
  inputs: [0.0, 0.0, 0.02, 0.11, 0.37, 0.78, 1.0, 0.78, 0.37, 0.11, 0.02, 0.0, 0.0, 0.1]
- file: noisy.jdx
  position: 1450.0
  stride: 1
  belief: 1.0
  inputs: [0.02, 0.06, 0.17, 0.37, 0.64, 0.89, 1.0, 0.89, 0.64, 0.37, 0.17, 0.06, 0.02, 0.1]
- file: noisy.jdx
  position: 1500.0
  stride: 1
  belief: 0.0
  inputs: [0.1, 0.04, 0.01, 0.0, 0.12, 0.14, 0.2, 0.11, 0.08, 0.14, 0.12, 0.0, 0.13, 1.0]
- file: noisy.jdx
  position: 1550.0
  stride: 1
  belief: 0.25
  inputs: [0.01, 0.11, 0.03, 0.13, 0.08, 0.04, 0.2, 0.0, 0.02, 0.1, 0.1, 0.09, 0.06, 1.0]
- file: noisy.jdx
  position: 1600.0
  stride: 1
  belief: 0.0
  inputs: [0.15, 0.15, 0.1, 0.1, 0.1, 0.06, 0.2, 0.11, 0.08, 0.05, 0.07, 0.13, 0.14, 1.0]
