format: 1
name: Charging pad
model: CP-1
hvin: CP-1
fcc_id: EXAMPLE-CP1
ic: 00000-CP1
applicant: Example Marine Networks
description: A 15 W inductive charger for a desk, assessed by its measured fields.
notes:
  - An invented device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-CP1
  date: 2026-12-21
use: mobile
separation: 20 cm
transmitters:
  - name: Charging coil
    frequency: 111-148 kHz
    modulation: FSK
    measured:
      - {place: Top, at: 20 cm, electric: 2.9 V/m, magnetic: 0.31 A/m}
      - {place: Front, at: 15 cm, electric: 1.8 V/m, magnetic: 0.22 A/m}
      - {place: Back, at: 15 cm, electric: 1.6 V/m, magnetic: 0.24 A/m}
      - {place: Left, at: 15 cm, electric: 2.1 V/m, magnetic: 0.19 A/m}
      - {place: Right, at: 15 cm, electric: 2.0 V/m, magnetic: 0.21 A/m}
