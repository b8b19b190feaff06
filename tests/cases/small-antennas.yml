# Antennas below 30 MHz. site_plugins/rfdossier/verification/vectors.yml describes the format.
# With x = 2π d / λ, the far-field density is multiplied by max(4 (x⁻² + x⁻⁴), 1 + x⁻²).

- name: A magnetic loop
  source: >-
    Worked: 150 W EIRP at 7 MHz against 36.73 W/m². At 3.93 m, x is 0.5766, the factor 48.2 and the density 37.2 W/m²;
    at 3.95 m it is 36.2 W/m². The far-field formula gives 57.0 cm
  device: {rules: [fcc-2021], use: fixed, separation: 1 m, frequency: 7 MHz, power: 100 W, gain: 1.76 dBi, length: 90 cm}
  findings: [small-antenna, separation-too-short]
  expect:
    - {of: device.verdict, is: evaluation-required}
    - {of: device.separation_cm.public, is: 394 cm, within: 1}
    - {of: small-antenna.distance_cm, tier: public, is: 394 cm, within: 1}
    - {of: far-field.distance_cm, tier: public, is: 57.0 cm}

- name: The bound applies however the source is entered
  source: The same loop; a field of √(30 × 150 W) / 300 m is read far away, with a margin of 2 that gives 4.48 m
  device: {rules: [fcc-2021], use: fixed, frequency: 7 MHz}
  figure: {of: rules.computed_cm.public, within: 1.5}
  each:
    - {eirp: 150 W, is: 394 cm}
    - {erp: 91.4 W, is: 394 cm}
    - {power: 15 kW, gain: -20 dBi, is: 394 cm}
    - {eirp: 150 W, gain: 1.76 dBi, diameter: 90 cm, is: 394 cm}
    - {eirp: 150 W, use: mobile, is: 394 cm}
    - {field_strength: 0.2236 V/m, measured_at: 300 m, is: 448 cm}

- name: A full-size antenna keeps the far-field distance
  source: √(150 W / (4π × 36.73 W/m²)) is 57.0 cm; half a wavelength is 21.4 m
  device: {rules: [fcc-2021], use: fixed, frequency: 7 MHz, eirp: 150 W}
  figure: {of: rules.computed_cm.public, within: 1.5}
  each:
    - {length: 20.5 m, is: 57 cm}
    - {length: 3 m, is: 394 cm}

- name: Over a band the bound and the limit are taken at one frequency
  source: The loop at 7 MHz is the worst; at 29 MHz it would be over 2.14 W/m² only out to 2.9 m
  device: {rules: [fcc-2021], use: fixed, eirp: 150 W}
  figure: {of: rules.computed_cm.public, within: 1.5}
  each:
    - {frequency: 7-29 MHz, is: 394 cm}

- name: The far-field formula for a whip, by practice
  source: √(4 W / (4π × 2.469 W/m²)) is 35.9 cm at 27 MHz
  device: {rules: [fcc-2021], use: mobile, separation: 40 cm, practice: far-field-whip, frequency: 27 MHz, power: 4 W, gain: 0 dBi}
  figure: {of: device.verdict}
  each:
    - {antenna: Whip, is: compliant}
    - {antenna: Whip, practice: [], is: evaluation-required}
    - {antenna: Magnetic loop, is: evaluation-required}
    - {antenna: Whip, power: 4 kW, gain: -30 dBi, is: evaluation-required}

- name: An exemption does not hide the bound
  source: 0.08 mW EIRP at 13.56 MHz; 4 × 0.08 × 351.9⁴ / (4π × 0.2 d⁶) is 1 at 35.4 cm
  device: {rules: [ised-6], use: fixed, separation: 20 cm, frequency: 13.56 MHz, power: 8 W, gain: -50 dBi}
  expect:
    - {of: eirp-exemption.ratio, is: 0.008 %}
    - {of: device.verdict, is: evaluation-required}
    - {of: device.separation_cm.public, is: 36 cm}

- name: A strong reader, known by its field strength
  source: 7.46 mW read at 10 m, where x is 2.84; with the margin of 2 the EU's 2 W/m² is met at 87 cm
  device: {rules: [eu], use: fixed, frequency: 13.56 MHz, field_strength: 93.5 dBuV/m, measured_at: 10 m}
  expect:
    - {of: device.separation_cm.public, is: 87 cm}

- name: Weak NFC keeps its exemption, and strong NFC does not
  source: At 3 m, the bound reaches Canada's 2 W/m² at 20 cm for a reading of 77.6 dBµV/m
  device: {rules: [ised-6], use: portable, separation: 5 mm, frequency: 13.56 MHz, measured_at: 3 m}
  figure: {of: device.verdict}
  each:
    - {field_strength: 77 dBuV/m, is: exempt}
    - {field_strength: 78 dBuV/m, is: evaluation-required}
    - {field_strength: 77 dBuV/m, use: mobile, separation: 20 cm, is: exempt}
    - {field_strength: 78 dBuV/m, use: mobile, separation: 20 cm, is: evaluation-required}

