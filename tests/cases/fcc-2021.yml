# Worked from 47 CFR 1.1307(b) and 1.1310. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: Public limits on both sides of every breakpoint
  source: 1.1310 Table 1(ii)
  device: {rules: [fcc-2021], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: public}
  each:
    - {frequency: 0.299 MHz, is: none}
    - {frequency: 0.3 MHz, is: 100.000 mW/cm2}
    - {frequency: 1.34 MHz, is: 100.000 mW/cm2}
    - {frequency: 1.35 MHz, is: 98.765 mW/cm2}
    - {frequency: 3 MHz, is: 20.000 mW/cm2}
    - {frequency: 29 MHz, is: 0.2140 mW/cm2}
    - {frequency: 31 MHz, is: 0.2000 mW/cm2}
    - {frequency: 299 MHz, is: 0.2000 mW/cm2}
    - {frequency: 303 MHz, is: 0.2020 mW/cm2}
    - {frequency: 1485 MHz, is: 0.9900 mW/cm2}
    - {frequency: 1501 MHz, is: 1.0000 mW/cm2}
    - {frequency: 100 GHz, is: 1.0000 mW/cm2}
    - {frequency: 100.1 GHz, is: none}
    - {frequency: 10-900 MHz, is: 0.2000 mW/cm2}

- name: Occupational limits on both sides of every breakpoint
  source: 1.1310 Table 1(i)
  device: {rules: [fcc-2021], use: fixed, eirp: 10 W}
  figure: {of: far-field.limit, tier: occupational}
  each:
    - {frequency: 2.9 MHz, is: 100.000 mW/cm2}
    - {frequency: 3.1 MHz, is: 93.652 mW/cm2}
    - {frequency: 29 MHz, is: 1.0702 mW/cm2}
    - {frequency: 31 MHz, is: 1.0000 mW/cm2}
    - {frequency: 299 MHz, is: 1.0000 mW/cm2}
    - {frequency: 303 MHz, is: 1.0100 mW/cm2}
    - {frequency: 1485 MHz, is: 4.9500 mW/cm2}
    - {frequency: 1501 MHz, is: 5.0000 mW/cm2}

- name: A band that leaves the table has no distance
  source: 1.1310 Table 1 ends at 100 GHz
  device: {rules: [fcc-2021], use: fixed, frequency: 90-110 GHz, eirp: 1 W}
  findings: [out-of-range]
  expect:
    - {of: device.verdict, is: evaluation-required}
    - {of: device.separation_cm.public, is: none}

- name: The 1 mW test takes available power, without gain or loss
  source: (b)(3)(i)(A)
  device: {rules: [fcc-2021], use: portable, separation: 0 mm, frequency: 2450 MHz, gain: 6 dBi, loss: 3 dB}
  figure: {of: device.verdict}
  each:
    - {power: 1 mW, is: exempt}
    - {power: 0 dBm, is: exempt}
    - {power: 1.001 mW, is: evaluation-required}
    - {power: 10 mW, duty_cycle: 10 %, is: exempt}
    - {power: 2 mW, on_air: 10 %, is: evaluation-required}
    - {power: 1 mW, tolerance: 1 %, is: evaluation-required}

- name: The SAR-based test takes the greater of power and ERP
  source: (b)(3)(i)(B); P_th is 2.744 mW at 2450 MHz and 5 mm
  device: {rules: [fcc-2021], use: portable, separation: 5 mm, frequency: 2450 MHz}
  figure: {of: device.verdict}
  each:
    - {power: 2.74 mW, gain: 0 dBd, is: exempt}
    - {power: 2.75 mW, gain: 0 dBd, is: evaluation-required}
    - {power: 2.75 mW, gain: -10 dBi, is: evaluation-required}
    - {power: 2 mW, gain: 2 dBd, is: evaluation-required}
    - {power: 3 mW, gain: 0 dBi, body: limb, is: evaluation-required}
    - {power: 2 mW, gain: 0 dBi, body: implant, is: evaluation-required}
    - {power: 1 mW, gain: 0 dBi, body: implant, is: exempt}
    - {power: 2 mW, gain: 0 dBi, separation: 4.9 mm, is: evaluation-required}

