format: expertir-mixir-table
version: 1
interferences:
  argon: [[2000, 2100]]
doubtful_in_fit:
  - {region: [2310, 2380], weight: 0.2}
swamping:
  - {width: broad, within: 40, ratio: 1.0, attenuation: 0.2}