- name: A coil earns no exemption from a radiated figure
  source: 47 CFR 1.1307(b)(3)(i)(A) and KDB 447498 compare available power
  device: {use: portable, separation: 0 mm, frequency: 111-205 kHz}
  figure: {of: device.verdict}
  each:
    - {rules: fcc-2021, eirp: 0.1 mW, coil: &coil {turns: 10, current: 1 A, size: 4 cm, shape: circular}, is: evaluation-required}
    - {rules: fcc-v06, field_strength: 85 dBuV/m, measured_at: 3 m, coil: *coil, is: evaluation-required}
    - {rules: fcc-v06, name: Qi charger, field_strength: 85 dBuV/m, measured_at: 3 m, is: evaluation-required}
    - {rules: fcc-2021, power: 1 mW, gain: -40 dBi, coil: *coil, is: exempt}

- name: A coil's own field must meet the limit
  source: >-
    4 ampere-turns on 0.04 m² give 0.16 / (2π d³) A/m, which with √(1 + x²) is Canada's 0.0728 A/m at 70.9 cm
  device:
    {rules: [ised-6], use: fixed, frequency: 13.56 MHz, power: 1 W, gain: -50 dBi,
     coil: {turns: 4, current: 1 A, size: 20 cm, shape: square}}
  expect:
    - {of: rules.computed_cm.public, is: 70.9 cm}
    - {of: device.verdict, is: exempt}

- name: A door reader that is exempt at 50 mm is exempt farther away
  source: RSS-102 Issue 6, 6.2, allows 80 ampere-turns at 50 mm, and the coil has 2.5
  device:
    {rules: [ised-6], use: fixed, separation: 20 cm, frequency: 125 kHz, power: 20 mW, gain: -60 dBi,
     coil: {turns: 50, current: 50 mA, size: 40 mm, shape: circular}}
  findings: [coil-farther]
  expect:
    - {of: nerve-stimulation.limit, is: '80.0'}
    - {of: device.verdict, is: exempt}

- name: The part of a band that has limits must meet them
  source: The FCC's table starts at 300 kHz, where 0.5 mW from a small antenna is over 100 mW/cm² out to 2.16 m
  device: {rules: [fcc-2021], use: mobile, separation: 20 cm, eirp: 0.5 mW}
  figure: {of: device.verdict}
  each:
    - {frequency: 200-400 kHz, is: evaluation-required}
    - {frequency: 200-400 kHz, separation: 2.2 m, is: exempt}
    - {frequency: 200-400 kHz, separation: 9 m, eirp: 2 mW, is: evaluation-required}

- name: Below the FCC's table, a known magnetic field meets the limit for readings
  source: >-
    1.63 A/m. A reading of 84 dBµV/m at 10 m is 42 µA/m, and 50³ √2 times that at 20 cm; 50 ampere-turns on 78.5 cm²
    give 7.8 A/m there
  device: {rules: fcc-2021, use: mobile, separation: 20 cm, frequency: 125 kHz}
  figure: {of: device.verdict}
  each:
    - {field_strength: 74 dBuV/m, measured_at: 10 m, is: evaluation-required}
    - {field_strength: 70 dBuV/m, measured_at: 10 m, is: exempt}
    - {power: 0.9 mW, gain: 0 dBi, coil: {turns: 50, current: 1 A, size: 10 cm, shape: circular}, is: evaluation-required}
    - {power: 0.9 mW, gain: 0 dBi, coil: {turns: 10, current: 1 A, size: 10 cm, shape: circular}, is: exempt}

- name: A charger is known by the device's name too
  source: 47 CFR 1.1307(b)(3)(i)(A) compares available power
  device:
    {name: Wireless charger, rules: fcc-2021, use: portable, separation: 0 mm}
  figure: {of: device.verdict}
  each:
    - {transmitters: [{name: TX, frequency: 111-205 kHz, eirp: 0.1 mW}], is: evaluation-required}
    - {transmitters: [{name: NFC, frequency: 13.56 MHz, eirp: 0.001 mW}], is: exempt}

- name: A sum is not compliant only if the far-field figures alone exceed it
  source: At 27 MHz and 1 m each watt is 3.22 % of 2.469 W/m² in the far field, and 51.5 times that by the bound
  device: {rules: fcc-2021, use: fixed, separation: 1 m}
  figure: {of: device.verdict}
  each:
    - {transmitters: [{name: A, frequency: 27 MHz, eirp: 0.4 W}, {name: B, frequency: 27 MHz, eirp: 0.4 W}], is: evaluation-required}
    - {transmitters: [{name: A, frequency: 27 MHz, eirp: 16 W}, {name: B, frequency: 27 MHz, eirp: 16 W}], is: not-compliant}
