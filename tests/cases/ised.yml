# Worked from RSS-102 Issues 5 and 6. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: Public reference levels on both sides of every breakpoint
  source: Issue 5 Table 4. Below 10 MHz, the lowest of 83²/377, 87²/f/377 and 377 × (0.73/f)²
  device: {rules: [ised-5], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: public}
  each:
    - {frequency: 2.9 kHz, is: none}
    - {frequency: 3 kHz, is: 18.27 W/m2}
    - {frequency: 1 MHz, is: 18.27 W/m2}
    - {frequency: 1.2 MHz, is: 16.73 W/m2}
    - {frequency: 9.9 MHz, is: 2.028 W/m2}
    - {frequency: 10.1 MHz, is: 2.000 W/m2}
    - {frequency: 19.9 MHz, is: 2.000 W/m2}
    - {frequency: 25 MHz, is: 1.789 W/m2}
    - {frequency: 47 MHz, is: 1.305 W/m2}
    - {frequency: 49 MHz, is: 1.291 W/m2}
    - {frequency: 299 MHz, is: 1.291 W/m2}
    - {frequency: 902 MHz, is: 2.7398 W/m2}
    - {frequency: 2412 MHz, is: 5.3660 W/m2}
    - {frequency: 6001 MHz, is: 10.000 W/m2}
    - {frequency: 149 GHz, is: 10.000 W/m2}
    - {frequency: 300 GHz, is: 20.01 W/m2}
    - {frequency: 301 GHz, is: none}
    - {frequency: 14-450 MHz, is: 1.291 W/m2}

- name: Controlled levels are not five times the public ones
  source: Issue 5 Table 6. At 5 MHz, 193²/5/377
  device: {rules: [ised-6], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: occupational}
  each:
    - {frequency: 1 MHz, is: 76.66 W/m2}
    - {frequency: 5 MHz, is: 19.76 W/m2}
    - {frequency: 15 MHz, is: 10.000 W/m2}
    - {frequency: 25 MHz, is: 8.944 W/m2}
    - {frequency: 99 MHz, is: 6.455 W/m2}
    - {frequency: 400 MHz, is: 12.910 W/m2}
    - {frequency: 2500 MHz, is: 32.275 W/m2}
    - {frequency: 6001 MHz, is: 50.000 W/m2}
    - {frequency: 200 GHz, is: 66.60 W/m2}

- name: The instantaneous limit takes no credit for duty cycle, and is never exempt
  source: Table 4; √(30 × 100 W) / 83 V/m
  device: {rules: [ised-6], use: fixed, frequency: 7 MHz, eirp: 100 W, duty_cycle: 0.5 %, length: 21 m}
  findings: [limits-in-doubt, near-field]
  expect:
    - {of: eirp-exemption.ratio, is: 50.0 %}
    - {of: rules.computed_cm.public, is: 66.0 cm}
    - {of: device.verdict, is: compliant}

- name: Instantaneous fields add linearly
  source: Issue 6, 8.1; twice 66.0 cm
  device:
    rules: [ised-6]
    use: fixed
    transmitters:
      - {name: A, frequency: 0.5 MHz, eirp: 100 W, length: 300 m}
      - {name: B, frequency: 0.6 MHz, eirp: 100 W, length: 300 m}
  expect:
    - {of: rules.computed_cm.public, is: 132.0 cm}

- name: The e.i.r.p. exemption on both sides of every breakpoint
  source: Issue 6, 6.6; an edge belongs to the row above it
  device: {rules: [ised-6], use: mobile, separation: 25 cm, eirp: 1 mW}
  figure: {of: eirp-exemption.limit}
  each:
    - {frequency: 19.99 MHz, is: 1.0000 W}
    - {frequency: 20 MHz, is: 1.0040 W}
    - {frequency: 47.99 MHz, is: 0.6481 W}
    - {frequency: 48 MHz, is: 0.6000 W}
    - {frequency: 299.9 MHz, is: 0.6000 W}
    - {frequency: 300 MHz, is: 0.646 W}
    - {frequency: 902 MHz, is: 1.3704 W}
    - {frequency: 5999 MHz, is: 5.003 W}
    - {frequency: 6000 MHz, is: 5.0000 W}
    - {frequency: 40-48 MHz, is: 0.6000 W}

- name: The e.i.r.p. exemption counts gain, and not on-air time
  source: Issue 6, 6.6
  device: {rules: [ised-6], use: fixed, separation: 1 m, frequency: 150 MHz}
  figure: {of: device.verdict}
  each:
    - {eirp: 0.6 W, is: exempt}
    - {eirp: 0.601 W, is: compliant}
    - {power: 0.1 W, gain: 10 dBi, is: compliant}
    - {eirp: 1 W, on_air: 10 %, is: compliant}

