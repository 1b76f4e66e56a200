"""The substructure classifiers of IRIS: LDA, ANN, KNN and EXS."""
