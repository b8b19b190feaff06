# Chains, bands, caps, AM and measured fields. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: Equal chains
  source: KDB 662911; four chains of 100 mW and 5 dBi have G + 10 log(N / N_SS)
  device: {rules: fcc-2021, use: mobile, frequency: 5180 MHz, power: 20 dBm, gain: 5 dBi, chains: 4}
  figure: {of: power.directional_gain_dbi}
  each:
    - {is: 11.02 dBi}
    - {correlated: false, is: 5.00 dBi}
    - {streams: 2, is: 8.01 dBi}
    - {streams: 4, is: 5.00 dBi}
    - {chains: 1, is: 5.00 dBi}

- name: The power of chains adds
  source: 400 mW into 11.02 dBi is 5060 mW, which is 1.007 mW/cm² at 20 cm. Alone, each chain may have 4.97 dBi
  device: {rules: fcc-2021, use: mobile, separation: 20 cm, frequency: 5180 MHz, power: 20 dBm, gain: 5 dBi, chains: 4}
  expect:
    - {of: power.conducted_mw, is: 400.0 mW}
    - {of: power.gain_dbi, is: 5.00 dBi}
    - {of: far-field.value, tier: public, is: 1.007 mW/cm2}
    - {of: allowance.max_gain_dbi, is: 4.97 dBi}
    - {of: allowance.max_power_mw, is: 99.3 mW}
    - {of: device.verdict, is: not-compliant}

- name: Unequal chains
  source: (Σ √(P G))² in phase and Σ P G otherwise; 100 mW into 3 dBi is 199.5 mW, and 50 mW into 6 dBi is 199.1 mW
  device:
    rules: fcc-2021
    use: mobile
    frequency: 2437 MHz
    chains: [{power: 100 mW, gain: 3 dBi}, {power: 50 mW, gain: 6 dBi}]
  figure: {of: power.eirp_mw}
  each:
    - {is: 797.2 mW}
    - {correlated: false, is: 398.6 mW}
    - {streams: 2, is: 597.2 mW}
    - {tolerance: 100 %, loss: 10 dB, is: 159.4 mW}
    - {chains: [{gain: 3 dBi}, {power: 50 mW, gain: 6 dBi}], power: 100 mW ± 100 %, is: 1594.3 mW}
    - {chains: 2, eirp: 100 mW, is: 400.0 mW}

- name: A dish's near field takes the array gain of its chains
  source: 16 η P / (π D²) is 23.58 mW/cm² for 100 W, and two chains in phase give four times that
  device: {rules: fcc-2021, use: fixed, frequency: 14 GHz, power: 100 W, gain: 43 dBi, diameter: 1.2 m, efficiency: 0.66667}
  figure: {of: aperture.near_field_mw_cm2, tier: public}
  each:
    - {is: 23.58 mW/cm2}
    - {chains: 2, correlated: false, is: 47.16 mW/cm2}
    - {chains: 2, is: 94.31 mW/cm2}

- name: The gain that a band's cap allows
  source: 47 CFR 27.50, 24.232 and 22.913; the cap, plus 2.15 dB if it is ERP, less the tune-up power
  device: {rules: fcc-2021, use: mobile, separation: 20 cm, power: 24 dBm, tolerance: 1 dB, gain: 0 dBi}
  figure: {of: allowance.allowed_gain_dbi}
  each:
    - {band: LTE B4, is: 5.00 dBi}
    - {band: LTE B4, duty_cycle: 10 %, is: 5.00 dBi}
    - {band: LTE B4, loss: 1 dB, is: 6.00 dBi}
    - {band: LTE B4, chains: 2, is: -1.02 dBi}
    - {band: LTE B2, is: 8.01 dBi}
    - {band: LTE B30, is: -1.02 dBi}
    - {band: n77, is: 5.00 dBi}
    - {band: GSM 850, duty_cycle: '1:8', is: 15.60 dBi}
    - {band: LTE B4 downlink, is: 12.01 dBi}
    - {band: LTE B4, eirp_limit: 2 W, is: 8.01 dBi}
    - {frequency: 1710 MHz, erp_limit: 1 W, is: 7.15 dBi}
    - {frequency: 1710 MHz, is: 12.01 dBi}
    - {band: LTE B4, rules: ised-6, is: 5.00 dBi}
    - {band: LTE B4, rules: eu, is: 11.33 dBi}

- name: The largest gain stays that of exposure
  source: 10 log(4π × 20² × 1) − 25 dBm is 12.01 dBi
  device: {rules: fcc-2021, use: mobile, separation: 20 cm, band: LTE B4, power: 25 dBm, gain: 6 dBi}
  findings: [over-cap]
  expect:
    - {of: allowance.max_gain_dbi, is: 12.01 dBi}
    - {of: device.verdict, is: exempt}

