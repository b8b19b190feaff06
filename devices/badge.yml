format: 1
name: Locator badge
model: LB-1
hvin: LB-1
fcc_id: EXAMPLE-LB1
ic: 00000-LB1
applicant: Example Marine Networks
description: A badge worn on the chest, with Bluetooth and an ultra-wideband radio.
notes:
  - An invented portable device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-LB1
  date: 2026-12-21
use: portable
separation: 10 mm
transmitters:
  - {name: Bluetooth, frequency: 2402-2480 MHz, power: 6 dBm, tolerance: 1 dB, gain: -1 dBi}
  - {name: Ultra-wideband, frequency: 7737-8237 MHz, eirp: -11 dBm, tolerance: 1 dB, gain: 2 dBi}