- name: Issue 5's SAR table
  source: 2.5.1 Table 1, interpolated by frequency and taking the smaller distance
  device: {rules: [ised-5], use: portable, separation: 5 mm, power: 0.1 mW, gain: 0 dBi}
  figure: {of: sar-table.limit}
  each:
    - {frequency: 100 MHz, is: 71.00 mW}
    - {frequency: 375 MHz, is: 61.50 mW}
    - {frequency: 2402 MHz, is: 4.262 mW}
    - {frequency: 2402-2480 MHz, is: 3.943 mW}
    - {frequency: 2450 MHz, separation: 0 mm, is: 4.00 mW}
    - {frequency: 2450 MHz, separation: 9.9 mm, is: 4.00 mW}
    - {frequency: 2450 MHz, separation: 10 mm, is: 7.00 mW}
    - {frequency: 2450 MHz, separation: 200 mm, is: 309.00 mW}
    - {frequency: 2450 MHz, separation: 201 mm, is: none}
    - {frequency: 450-1900 MHz, separation: 50 mm, is: 130.00 mW}
    - {frequency: 2450 MHz, body: limb, is: 10.00 mW}
    - {frequency: 2450 MHz, tier: occupational, is: 20.00 mW}
    - {frequency: 2450 MHz, tier: occupational, body: limb, is: 20.00 mW}
    - {frequency: 403 MHz, tier: occupational, body: implant, is: 1.00 mW}
    - {frequency: 5915 MHz, is: 0.950 mW}
    - {frequency: 6001 MHz, is: none}

- name: Issue 6's SAR table
  source: 6.3 Table 11, interpolated by frequency and by distance
  device: {rules: [ised-6], use: portable, separation: 5 mm, power: 0.1 mW, gain: 0 dBi}
  figure: {of: sar-table.limit}
  each:
    - {frequency: 2402 MHz, is: 3.262 mW}
    - {frequency: 2480 MHz, is: 2.971 mW}
    - {frequency: 2450 MHz, separation: 7 mm, is: 4.60 mW}
    - {frequency: 2975 MHz, separation: 12.5 mm, is: 11.00 mW}
    - {frequency: 835 MHz, separation: 120 mm, is: 298.00 mW}

- name: The SAR table takes the greater of conducted power and e.i.r.p.
  source: Issue 6, 6.3; the limit is 3 mW
  device: {rules: [ised-6], use: portable, separation: 5 mm, frequency: 2450 MHz}
  figure: {of: device.verdict}
  each:
    - {power: 3 mW, gain: 0 dBi, is: exempt}
    - {power: 3.01 mW, gain: -5 dBi, is: evaluation-required}
    - {power: 2 mW, gain: 2 dBi, is: evaluation-required}
    - {eirp: 2 mW, gain: -3 dBi, is: evaluation-required}

- name: Exempt transmitters in the total exposure ratio
  source: Issue 6, 7.1.8, takes a quarter of 2/3 for each; filings under Issue 5 take the whole of 2/4
  device:
    rules: [ised-5, ised-6]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 2450 MHz, eirp: 2 mW}
      - {name: B, frequency: 2450 MHz, eirp: 2 mW}
      - {name: C, frequency: 8 GHz, eirp: 0.5 mW, gain: -10 dBi, duty_cycle: 10 %}
  expect:
    - {of: sum.ratio, rules: ised-5, is: 105.0 %}
    - {of: rules.verdict, rules: ised-5, is: evaluation-required}
    - {of: sum.terms.0, rules: ised-6, is: 16.67 %}
    - {of: rules.verdict, rules: ised-6, is: exempt}

- name: A transmitter over its limit gets no quarter share
  source: Issue 6, 7.1.8 is for exempt transmitters
  device:
    rules: [ised-6]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 2450 MHz, eirp: 6 mW}
      - {name: B, frequency: 2450 MHz, eirp: 0.12 mW}
  expect:
    - {of: sum.ratio, is: 201.0 %}
    - {of: device.verdict, is: evaluation-required}

- name: The 1 mW exemption holds inside 6-30 GHz
  source: Notice 2021-DRS0005
  device: {rules: [ised-5], use: portable, separation: 0 mm, gain: 0 dBi}
  figure: {of: route.method}
  each:
    - {frequency: 6.5-8 GHz, power: 1 mW, is: one-milliwatt}
    - {frequency: 6.5-8 GHz, power: 1.01 mW, is: surface}
    - {frequency: 29-30 GHz, power: 1 mW, is: one-milliwatt}
    - {frequency: 29-30.1 GHz, power: 1 mW, area: 4 cm2, is: surface}

