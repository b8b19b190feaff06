# The power chain, the field models and the separation. site_plugins/rfdossier/verification/vectors.yml describes the format.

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

- name: A slow pulse is averaged over the worst window
  source: 2 min in each hour is a third of the worst 6 minutes, so 30 W gives 10 W; 10 ms each minute stays 1 in 6000
  device: {rules: [ised-6], use: mobile, frequency: 915 MHz, eirp: 30 W}
  figure: {of: power.eirp_mw}
  each:
    - {pulse: {width: 2 min, rate: 0.000277 Hz}, is: 10000 mW}
    - {pulse: {width: 10 ms, rate: 0.0166666 Hz}, is: 5.000 mW}

- name: No distance is stated closer than the nearest antenna was assessed
  source: 100 W and 6 dBi need 228 cm, so the check at the antenna's own 5 m says nothing of 20 cm
  device:
    rules: [fcc-2021]
    use: fixed
    transmitters: [{name: A, frequency: 915 MHz, power: 100 W, gain: 6 dBi, separation: 5 m}]
  expect:
    - {of: device.separation_cm.public, is: 500 cm}

- name: A stopped beam adds to the other radios
  source: √(100 W / (4π × 10 W/m²) + 100 W / (4π × 2 W/m²))
  device:
    rules: [fcc-2021]
    use: fixed
    transmitters:
      - {name: Radar, frequency: 9400 MHz, power: 1 W, gain: 20 dBi, rotating_beamwidth: 3.6 deg}
      - {name: VHF, frequency: 156 MHz, eirp: 100 W}
  expect:
    - {of: device.stopped_cm, is: 218.5 cm}

- name: The far-field formula passes nothing inside a loop's field
  source: >-
    84 dBµV/m at 30 m is 42 µA/m. On the axis of a loop that is 3.9 A/m at 20 cm and 0.09 A/m at 70 cm, against the
    0.16 A/m of 47 CFR 1.1310. With 50 dBµV/m it is 0.08 A/m at 20 cm
  device: {rules: [fcc-v06], use: mobile, frequency: 13.56 MHz, field_strength: 84 dBuV/m, measured_at: 30 m}
  figure: {of: device.verdict}
  each:
    - {separation: 20 cm, is: evaluation-required}
    - {separation: 70 cm, is: compliant}
    - {separation: 20 cm, field_strength: 50 dBuV/m, is: compliant}

- name: The least distance for a loop
  source: 20 cm × ∛(√2 × 3.94 A/m / 0.161 A/m) = 65.2 cm
  device: {rules: [fcc-v06], use: mobile, separation: 1 m, frequency: 13.56 MHz, field_strength: 84 dBuV/m, measured_at: 30 m}
  expect:
    - {of: device.separation_cm.public, is: 66 cm}

- name: An implant has no separation
  source: 47 CFR 1.1307(b)(3)(i)(A) and RSS-102 allow an implant 1 mW
  device: {use: portable, body: implant, separation: 25 cm, frequency: 2450 MHz, power: 100 mW, gain: 0 dBi}
  figure: {of: device.verdict}
  each:
    - {rules: [fcc-2021], is: evaluation-required}
    - {rules: [ised-6], is: evaluation-required}

- name: A diameter that does not fit the gain shortens no distance
  source: √(5 W × 10^2.8 / (4π × 10 W/m²)) = 501.0 cm. A dish of 600 mm has this gain; one of 600 cm would be 0.5 % efficient
  device: {rules: [fcc-2021], use: fixed, frequency: 5800 MHz, power: 5 W, gain: 28 dBi, diameter: 600 cm}
  figure: {of: rules.computed_cm.public}
  findings: [dish-mismatch]
  each:
    - {is: 501.0 cm}
    - {efficiency: 60 %, is: 501.0 cm}
    - {diameter: 60 in, is: 501.0 cm}