- name: A module's gain alone and beside another radio
  source: Band 13 has 0.518 mW/cm² at 777 MHz, so 10.16 dBi at 24 dBm; 27 dBm of Wi-Fi takes 9.97 % of the limit
  device:
    rules: fcc-2021
    use: mobile
    separation: 20 cm
    modular: true
    transmitters:
      - {name: LTE, band: LTE B13, power: 24 dBm, gain: 0 dBi}
      - {name: Wi-Fi, band: Wi-Fi 2.4 GHz, eirp: 27 dBm}
  expect:
    - {of: allowance.alone_gain_dbi, transmitter: LTE, is: 10.16 dBi}
    - {of: allowance.allowed_gain_dbi, transmitter: LTE, is: 9.70 dBi}

- name: A frequency outside its band
  source: Band 13's downlink starts at 746 MHz and its uplink at 777 MHz; the limit is f / 1500 at the lower
  device: {rules: fcc-2021, use: mobile, band: LTE B13 downlink, frequency: 777-787 MHz, eirp: 1 W}
  findings: [band-mismatch]
  expect:
    - {of: far-field.limit, tier: public, is: 0.4973 mW/cm2}

- name: A named band decides whether workers' limits apply
  source: 47 CFR 2.1091(d)(1); 20 W EIRP meets 1 mW/cm² at 39.8 cm
  device: {rules: fcc-2021, use: mobile, tier: occupational, power: 1 W, gain: 13 dBi}
  figure: {of: rules.computed_cm.occupational}
  each:
    - {band: U-NII-3, is: 39.8 cm}
    - {band: Wi-Fi 6 GHz, is: 39.8 cm}
    - {band: n79, name: Wi-Fi, is: 17.8 cm}

- name: As people write it
  source: Each is 10 mW, worked by hand; an AM carrier of depth m has the mean power P (1 + m² / 2)
  device: {rules: fcc-2021, use: mobile, frequency: 120 MHz}
  figure: {of: power.eirp_mw}
  each:
    - {power: 5 mW, gain: 2 numeric, is: 10.00 mW}
    - {power: 9 ± 1 dBm, gain: 0 dBi, is: 10.00 mW}
    - {eirp: 8 dBm +2/-3 dB, is: 10.00 mW}
    - {eirp: 8 dBm -3/+2 dB, is: 10.00 mW}
    - {eirp: 8 +2~-3 dBm, is: 10.00 mW}
    - {eirp: (9±1) dBm, is: 10.00 mW}
    - {eirp: 8 ± 2 mW, is: 10.00 mW}
    - {eirp: +9 dBm (±1 dB), is: 10.00 mW}
    - {chains: [{power: 9 ± 1 dBm}], gain: 0 dBi, is: 10.00 mW}
    - {eirp: 8 mW ± 25 %, is: 10.00 mW}
    - {eirp: 40 mW, duty_cycle: 1/4, is: 10.00 mW}
    - {eirp: 80 mW, duty_cycle: '1:8', is: 10.00 mW}
    - {eirp: 8 mW, modulation_depth: 70.71 %, is: 10.00 mW}
    - {field_strength: 53.7 dBµA/m, measured_at: 3 m, is: 10.00 mW}

- name: An instantaneous limit takes the crest of AM
  source: A carrier of 100 W at full depth peaks at 400 W, which is 83 V/m at √(30 × 400) / 83 m
  device: {rules: ised-6, use: fixed, frequency: 0.5 MHz, eirp: 100 W, modulation_depth: 100 %, length: 300 m}
  expect:
    - {of: rules.computed_cm.public, is: 132.0 cm}

- name: A charger's readings under each rule set
  source: At 145 kHz the FCC applies 1.63 A/m, Canada 0.73 / f = 5.03 A/m beside 83 V/m, and the EU 5 A/m
  device: {use: mobile, separation: 20 cm, frequency: 111-145 kHz}
  figure: {of: device.verdict}
  each:
    - {rules: fcc-2021, measured: [{at: 20 cm, electric: 614 V/m, magnetic: 1.63 A/m}], is: compliant}
    - {rules: fcc-2021, measured: [{at: 20 cm, electric: 3 V/m, magnetic: 1.64 A/m}], is: not-compliant}
    - {rules: fcc-v06, measured: [{at: 20 cm, electric: 615 V/m, magnetic: 1 A/m}], is: not-compliant}
    - {rules: fcc-2021, frequency: 85 kHz, measured: [{at: 20 cm, electric: 83 V/m, magnetic: 90 A/m}], is: compliant}
    - {rules: fcc-2021, frequency: 85 kHz, measured: [{at: 20 cm, electric: 84 V/m, magnetic: 1 A/m}], is: not-compliant}
    - {rules: ised-6, measured: [{at: 20 cm, electric: 83 V/m, magnetic: 5.03 A/m}], is: compliant}
    - {rules: ised-6, measured: [{at: 20 cm, electric: 3 V/m, magnetic: 5.04 A/m}], is: not-compliant}
    - {rules: ised-6, duty_cycle: 1 %, measured: [{at: 20 cm, electric: 84 V/m, magnetic: 1 A/m}], is: not-compliant}
    - {rules: eu, measured: [{at: 20 cm, electric: 87 V/m, magnetic: 6.28 uT}], is: compliant}
    - {rules: eu, measured: [{at: 20 cm, electric: 3 V/m, magnetic: 6.3 uT}], is: not-compliant}

