format: 1
name: Cellular module
model: CM-7
hvin: CM-7
fcc_id: EXAMPLE-CM7
ic: 00000-CM7
applicant: Example Marine Networks
description: An LTE module with Bluetooth, to be built into other products.
notes:
  - An invented device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-CM7
  date: 2026-12-21
use: mobile
modular: true
separation: 20 cm
transmitters:
  - &lte {name: LTE band 2, radio: Cellular, band: LTE B2, power: 23 dBm, tolerance: 2 dB, antenna: Dipole, gain: 3 dBi}
  - {<<: *lte, name: LTE band 4, band: LTE B4}
  - {<<: *lte, name: LTE band 12, band: LTE B12}
  - {<<: *lte, name: LTE band 13, band: LTE B13}
  - {name: Bluetooth, band: Bluetooth, power: 8 dBm, tolerance: 1 dB, antenna: Chip, gain: 1 dBi}