- name: The range of the SAR-based test
  source: (b)(3)(i)(B); beyond 20 cm the threshold is 2040 f, or 3060 mW from 1.5 GHz
  device: {rules: [fcc-2021], use: mobile, separation: 30 cm, power: 10 mW, gain: 0 dBi}
  figure: {of: sar-based.limit}
  each:
    - {frequency: 299.9 MHz, is: none}
    - {frequency: 300 MHz, is: 612.0 mW}
    - {frequency: 1499 MHz, is: 3058.0 mW}
    - {frequency: 1500 MHz, is: 3060.0 mW}
    - {frequency: 6000 MHz, is: 3060.0 mW}
    - {frequency: 6001 MHz, is: none}
    - {frequency: 2450 MHz, separation: 40 cm, is: 3060.0 mW}
    - {frequency: 2450 MHz, separation: 40.1 cm, is: none}

- name: Equality passes the SAR-based test
  source: (b)(3)(i)(B)
  device: {rules: [fcc-2021], use: mobile, separation: 25 cm, frequency: 2450 MHz, gain: 0 dBd}
  figure: {of: device.verdict}
  each:
    - {erp: 3060 mW, is: exempt}
    - {erp: 3061 mW, is: compliant}

- name: The MPE-based threshold on both sides of every breakpoint
  source: (b)(3)(i)(C) Table 1, at 200 m, where R² is 40000
  device: {rules: [fcc-2021], use: fixed, separation: 200 m, erp: 1 W}
  figure: {of: mpe-based.limit}
  each:
    - {frequency: 0.29 MHz, is: none}
    - {frequency: 1.34 MHz, is: 76800000 W}
    - {frequency: 2 MHz, is: 34500000 W}
    - {frequency: 25 MHz, is: 220800 W}
    - {frequency: 30 MHz, is: 153200 W}
    - {frequency: 300 MHz, is: 153200 W}
    - {frequency: 301 MHz, is: 154112 W}
    - {frequency: 1499 MHz, is: 767488 W}
    - {frequency: 1501 MHz, is: 768000 W}
    - {frequency: 100.1 GHz, is: none}

- name: The MPE-based test needs λ/2π at the band's lowest frequency
  source: (b)(3)(i)(C); λ/2π is 20 cm at 238.6 MHz, and 3.83 × 0.2² is 0.1532 W
  device: {rules: [fcc-2021], use: mobile, separation: 20 cm, erp: 100 mW}
  figure: {of: mpe-based.limit}
  each:
    - {frequency: 238-260 MHz, is: none}
    - {frequency: 239-260 MHz, is: 153.2 mW}

- name: An exemption does not lift the limit
  source: With full reflection, 4 × 3000 mW × 1.64 / (4π × 20²) is 3.9 mW/cm²
  device: {rules: [fcc-2021], use: mobile, separation: 20 cm, reflection: full, frequency: 2450 MHz, erp: 3 W, gain: 0 dBd}
  findings: [separation-too-short]
  expect:
    - {of: sar-based.ratio, is: 98.0 %}
    - {of: device.verdict, is: not-compliant}
    - {of: device.separation_cm.public, is: 40.0 cm}

- name: Several sources of at most 1 mW
  source: (b)(3)(ii)(A); the total must be strictly under 1 mW unless they are 2 cm apart
  device: {rules: [fcc-2021], use: portable, separation: 0 mm}
  figure: {of: device.verdict}
  each:
    - {transmitters: [{name: A, frequency: 13.56 MHz, eirp: 0.5 mW}, {name: B, frequency: 2450 MHz, eirp: 0.49 mW}], is: exempt}
    - {transmitters: &equal [{name: A, frequency: 13.56 MHz, eirp: 0.5 mW}, {name: B, frequency: 2450 MHz, eirp: 0.5 mW}], is: evaluation-required}
    - {transmitters: *equal, antenna_spacing: 2 cm, is: exempt}
    - {transmitters: *equal, antenna_spacing: 19 mm, is: evaluation-required}
    - {transmitters: *equal, simultaneous: [[A], [B]], is: exempt}
    - {transmitters: [{name: A, frequency: 13.56 MHz, eirp: 0.5 mW}, {name: B, frequency: 2450 MHz, eirp: 1.1 mW}], antenna_spacing: 5 cm, is: evaluation-required}

- name: Exemption ratios add, with evaluated terms
  source: (b)(3)(ii)(B); 2 / 2.744 + 0.4 / 1.6
  device:
    rules: [fcc-2021]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
      - {name: B, frequency: 13.56 MHz, evaluated: 0.4 W/kg}
  expect:
    - {of: sum.ratio, is: 97.9 %}
    - {of: device.verdict, is: compliant}