- name: What readings do not show
  source: A reading shows nothing closer, and below 300 MHz both fields are needed
  device: {rules: fcc-2021, use: mobile, separation: 20 cm, frequency: 150 MHz}
  figure: {of: device.verdict}
  each:
    - {measured: [&low {at: 15 cm, electric: 3 V/m, magnetic: 0.01 A/m}], is: compliant}
    - {measured: [{at: 30 cm, electric: 3 V/m, magnetic: 0.01 A/m}], is: evaluation-required}
    - {measured: [*low, {place: Top, at: 30 cm, electric: 3 V/m, magnetic: 0.01 A/m}], is: evaluation-required}
    - {measured: [*low, {at: 60 cm, electric: 30 V/m, magnetic: 0.01 A/m}], is: not-compliant}
    - {measured: [{at: 5 cm, electric: 300 V/m, magnetic: 1 A/m}], is: evaluation-required}
    - {measured: [{at: 5 cm, electric: 300 V/m, magnetic: 1 A/m}, *low], is: compliant}
    - {measured: [{at: 20 cm, electric: 0.00 V/m, magnetic: 0 A/m}], is: compliant}
    - {measured: [{at: 20 cm, electric: 3 V/m}], is: evaluation-required}
    - {measured: [{at: 20 cm, magnetic: 0.01 A/m}], is: evaluation-required}
    - {measured: [{at: 20 cm, electric: 30 V/m}], is: not-compliant}
    - {measured: [{at: 20 cm, electric: 33.6 V/m}], frequency: 450 MHz, is: compliant}
    - {measured: [{at: 20 cm, electric: 33.7 V/m}], frequency: 450 MHz, is: not-compliant}
    - {measured: [*low], use: portable, separation: 15 cm, is: evaluation-required}

- name: A vehicle radio's distance is that of a reading
  source: Table 1 at 150 MHz is 27.5 V/m for the public and 61.4 V/m for workers, who are credited with half the time
  device:
    rules: fcc-2021
    use: mobile
    tier: occupational
    frequency: 150 MHz
    on_air: 50 %
    measured:
      - {at: 40 cm, electric: 90 V/m, magnetic: 0.05 A/m}
      - {at: 60 cm, electric: 80 V/m, magnetic: 0.05 A/m}
      - {at: 150 cm, electric: 27 V/m, magnetic: 0.05 A/m}
  expect:
    - {of: device.separation_cm.occupational, is: 60 cm}
    - {of: device.separation_cm.public, is: 150 cm}
    - {of: measured.value, tier: occupational, is: '56.57'}

- name: Readings over the public limit give the public no distance
  source: 40 V/m is within the workers' 61.4 V/m and over the public's 27.5 V/m
  device: {rules: fcc-2021, use: mobile, tier: occupational, frequency: 150 MHz, measured: [{at: 40 cm, electric: 40 V/m, magnetic: 0.05 A/m}]}
  expect:
    - {of: device.verdict, is: compliant}
    - {of: device.separation_cm.public, is: none}

- name: A declared separation short of the readings
  source: Nothing is known closer than 30 cm
  device: {rules: fcc-2021, use: fixed, separation: 20 cm, frequency: 150 MHz, measured: [{at: 30 cm, electric: 3 V/m, magnetic: 0.01 A/m}]}
  findings: [separation-too-short]
  expect:
    - {of: device.separation_cm.public, is: 30 cm}

- name: Readings add to other radios
  source: (1.304 / 1.63)² is 64 % and leaves 36 %, so 4 W at 2 GHz needs √(4000 / (4π × 0.36)) cm
  device:
    rules: fcc-2021
    use: mobile
    transmitters:
      - {name: Coil, frequency: 127 kHz, measured: [{at: 15 cm, electric: 3 V/m, magnetic: 1.304 A/m}]}
      - {name: Radio, frequency: 2 GHz, eirp: 4 W}
  findings: [half-limit]
  expect:
    - {of: rules.computed_cm.public, is: 29.7 cm}

- name: Close to the body, readings meet only the condition on nerve stimulation
  source: RSS-102's 83 V/m and 90 A/m; SAR is exempt up to 45 mW
  device: {rules: ised-6, use: portable, separation: 5 mm, frequency: 127 kHz, power: 40 mW, gain: -40 dBi}
  figure: {of: device.verdict}
  each:
    - {measured: [&within {at: 0 mm, electric: 80 V/m, magnetic: 89 A/m}], is: exempt}
    - {measured: [*within], power: 50 mW, is: evaluation-required}
    - {measured: [{at: 0 mm, electric: 80 V/m, magnetic: 91 A/m}], is: evaluation-required}
    - {measured: [{at: 10 mm, electric: 1 V/m, magnetic: 1 A/m}], is: evaluation-required}
    - {measured: [{at: 0 mm, magnetic: 1 A/m}], is: evaluation-required}
