"""The peak perceptron of Wythoff, chapter 4: a small network that tells peaks from noise."""
