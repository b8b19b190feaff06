# Laboratory results, averaging, tiers and accepted practice. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: The surface bound meets the limit on absorbed density
  source: ICNIRP 2020 Table 2; 20 W/m² over 4 cm² is 8 mW, and 100 W/m² is 40 mW
  device: {use: portable, separation: 0 mm, frequency: 6.2-6.9 GHz, gain: 0 dBi}
  figure: {of: device.verdict}
  each:
    - {rules: icnirp-2020, power: 8 mW, is: compliant}
    - {rules: icnirp-2020, power: 8.1 mW, is: evaluation-required}
    - {rules: ised-6, power: 8 mW, is: compliant}
    - {rules: ised-6, power: 8.1 mW, is: evaluation-required}
    - {rules: ised-6, tier: occupational, power: 40 mW, is: compliant}
    - {rules: ised-6, tier: occupational, power: 40.1 mW, is: evaluation-required}

- name: A density close to the body meets the lower limit unless it is incident
  source: 20 W/m² absorbed; 55 / 6.525^0.177 is 39.46 W/m² incident. The FCC limits only the incident density
  device: {rules: ised-6, use: portable, separation: 0 mm, frequency: 6425-6525 MHz, evaluated: 35 W/m2}
  figure: {of: evaluated.ratio}
  each:
    - {is: 175.0 %}
    - {rules: icnirp-2020, is: 175.0 %}
    - {evaluated_as: absorbed, is: 175.0 %}
    - {evaluated_as: incident, is: 88.7 %}
    - {rules: fcc-2021, is: 350.0 %}
    - {rules: fcc-2021, evaluated_as: absorbed, is: none}
    - {use: fixed, separation: 1 m, evaluated_as: absorbed, is: none}

- name: A whole-body SAR
  source: 47 CFR 1.1310(b) and (c); 0.08 and 0.4 W/kg. Close to the body, (d)(1) asks for the peak too
  device: {rules: fcc-2021, use: fixed, separation: 50 cm, frequency: 900 MHz, evaluated_as: whole-body}
  figure: {of: device.verdict}
  each:
    - {evaluated: 0.08 W/kg, is: compliant}
    - {evaluated: 0.081 W/kg, is: not-compliant}
    - {evaluated: 0.081 W/kg, rules: ised-6, is: not-compliant}
    - {evaluated: 0.081 W/kg, rules: eu, is: not-compliant}
    - {evaluated: 0.4 W/kg, tier: occupational, is: compliant}
    - {evaluated: 0.41 W/kg, tier: occupational, is: not-compliant}
    - {evaluated: 0.5 W/kg, evaluated_as: peak, is: compliant}
    - {evaluated: 0.05 W/kg, use: portable, separation: 5 mm, is: evaluation-required}

- name: U-NII devices meet the public limits at work too
  source: 47 CFR 2.1091(d)(1); 20 W EIRP meets 1 mW/cm² at 39.8 cm, and 5 mW/cm² at 17.8 cm
  device: {rules: fcc-2021, use: mobile, tier: occupational, frequency: 5745-5825 MHz, power: 1 W, gain: 13 dBi}
  figure: {of: rules.computed_cm.occupational}
  each:
    - {name: U-NII-3, is: 39.8 cm}
    - {name: Wi-Fi, rules: fcc-v06, on_air: 10 %, is: 39.8 cm}
    - {name: DECT, frequency: 1921-1929 MHz, is: 39.8 cm}
    - {name: Licensed link, is: 17.8 cm}
    - {name: U-NII-3, use: fixed, is: 17.8 cm}
    - {name: Wi-Fi, frequency: 2412-2462 MHz, is: 17.8 cm}

- name: Calculation at 5 mm, by practice
  source: 1.644 mW against P_th of 2.717 mW at 2480 MHz and 5 mm
  device: {rules: fcc-2021, use: portable, separation: 0 mm, frequency: 2402-2480 MHz, power: 2.16 dBm, gain: -0.68 dBi}
  figure: {of: sar-based.ratio}
  each:
    - {is: none}
    - {practice: five-mm-floor, is: 60.5 %}
    - {practice: five-mm-floor, separation: 10 mm, is: 16.2 %}

- name: Each rule set averages a slow burst over its own window
  source: 10 s of 200 mW is 1.111 mW over the FCC's public 30 minutes, and 5.556 mW over 6 minutes
  device:
    {rules: [fcc-2021, ised-6], use: portable, separation: 5 mm, frequency: 1850-1910 MHz, power: 200 mW, gain: 0 dBi,
     pulse: {width: 10 s, rate: 0.000555 Hz}}
  expect:
    - {of: sar-based.value, is: 1.111 mW}
    - {of: sar-based.ratio, is: 33 %}
    - {of: sar-table.value, is: 5.556 mW}

- name: Each tier averages a slow burst over its own window
  source: 60 s of 600 W is 20 W over 30 minutes and 100 W over 6; against 1 and 5 mW/cm² both give 39.9 cm
  device: {rules: fcc-2021, use: fixed, frequency: 2 GHz, eirp: 600 W, pulse: {width: 60 s, rate: 0.0005 Hz}}
  expect:
    - {of: rules.computed_cm.public, is: 39.9 cm}
    - {of: rules.computed_cm.occupational, is: 39.9 cm}

- name: The EU's low-power exclusion compares available power
  source: EN 62479, Annex A; 11.63 dBm is 14.55 mW, whatever the gain
  device: {rules: eu, use: portable, separation: 5 mm, frequency: 2412-2472 MHz, power: 11.63 dBm, gain: 2 dBi}
  expect:
    - {of: low-power.value, is: 14.55 mW}
    - {of: device.verdict, is: exempt}

- name: A few milliwatts cannot exceed the limit through 4 cm²
  source: P / 4 cm² against 1 mW/cm². The far-field formula gives 3.97 mW/cm² for each milliwatt
  device: {rules: fcc-2021, use: fixed, separation: 20 cm, frequency: 71-76 GHz, gain: 43 dBi}
  figure: {of: device.verdict}
  each:
    - {power: 1 mW, is: exempt}
    - {power: 4 mW, is: compliant}
    - {power: 4.1 mW, is: not-compliant}
    - {eirp: 20 W, is: not-compliant}
