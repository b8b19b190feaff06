# The power chain, the field models and the separation. site_plugins/rfdossier/pages/vectors.yml describes the format.

- name: Each kind of power gives its EIRP
  source: OET Bulletin 65; 2.15 dB is a factor of 1.6406
  device: {rules: [fcc-2021], use: mobile, frequency: 2450 MHz}
  figure: {of: power.eirp_mw}
  each:
    - {power: 20 dBm, tolerance: 2 dB, loss: 1 dB, gain: 9 dBi, is: 1000.0 mW}
    - {power: 100 mW, gain: 0 dBd, is: 164.06 mW}
    - {erp: 100 mW, is: 164.06 mW}
    - {eirp: 100 mW, gain: 10 dBi, loss: 3 dB, is: 100.00 mW}
    - {eirp: -10 dBm, tolerance: 10 %, is: 0.1100 mW}
    - {eirp: 10 kW, pulse: {width: 6 us, rate: 300 Hz}, is: 18.000 W}
    - {field_strength: 120 dBuV/m, measured_at: 3 m, is: 300.00 mW}

- name: Reflection factors
  source: OET Bulletin 65; √(100 W / 4π) is 89.21 cm, times 1.6 or 2
  device: {rules: [fcc-2021], use: fixed, frequency: 2450 MHz, eirp: 100 W}
  figure: {of: rules.computed_cm.public}
  each:
    - {reflection: none, is: 89.21 cm}
    - {reflection: ground, is: 142.73 cm}
    - {reflection: full, is: 178.41 cm}

- name: On-air time over each rule set's worst window
  source: 2 minutes on and 3 off fill 3 of the worst 6 minutes and 12 of 30. At 60 GHz RSS-102's window is 1.14 minutes
  device: {use: fixed, frequency: 2450 MHz, eirp: 100 W, on_air: {transmit: 2 min, receive: 3 min}}
  figure: {of: far-field.effective_eirp_mw, tier: public}
  each:
    - {rules: [fcc-2021], is: 40.0 W}
    - {rules: [ised-6], is: 50.0 W}
    - {rules: [ised-6], frequency: 60 GHz, is: 100.0 W}
    - {rules: [fcc-2021], use: mobile, is: 100.0 W}

- name: The separation covers the sum, with each radio's worst mode
  source: √((8000 mW + 1000 mW / 0.6) / 4π); the weaker mode and antenna add nothing
  device:
    rules: [fcc-2021]
    use: mobile
    transmitters:
      - {name: Weak, radio: A, frequency: 2450 MHz, eirp: 1 W}
      - {name: Strong, radio: A, frequency: 5500 MHz, power: 800 mW, antennas: [{name: Low, gain: 0 dBi}, {name: High, gain: 10 dBi}]}
      - {name: B, frequency: 900 MHz, eirp: 1 W}
  expect:
    - {of: rules.computed_cm.public, is: 27.74 cm}
    - {of: device.separation_cm.public, is: 28.0 cm}
    - {of: device.manual_in.public, is: "11.0"}
    - {of: allowance.max_power_mw, transmitter: B, is: 1111.2 mW}
    - {of: allowance.max_gain_dbi, antenna: High, is: 10.10 dBi}

- name: The stricter rule set governs
  source: √(10 W / (4π × 2.7398 W/m²)) at 902 MHz under RSS-102, against 36.4 cm under the FCC's 0.6013 mW/cm²
  device: {use: mobile, frequency: 902 MHz, eirp: 10 W}
  expect:
    - {of: rules.computed_cm.public, rules: fcc-2021, is: 36.4 cm}
    - {of: device.separation_cm.public, is: 54.0 cm}

- name: A declared separation
  source: √(10 W / 4π) is 28.209 cm
  device: {rules: [fcc-v06], use: mobile, frequency: 2450 MHz, eirp: 10 W}
  figure: {of: device.verdict}
  each:
    - {separation: 28.2 cm, is: not-compliant}
    - {separation: 28.21 cm, is: compliant}
    - {separation: 19 cm, eirp: 1 mW, is: evaluation-required}
    - {separation: 20 cm, tier: occupational, is: compliant}

- name: A laboratory's result uses up part of the limit
  source: √(10 W / (4π × (1 − 0.75)))
  device:
    rules: [fcc-2021]
    use: mobile
    transmitters:
      - {name: A, frequency: 2450 MHz, eirp: 10 W}
      - {name: B, frequency: 2450 MHz, evaluated: 0.75 mW/cm2}
  expect:
    - {of: rules.computed_cm.public, is: 56.42 cm}
    - {of: device.verdict, is: compliant}

- name: A laboratory's result holds no closer than it was taken
  source: A reported value is not scaled with distance
  device: {rules: [fcc-2021], use: fixed, separation: 2 m, frequency: 2450 MHz, evaluated: 0.3 mW/cm2}
  expect:
    - {of: device.separation_cm.public, is: 200.0 cm}
    - {of: device.separation_cm.occupational, is: 200.0 cm}

- name: Half of the workers' limit is too much for the public
  source: The FCC's occupational limit is five times the public one
  device: {rules: [fcc-2021], use: fixed, tier: occupational, separation: 1 m, frequency: 2450 MHz, evaluated: 50 %}
  expect:
    - {of: device.verdict, is: compliant}
    - {of: evaluated.ratio, tier: public, is: 250.0 %}
    - {of: device.separation_cm.public, is: none}

- name: No distance helps when results use up the whole limit
  source: 100 % plus any calculated term
  device:
    rules: [fcc-2021]
    use: mobile
    transmitters:
      - {name: A, frequency: 2450 MHz, eirp: 1 mW}
      - {name: B, evaluated: 100 %}
  expect:
    - {of: device.verdict, is: not-compliant}
    - {of: device.separation_cm.public, is: none}

- name: An antenna's own separation counts in the sum
  source: The mast adds 100 W / (4π × 126.157²) = 0.5 at its own distance, so √(5 W / (4π × 0.5))
  device:
    rules: [fcc-2021]
    use: fixed
    transmitters:
      - {name: Mast, frequency: 2450 MHz, eirp: 100 W, separation: 126.157 cm}
      - {name: Case, frequency: 2450 MHz, eirp: 5 W}
  expect:
    - {of: rules.computed_cm.public, is: 28.21 cm}

- name: The outermost crossing of a dish
  source: >-
    OET Bulletin 65 for 1 m at 10 GHz and an efficiency of 0.5, where R_nf is 8.339 m, R_ff is 20.01 m and S_nf is
    0.25465 mW/cm² per watt. At 9.3 W the transition crosses at 19.75 m, but the far field is still over the limit
  device: {rules: [fcc-2021], use: fixed, frequency: 10 GHz, gain: 37.396 dBi, diameter: 1 m, efficiency: 50 %}
  figure: {of: aperture.distance_cm, tier: public}
  each:
    - {power: 1 W, is: 0.00 m}
    - {power: 3 W, is: 1.00 m}
    - {power: 5 W, is: 10.62 m}
    - {power: 9.3 W, is: 20.16 m}
    - {power: 100 W, is: 66.10 m}

- name: A dish's efficiency follows from its gain
  source: OET Bulletin 65; 10^3.7396 × (λ / πD)² is 0.5
  device: {rules: [fcc-2021], use: fixed, frequency: 10 GHz, gain: 37.396 dBi, diameter: 1 m, power: 5 W}
  findings: [near-field, dish-axis]
  expect:
    - {of: aperture.distance_cm, tier: public, is: 10.62 m}
