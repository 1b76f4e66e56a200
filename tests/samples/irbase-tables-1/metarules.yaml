format: expertir-metarules
version: 1
metarules:
  peak-threshold:
    says: A sample of a changed figure.
    least_sought: 3
