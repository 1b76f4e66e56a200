format: expertir-peak-perceptron
version: 1
hidden:
- [-1, -1, 0, 0, 1, 2, 3, 2, 1, 0, 0, -1, -1, -6, -2]
last: [8, -4]
