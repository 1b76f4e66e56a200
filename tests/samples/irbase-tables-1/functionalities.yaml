format: expertir-functionalities
version: 1
functionalities:
  SAMPLE-HYDROXYL:
    smarts: "[OX2H]"
    bands:
      O-H stretch:
        region: [3150, 3620]
        shift: [-50, 200]
        widths: [average, broad]
        essential: [-250, 250]
        alternative: {window: [3580, 3660], widths: [sharp, average]}
