format: 1
name: Vessel tracker
model: VT-3
hvin: VT-3
fcc_id: EXAMPLE-VT3
ic: 00000-VT3
applicant: Example Marine Networks
description: A tracker that is built around the cellular module, with an antenna of its own.
notes:
  - An invented device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-VT3
  date: 2026-12-21
use: mobile
separation: 20 cm
transmitters:
  - module: modem.yml
    antennas:
      - {name: Mast whip, gain: 2.5 dBi, for: Cellular}
