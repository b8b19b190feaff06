# The five filings, each read from its file in devices/. The figures are the filings' own, or are worked from their
# inputs where a filing has a slip. site_plugins/rfdossier/verification/vectors.yml describes the format.

- name: Marine radar
  source: FCC ID IPH-B4560. Stopped beam, √(3961.6 mW × 10^2.7 / 4π) and the same with 10^2.9
  file: ab4560
  findings: [near-field, within-swing, stopped-beam, superseded]
  expect:
    - {of: device.verdict, is: compliant}
    - {of: device.separation_cm.public, is: 29.0 cm}
    - {of: device.separation_cm.occupational, is: 20.0 cm}
    - {of: device.manual_in.public, is: "12.0"}
    - {of: power.swept_eirp_mw, antenna: 4-foot array, is: 9928.202 mW}
    - {of: power.swept_eirp_mw, antenna: 6-foot array, is: 9613.259 mW}
    - {of: far-field.density_20cm_mw_cm2, antenna: 4-foot array, is: 1.975 mW/cm2}
    - {of: far-field.density_20cm_mw_cm2, antenna: 6-foot array, is: 1.912 mW/cm2}
    - {of: far-field.distance_cm, rules: fcc-v06, antenna: 4-foot array, tier: public, is: 28.11 cm}
    - {of: far-field.distance_cm, rules: ised-5, antenna: 4-foot array, tier: public, is: 28.11 cm}
    - {of: far-field.distance_cm, rules: fcc-v06, antenna: 6-foot array, tier: public, is: 27.66 cm}
    - {of: far-field.distance_cm, rules: fcc-v06, antenna: 4-foot array, tier: occupational, is: 12.57 cm}
    - {of: far-field.distance_cm, rules: ised-5, antenna: 6-foot array, tier: occupational, is: 12.37 cm}
    - {of: far-field.stopped_distance_cm, antenna: 4-foot array, tier: public, is: 397.5 cm}
    - {of: far-field.stopped_distance_cm, antenna: 6-foot array, tier: public, is: 500.4 cm}
    - {of: sum.ratio, tier: public, is: "0.9394"}

- name: Push-to-talk radio
  source: ICOM-162F90. The public gets no on-air credit, √(53580 mW / (4π × 0.2))
  file: icom-162f90
  findings: [on-air-not-credited, occupational-only]
  expect:
    - {of: device.verdict, is: compliant}
    - {of: far-field.distance_cm, tier: occupational, is: 46.17 cm}
    - {of: far-field.distance_cm, tier: public, is: 146.01 cm}
    - {of: device.separation_cm.occupational, is: 47.0 cm}
    - {of: device.manual_cm.occupational, is: 48.0 cm}
    - {of: device.manual_cm.public, is: 147.0 cm}

- name: Compact radar
  source: FCC ID IPH-04163, with the average gain unrounded, 21.3 + 10 log(5.2 / 360)
  file: iph-04163
  expect:
    - {of: power.swept_gain_dbi, antenna: 18-inch array, is: 2.90 dBi}
    - {of: power.swept_gain_dbi, antenna: 24-inch array, is: 2.82 dBi}
    - {of: power.maximum_mw, is: 46.94 dBm}
    - {of: power.swept_eirp_mw, antenna: 18-inch array, is: 10.59 W}
    - {of: far-field.density_20cm_mw_cm2, antenna: 18-inch array, is: 2.108 mW/cm2}
    - {of: rules.computed_cm.public, is: 29.04 cm}
    - {of: device.separation_cm.public, is: 30.0 cm}

- name: Portable 24 GHz radar
  source: FCC ID IPH-04540. 1.568 mW over 4 cm², plus 2.32 %
  file: a04540
  findings: [evaluated-term]
  expect:
    - {of: device.verdict, is: compliant}
    - {of: power.feed_mw, is: 1.568 mW}
    - {of: surface.value, is: 0.392 mW/cm2}
    - {of: surface.limit, rules: ised-5, is: 1.000 mW/cm2}
    - {of: evaluated.ratio, is: 2.32 %}
    - {of: sum.ratio, rules: fcc-v06, is: 41.5 %}
    - {of: sum.ratio, rules: ised-5, is: 41.5 %}

- name: Limb-worn Bluetooth and NFC device
  source: FCC ID IPH-04600, with 10 % applied to milliwatts and the table interpolated at 2480 MHz
  file: a04600
  findings: [gain-assumed]
  expect:
    - {of: device.verdict, is: exempt}
    - {of: power.maximum_mw, transmitter: Bluetooth, is: 2.016 mW}
    - {of: power.stated_mw, transmitter: NFC, is: -32.73 dBm}
    - {of: sar-exclusion.raw, transmitter: Bluetooth, is: "0.63"}
    - {of: sar-exclusion.value, transmitter: Bluetooth, is: "0.600"}
    - {of: sar-exclusion.limit, transmitter: Bluetooth, is: "7.5"}
    - {of: sar-exclusion.unit, transmitter: NFC, is: mW}
    - {of: sar-table.limit, rules: ised-5, transmitter: Bluetooth, is: 9.857 mW}
    - {of: sar-table.limit, rules: ised-6, transmitter: Bluetooth, is: 7.429 mW}

- name: The same device under today's FCC rules
  source: 47 CFR 1.1307(b)(3)(ii), whose sum has no term for the 1 mW test
  file: a04600
  device: {rules: [fcc-2021]}
  findings: [sum-needs-evaluation]
  expect:
    - {of: route.verdict, transmitter: Bluetooth, is: exempt}
    - {of: route.verdict, transmitter: NFC, is: exempt}
    - {of: device.verdict, is: evaluation-required}
    - {of: device.separation_cm.public, is: none}
