"""One calibrated answer for each group, from the rules, the network, the IRIS classifiers and library hits."""
