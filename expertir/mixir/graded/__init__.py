"""The graded scoring: each band matches by degree, and weighs by how rare it is and who else explains it."""