- name: The APD table
  source: Issue 6, 6.4 Table 12, which has no rule below 7 or above 30 GHz and no limb factor
  device: {rules: [ised-6], use: portable, separation: 15 mm, eirp: 5 mW}
  figure: {of: apd-table.limit}
  each:
    - {frequency: 6.9 GHz, is: none}
    - {frequency: 7 GHz, is: 26.0 mW}
    - {frequency: 8 GHz, is: 23.5 mW}
    - {frequency: 9-30 GHz, is: 15.0 mW}
    - {frequency: 30 GHz, body: limb, is: 24.0 mW}
    - {frequency: 30 GHz, tier: occupational, is: 120.0 mW}
    - {frequency: 30.1 GHz, is: none}

- name: Local limits above 6 GHz
  source: Issue 6, 20 W/m² absorbed. Above 30 GHz the peak 4P/A may be twice the 55 / f^0.177 of Table 9, which needs the area
  device: {rules: [ised-6], use: portable, separation: 2 mm, power: 4 mW, gain: 10 dBi}
  figure: {of: surface.limit}
  each:
    - {frequency: 24 GHz, is: 20.00 W/m2}
    - {frequency: 60 GHz, area: 10 cm2, is: 20.00 W/m2}
    - {frequency: 60 GHz, area: 1 cm2, is: 53.29 W/m2}
    - {frequency: 60 GHz, is: none}

- name: The nerve-stimulation exemption
  source: Issue 6, 6.2; Table 10 gives 11.4 ampere-turns at 5 mm and 80.0 at 50 mm
  device: {rules: [ised-6], use: portable, separation: 5 mm, frequency: 127 kHz, power: 1 mW, gain: 0 dBi}
  figure: {of: device.verdict}
  each:
    - {coil: {turns: 10, current: 1.14 A, size: 100 mm, shape: circular}, is: exempt}
    - {coil: {turns: 10, current: 1.15 A, size: 100 mm, shape: circular}, is: evaluation-required}
    - {coil: {turns: 10, current: 1 A, size: 101 mm, shape: square}, is: evaluation-required}
    - {coil: {turns: 10, current: 1 A, size: 50 mm, shape: other}, is: evaluation-required}
    - {coil: &strong {turns: 80, current: 1 A, size: 50 mm, shape: square}, separation: 50 mm, is: exempt}
    - {coil: *strong, separation: 51 mm, is: exempt}
    - {coil: {turns: 81, current: 1 A, size: 50 mm, shape: square}, separation: 100 mm, is: evaluation-required}
    - {coil: &weak {turns: 1, current: 1 A, size: 50 mm, shape: square}, separation: 0.1 mm, is: evaluation-required}
    - {coil: *weak, power: 5 W, is: evaluation-required}
    - {coil: *weak, rules: [ised-5], is: evaluation-required}
    - {frequency: 10 MHz, is: evaluation-required}
    - {frequency: 10.1 MHz, is: exempt}

- name: Two coils add their ratios
  source: Issue 6, 8.1; each is at 61 % of 11.49 ampere-turns
  device:
    rules: [ised-6]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 127 kHz, power: 1 mW, gain: 0 dBi, coil: &coil {turns: 7, current: 1 A, size: 40 mm, shape: circular}}
      - {name: B, frequency: 140 kHz, power: 1 mW, gain: 0 dBi, coil: *coil}
  expect:
    - {of: route.verdict, is: exempt}
    - {of: device.verdict, is: evaluation-required}

- name: A loop's field strength at a distance says nothing of its near field
  source: The instantaneous limits apply from 3 kHz to 10 MHz whatever the e.i.r.p.
  device: {rules: [ised-6], use: mobile, frequency: 125 kHz, field_strength: 90 dBuV/m, measured_at: 3 m}
  findings: [nerve-stimulation]
  expect:
    - {of: device.verdict, is: evaluation-required}
    - {of: device.separation_cm.public, is: none}

- name: Up to 10 MHz a laboratory's result must cover nerve stimulation
  source: 10 mW/cm² is half the thermal level at 1 MHz, but 194 V/m against the instantaneous 83 V/m
  device: {rules: [ised-6], use: mobile, separation: 20 cm, frequency: 1 MHz}
  figure: {of: device.verdict}
  each:
    - {evaluated: 10 mW/cm2, is: evaluation-required}
    - {evaluated: 50 %, is: compliant}
    - {power: 15 W, gain: -40 dBi, is: evaluation-required}
    - use: portable
      separation: 10 mm
      evaluated: 0.1 W/kg
      coil: {turns: 10, current: 1 A, size: 40 mm, shape: circular}
      is: compliant

- name: Close to the body a laboratory's power density meets the local limit
  source: 55 / 28^0.177 W/m²
  device: {rules: [ised-6], use: portable, separation: 5 mm, frequency: 28 GHz, evaluated: 15 W/m2, evaluated_as: incident}
  expect:
    - {of: evaluated.limit, is: 30.5 W/m2}
