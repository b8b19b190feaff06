# Worked from the EU texts and ICNIRP 2020. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: EU public levels on both sides of every breakpoint
  source: 1999/519/EC Table 2. Below 10 MHz, the lowest of E²/377 and 377 H²
  device: {rules: [eu], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: public}
  each:
    - {frequency: 2.9 kHz, is: none}
    - {frequency: 50 kHz, is: 20.08 W/m2}
    - {frequency: 0.9 MHz, is: 20.08 W/m2}
    - {frequency: 4 MHz, is: 5.019 W/m2}
    - {frequency: 11 MHz, is: 2.000 W/m2}
    - {frequency: 399 MHz, is: 2.000 W/m2}
    - {frequency: 410 MHz, is: 2.050 W/m2}
    - {frequency: 1990 MHz, is: 9.950 W/m2}
    - {frequency: 2010 MHz, is: 10.000 W/m2}
    - {frequency: 301 GHz, is: none}

- name: EU action levels for workers
  source: 2013/35/EU Annex III; up to 6 GHz the magnetic level governs, 377 × (B / µ0)²
  device: {rules: [eu], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: occupational}
  each:
    - {frequency: 100 MHz, is: 9.55 W/m2}
    - {frequency: 900 MHz, is: 21.49 W/m2}
    - {frequency: 2450 MHz, is: 48.34 W/m2}
    - {frequency: 6001 MHz, is: 50.00 W/m2}

- name: The peak of a radar's pulse governs in the EU
  source: 1999/519/EC; √(4 kW × 10^2.7 / (4π × 1000 × 10 W/m²))
  device: {rules: [eu], use: fixed, frequency: 9400 MHz, power: 4 kW, duty_cycle: 0.1 %, gain: 27 dBi, average_gain: 4 dBi}
  expect:
    - {of: rules.computed_cm.public, is: 399.4 cm}

- name: The low-power exclusion
  source: EN 62479; 20 mW, or 40 for limbs, 100 for workers and 200 for both
  device: {rules: [eu], use: portable, separation: 0 mm, frequency: 868 MHz}
  figure: {of: device.verdict}
  each:
    - {eirp: 20 mW, is: exempt}
    - {eirp: 20.1 mW, is: evaluation-required}
    - {eirp: 40 mW, body: limb, is: exempt}
    - {eirp: 40.1 mW, body: limb, is: evaluation-required}
    - {eirp: 100 mW, tier: occupational, is: exempt}
    - {eirp: 201 mW, tier: occupational, body: limb, is: evaluation-required}
    - {eirp: 1 mW, frequency: 9 MHz, is: evaluation-required}
    - {eirp: 1 mW, rules: [icnirp-2020], is: evaluation-required}

- name: EN 62311 adds power ratios, not field strengths
  source: (5000 mW / 1 + 1000 mW / 0.45) / (4π × 25²)
  device:
    rules: [eu]
    use: mobile
    separation: 25 cm
    transmitters:
      - {name: A, frequency: 2450 MHz, eirp: 5 W}
      - {name: B, frequency: 900 MHz, eirp: 1 W}
  expect:
    - {of: sum.ratio, tier: public, is: 91.96 %}
    - {of: device.verdict, is: compliant}

- name: ICNIRP's public levels on both sides of every breakpoint
  source: Tables 5 and 8. At 1 MHz the peak level 83²/377 governs, and at 20 MHz (300 / 20^0.7)² / 377
  device: {rules: [icnirp-2020], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: public}
  each:
    - {frequency: 99 kHz, is: none}
    - {frequency: 1 MHz, is: 18.27 W/m2}
    - {frequency: 20 MHz, is: 3.60 W/m2}
    - {frequency: 31 MHz, is: 2.000 W/m2}
    - {frequency: 399 MHz, is: 2.000 W/m2}
    - {frequency: 1990 MHz, is: 9.950 W/m2}
    - {frequency: 300 GHz, is: 10.000 W/m2}

- name: ICNIRP's local level governs short bursts
  source: Table 6; 6 minutes in 30 is all of the local window, so √(400 W / (4π × 40 W/m²))
  device: {rules: [icnirp-2020], use: fixed, frequency: 2450 MHz, eirp: 400 W, on_air: {transmit: 6 min, receive: 24 min}}
  expect:
    - {of: rules.computed_cm.public, is: 89.21 cm}

- name: ICNIRP's 1 cm² limit above 30 GHz
  source: Table 2; twice the absorbed 20 W/m² over 1 cm² is 4 mW
  device: {rules: [icnirp-2020], use: portable, separation: 2 mm, frequency: 60 GHz, gain: 5 dBi}
  figure: {of: device.verdict}
  each:
    - {power: 4 mW, is: compliant}
    - {power: 4.1 mW, is: evaluation-required}

- name: The EU's limit on a pulse holds close to the body too
  source: 1999/519/EC; 1000 × 1 mW/cm² over 4 cm² allows a peak of 4 W, and the average is under 4 mW throughout
  device: {rules: [eu], use: portable, separation: 5 mm, frequency: 24 GHz, gain: 30 dBi, duty_cycle: 0.003 %}
  figure: {of: surface.ratio}
  each:
    - {power: 3.9 W, is: 97.5 %}
    - {power: 4.1 W, is: 102.5 %}

- name: ICNIRP 2020, local levels above 6 GHz
  source: Table 6; 55 / f^0.177 W/m² with f in GHz
  device: {rules: [icnirp-2020], use: fixed, eirp: 1 W}
  figure: {of: far-field.local_limit_mw_cm2, tier: public}
  each:
    - {frequency: 6.001 GHz, is: 40.1 W/m2}
    - {frequency: 10 GHz, is: 36.6 W/m2}
