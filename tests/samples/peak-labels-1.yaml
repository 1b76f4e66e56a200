format: expertir-peak-labels
version: 1
labels:
- file: noisy.jdx
  position: 1360.0
  stride: 1
  belief: 0.75
  inputs: [0.0, 0.1, 0.3, 0.5, 0.75, 0.9, 1.0, 0.9, 0.75, 0.5, 0.3, 0.1, 0.0, 0.2]
