# Worked from KDB 447498 D01 v06. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: Step a) rounds power, distance and result, with ties going up
  source: 4.3.1 a); at 1 GHz the value is P / d
  device: {rules: [fcc-v06], use: portable, frequency: 1000 MHz, gain: 6 dBi}
  figure: {of: sar-exclusion.value}
  each:
    - {power: 2.5 mW, separation: 5 mm, is: "0.600"}
    - {power: 2.49 mW, separation: 5 mm, is: "0.400"}
    - {power: 0.49 mW, separation: 5 mm, is: "0.000"}
    - {power: 10 mW, separation: 0 mm, is: "2.000"}
    - {power: 14 mW, separation: 6.5 mm, is: "2.000"}
    - {power: 61 mW, separation: 20 mm, is: "3.100"}
    - {power: 100 mW, separation: 50.4 mm, is: "2.000"}

- name: The threshold of step a)
  source: 4.3.1 a); 152 / 50 is 3.04 and 153 / 50 is 3.06; 377 / 50 is 7.54 and 378 / 50 is 7.56
  device: {rules: [fcc-v06], use: portable, separation: 50 mm, frequency: 1000 MHz, gain: 0 dBi}
  figure: {of: device.verdict}
  each:
    - {power: 152 mW, is: exempt}
    - {power: 153 mW, is: evaluation-required}
    - {power: 377 mW, body: limb, is: exempt}
    - {power: 378 mW, body: limb, is: evaluation-required}
    - {power: 1 mW, body: implant, is: evaluation-required}

- name: The largest power under step a)
  source: 4.3.1 a); 152.49 mW rounds to 152
  device: {rules: [fcc-v06], use: portable, separation: 50 mm, frequency: 1000 MHz, power: 200 mW, gain: 0 dBi}
  expect:
    - {of: allowance.alone_power_mw, is: 152.49 mW}

- name: Steps b) and c)
  source: 4.3.1 b) and c); 150 / √f is 474.34 mW at 100 MHz, 150 at 1 GHz, 122.47 at 1.5 GHz and 75 at 4 GHz
  device: {rules: [fcc-v06], use: portable, power: 1 mW, gain: 0 dBi}
  figure: {of: sar-exclusion.limit}
  each:
    - {frequency: 1000 MHz, separation: 51 mm, is: 156.67 mW}
    - {frequency: 100 MHz, separation: 80 mm, is: 494.34 mW}
    - {frequency: 1500 MHz, separation: 80 mm, is: 422.47 mW}
    - {frequency: 4000 MHz, separation: 80 mm, is: 375.00 mW}
    - {frequency: 4000 MHz, separation: 80 mm, body: limb, is: 487.50 mW}
    - {frequency: 10 MHz, separation: 80 mm, is: 988.68 mW}
    - {frequency: 10 MHz, separation: 50 mm, is: 474.34 mW}
    - {frequency: 13.56 MHz, separation: 5 mm, is: 443 mW}
    - {frequency: 99.999 MHz, separation: 5 mm, is: 237.17 mW}
    - {frequency: 6001 MHz, separation: 5 mm, is: none}
    - {frequency: 9 kHz, separation: 5 mm, is: none}

- name: Step b) has its lowest threshold inside a band
  source: 4.3.1 b) 1); at 110 mm, 4743.4 / √f + 0.4 f is lowest at f = (4743.4 / 0.8)^(2/3)
  device: {rules: [fcc-v06], use: portable, separation: 110 mm, frequency: 150-900 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    - {of: sar-exclusion.frequency_mhz, is: "327.6"}
    - {of: sar-exclusion.limit, is: 393.1 mW}

- name: Estimated SAR adds to reported SAR
  source: 4.3.2; (15 / 5 / 7.5 + 0.4 + 0.8) / 1.6, where 0.4 W/kg is the estimate beyond 50 mm
  device:
    rules: [fcc-v06]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: Near, frequency: 1000 MHz, power: 15 mW, gain: 0 dBi}
      - {name: Far, frequency: 1000 MHz, power: 15 mW, gain: 0 dBi, separation: 60 mm}
      - {name: Tested, frequency: 1900 MHz, evaluated: 0.8 W/kg}
  expect:
    - {of: sum.ratio, is: 100.00 %}
    - {of: device.verdict, is: compliant}

- name: SAR and MPE ratios add in a mixed product
  source: 7.2; 1.2 / 1.6 + 2000 / (4π × 25²)
  device:
    rules: [fcc-v06]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: Tested, frequency: 1900 MHz, evaluated: 1.2 W/kg}
      - {name: Mast, frequency: 2450 MHz, eirp: 2 W, separation: 25 cm}
  expect:
    - {of: sum.ratio, is: 100.46 %}
    - {of: device.verdict, is: evaluation-required}
