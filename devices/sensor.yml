format: 1
name: Bilge sensor
model: BS-1
hvin: BS-1
fcc_id: EXAMPLE-BS1
ic: 00000-BS1
applicant: Example Marine Networks
description: A battery-powered water sensor with one Bluetooth radio.
notes:
  - An invented device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-BS1
  date: 2026-12-21
use: mobile
separation: 20 cm
transmitters:
  - {name: Bluetooth LE, band: Bluetooth, modulation: GFSK, power: 4 ± 1 dBm, gain: 1.5 dBi}