- name: In that sum a worker's SAR counts against the public limit
  source: (b)(3)(ii)(B); 2 / 2.744 + 1 / 1.6, although 1 W/kg is an eighth of the occupational limit
  device:
    rules: [fcc-2021]
    use: portable
    tier: occupational
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
      - {name: B, frequency: 450 MHz, evaluated: 1 W/kg}
  findings: [sum-exceeded]
  expect:
    - {of: evaluated.ratio, is: 12.5 %}
    - {of: sum.ratio, is: 135.4 %}
    - {of: device.verdict, is: evaluation-required}

- name: Two radios that are exempt alone but not together
  source: (b)(3)(ii)(B); 2 × 2 / 2.744. At 6 mm P_th is 3.88 mW, and at 7 mm 5.20 mW
  device:
    rules: [fcc-2021]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: A, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
      - {name: B, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
  expect:
    - {of: sum.ratio, is: 145.8 %}
    - {of: device.verdict, is: evaluation-required}
    - {of: allowance.max_power_mw, is: 0.744 mW}
    - {of: rules.qualifies_at_cm, is: 7.0 mm}

- name: What a portable device that misses the exemption would need
  source: (b)(3)(i)(B); P_th at 2450 MHz is 2.744 mW at 5 mm, 8.39 mW at 9 mm and 10.26 mW at 10 mm
  device: {rules: [fcc-2021], use: portable, separation: 5 mm, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi}
  findings: [no-route, qualifies-farther]
  expect:
    - {of: allowance.alone_power_mw, is: 2.744 mW}
    - {of: allowance.alone_distance_cm, is: 10.0 mm}
    - {of: allowance.max_gain_dbi, is: none}

- name: A module that passes at 20 cm, in a portable product
  source: 2.1093; 3040 mW is over P_th at 199 mm (3031 mW), and within 3060 mW at 200 mm
  device: {rules: [fcc-2021], use: portable, separation: 10 mm, frequency: 2450 MHz, power: 3040 mW, gain: 0 dBi}
  findings: [needs-20-cm]
  expect:
    - {of: device.verdict, is: evaluation-required}

- name: A reported result must be in the quantity that the rule limits
  source: 1.1310(b), (c) and (d)
  device: {rules: [fcc-2021], use: portable, separation: 5 mm}
  figure: {of: device.verdict}
  each:
    - {frequency: 2450 MHz, evaluated: 1.6 W/kg, is: compliant}
    - {frequency: 2450 MHz, evaluated: 1.61 W/kg, is: not-compliant}
    - {frequency: 2450 MHz, evaluated: 4 W/kg, body: limb, is: compliant}
    - {frequency: 2450 MHz, evaluated: 8.1 W/kg, tier: occupational, is: not-compliant}
    - {frequency: 2450 MHz, evaluated: 0.1 mW/cm2, is: evaluation-required}
    - {frequency: 28 GHz, evaluated: 0.1 W/kg, is: evaluation-required}
    - {frequency: 28 GHz, evaluated: 0.9 mW/cm2, is: compliant}
    - {evaluated: 100.1 %, is: not-compliant}

- name: The surface bound starts above 6 GHz and can never show non-compliance
  source: 1.1310(d)(3); 4 mW over 4 cm² is the limit of 1 mW/cm²
  device: {rules: [fcc-2021], use: portable, separation: 2 mm, gain: 10 dBi}
  figure: {of: device.verdict}
  each:
    - {frequency: 6000 MHz, power: 4 mW, is: evaluation-required}
    - {frequency: 6001 MHz, power: 4 mW, is: compliant}
    - {frequency: 6001 MHz, power: 4.01 mW, is: evaluation-required}
    - {frequency: 5925-7125 MHz, power: 3 mW, is: evaluation-required}

- name: A band across 6 GHz passes if each part does
  source: At 10 mm P_th is 5.7 mW at 6 GHz, and 3 mW over 4 cm² is 0.75 mW/cm²
  device: {rules: [fcc-2021], use: portable, separation: 10 mm, frequency: 5925-7125 MHz, power: 3 mW, gain: 3 dBi}
  expect:
    - {of: surface.value, is: 0.750 mW/cm2}
    - {of: device.verdict, is: compliant}

- name: Sign boundaries take no credit for on-air time
  source: (b)(4); √(1000 W / (4π S)) with S of 1, 5 and 50 mW/cm²
  device: {rules: [fcc-2021], use: fixed, frequency: 2450 MHz, eirp: 1000 W, on_air: 25 %}
  expect:
    - {of: rules.computed_cm.public, is: 141.05 cm}
    - {of: rules.signs.0.within_cm, is: 282.09 cm}
    - {of: rules.signs.1.within_cm, is: 126.16 cm}
    - {of: rules.signs.2.within_cm, is: 39.89 cm}
