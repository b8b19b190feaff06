# Published figures that the product must reproduce. The verification page lists them, and the tests run them.
#
# A case has a `name`, a `source` and a `device`: device-file keys, with those of a single transmitter among them.
# It gives known figures in any of three ways:
#   expect:  a list of figures
#   each:    one `figure`, with rows that change some keys and say what it `is`
#   table:   one `figure` by frequency and separation; "-" is a cell that was not legible in the source
# A figure is `of` a record and a key of the assessment's JSON. The record is device, power, rules, route, sum,
# allowance or a method, and may be picked by rules, tier, transmitter and antenna. It agrees if ours rounds to what
# it `is`, or lies `within` a tolerance. Where a source prints a ratio multiplied by its limit, `times` gives that limit.

- name: FCC SAR-based threshold table
  source: FCC 19-126 Table 1, as quoted by the fcc-rf-formulas project
  device: {rules: [fcc-2021], use: portable, power: 1 mW, gain: 0 dBi}
  figure: {of: sar-based.limit, what: Threshold}
  table:
    unit: mW
    separations: [5 mm, 10 mm, 15 mm, 20 mm]
    rows:
      300 MHz: [39, 65, 88, 110]
      450 MHz: [22, 44, 67, 89]
      835 MHz: [9.2, 25, 44, 66]

- name: FCC SAR-based threshold at 5 mm
  source: A notice of the AGC laboratory (agccert.com); 2480 MHz from a filing that does not show its frequency
  device: {rules: [fcc-2021], use: portable, separation: 5 mm, power: 1 mW, gain: 0 dBi}
  figure: {of: sar-based.limit, what: Threshold}
  each:
    - {frequency: 2.4 GHz, is: 2.79 mW}
    - {frequency: 2.48 GHz, is: 2.72 mW}
    - {frequency: 5.2 GHz, is: 1.5 mW}
    - {frequency: 5.4 GHz, is: 1.46 mW}
    - {frequency: 5.6 GHz, is: 1.42 mW}
    - {frequency: 5.8 GHz, is: 1.38 mW}

- name: FCC MPE-based threshold
  source: Output of the fcc-rf-formulas project
  device: {rules: [fcc-2021], use: fixed, separation: 1 m, frequency: 444 MHz, erp: 1 W}
  expect:
    - {of: mpe-based.limit, what: Threshold ERP, is: 5.6832 W}

- name: Frequency at which λ/2π is 20 cm
  source: FCC 19-126, footnote 143
  device: {rules: [fcc-2021], use: mobile, frequency: 239 MHz, erp: 1 mW}
  expect:
    - {of: power.reactive_cm, what: λ/2π, is: 20 cm}

- name: KDB 447498 v06, step a) at 0 mm
  source: https://fcc.report/FCC-ID/ZNFHBSS80/3157154
  device: {rules: [fcc-v06], use: portable, separation: 0 mm, frequency: 2480 MHz, power: 5 dBm, gain: 0 dBi}
  expect:
    - {of: sar-exclusion.raw, what: Value before the last rounding, is: 0.945}
    - {of: sar-exclusion.threshold_mw, what: Power at the threshold, is: 9.525 mW}

- name: KDB 447498 v06, step a) without rounding
  source: https://device.report/m/64a521294f5b6870cf6c90ecc971dde5fd9af4e6c19605608bad7bc9a8c6fbfa
  note: The source skips the prescribed rounding, by which the value is 2.5.
  device: {rules: [fcc-v06], use: portable, separation: 5 mm, frequency: 2412 MHz, power: 9 dBm, gain: 0 dBi}
  expect:
    - {of: sar-exclusion.unrounded, what: Value with no rounding, is: 2.467}

- name: KDB 447498 v06, power at 50 mm and 100 MHz
  source: https://fcc.report/FCC-ID/2ARNH-13631680/4152714
  device: {rules: [fcc-v06], use: portable, separation: 50 mm, frequency: 100 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    - {of: sar-exclusion.threshold_mw, what: Power at the threshold, is: 474.3 mW}

- name: KDB 447498 v06, Appendix A
  source: https://fcc.report/FCC-ID/N4ZFT1800/4370604
  device: {rules: [fcc-v06], use: portable, power: 1 mW, gain: 0 dBi}
  figure: {of: sar-exclusion.threshold_mw, what: Power at the threshold}
  table:
    unit: mW
    separations: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 30 mm, 35 mm, 40 mm, 45 mm, 50 mm]
    rows:
      150 MHz: [39, 77, 116, 155, 194, 232, 271, 310, 349, 387]
      300 MHz: [27, 55, 82, 110, 137, 164, 192, 219, 246, 274]
      450 MHz: [22, 45, 67, 89, 112, 134, 157, 179, 201, 224]
      835 MHz: [16, 33, "-", 66, 82, 98, 115]
      900 MHz: [16, 32, 47, 63, 79]
      1500 MHz: [12, 24, 37, 49]
      1900 MHz: [11, 22, 33, 44, 54]
      2450 MHz: [10, 19, 29, 38, 48]
      3600 MHz: [8, 16, 24, 32, 40]
      5200 MHz: [7, 13, 20, 26, 33]
      5400 MHz: [6, 13, 19, 26, 32]
      5800 MHz: [6, 12, 19, 25, 31]

- name: EIRP from field strength
  source: https://fcc.report/FCC-ID/2AFEJ-HWT19A/4433181
  device: {rules: [fcc-v06], use: portable, separation: 5 mm, frequency: 2406 MHz, field_strength: 96.72 dBuV/m, measured_at: 3 m}
  expect:
    - {of: power.eirp_mw, what: EIRP, is: 1.41 mW}

- name: Limb-worn Bluetooth and NFC device
  source: The exhibit for FCC ID IPH-04600
  note: Its other figures contain slips.
  device:
    rules: [fcc-v06, ised-5]
    use: portable
    separation: 5 mm
    transmitters:
      - {name: Bluetooth, frequency: 2480 MHz, power: 2 mW, gain: 0 dBi}
      - {name: NFC, frequency: 13.56 MHz, field_strength: 62.5 dBuV/m, measured_at: 3 m}
  expect:
    - {of: sar-exclusion.raw, transmitter: Bluetooth, what: Bluetooth exclusion value, is: 0.63}
    - {of: power.eirp_mw, transmitter: NFC, what: NFC EIRP, is: -32.73 dBm}
    - {of: sar-table.limit, transmitter: NFC, what: NFC limit under RSS-102, is: 71 mW}

- name: KDB 447498 v06, a portable device with four radios
  source: The SAR report for FCC ID 2AN3WM5PAPERMONO, as the hardware-doc project (developing-today on GitHub) digests it
  note: The device was granted in 2026.
  device:
    rules: [fcc-v06]
    use: portable
    separation: 0 mm
    simultaneous: [[Wi-Fi, LoRa, NFC], [BLE, LoRa, NFC]]
    transmitters:
      - {name: Wi-Fi, frequency: 2412-2462 MHz, evaluated: 0.19 W/kg}
      - {name: BLE, frequency: 2402-2480 MHz, power: 6 dBm, gain: 0.74 dBi}
      - {name: LoRa, frequency: 903-914.9 MHz, power: 11.5 dBm, gain: -4.57 dBi}
      - {name: NFC, frequency: 13.56 MHz, field_strength: 66.65 dBuV/m, measured_at: 3 m}
  expect:
    - {of: sar-exclusion.value, transmitter: BLE, what: BLE exclusion value, is: 1.3}
    - {of: sar-exclusion.value, transmitter: LoRa, what: LoRa exclusion value, is: 2.7}
    - {of: sar-exclusion.limit, transmitter: NFC, what: NFC threshold, is: 443 mW}
    - {of: rules.sums.0.ratio, what: Summed SAR with Wi-Fi, times: 1.6, is: 0.55 W/kg}
    - {of: rules.sums.1.ratio, what: Summed SAR with BLE, times: 1.6, is: 0.53 W/kg}

- name: Portable 24 GHz radar
  source: The exhibit for FCC ID IPH-04540
  note: Its later figures contain a slip.
  device: {rules: [fcc-v06], use: portable, separation: 5 mm, frequency: 24 GHz, eirp: 59.314 mW, gain: 10.55 dBi, duty_cycle: 30 %}
  expect:
    - {of: power.feed_mw, what: Power into the antenna, is: 1.568 mW}

- name: Marine radar, 4-foot array
  source: The exhibit for FCC ID IPH-B4560
  device: {rules: [fcc-v06, ised-5], use: fixed, frequency: 9400 MHz, power: 4 kW, duty_cycle: 0.09904 %, gain: 3.99 dBi}
  expect:
    - {of: power.eirp_mw, what: EIRP, is: 9928.202 mW}
    - {of: far-field.density_20cm_mw_cm2, rules: fcc-v06, what: "Density at 20 cm, FCC", is: 1.98 mW/cm2}
    - {of: far-field.density_20cm_mw_cm2, rules: ised-5, what: "Density at 20 cm, ISED", is: 19.75 W/m2}
    - {of: rules.computed_cm.public, rules: fcc-v06, what: "Public distance, FCC", is: 28.1 cm}
    - {of: rules.computed_cm.occupational, rules: fcc-v06, what: "Occupational distance, FCC", is: 12.6 cm}
    - {of: rules.computed_cm.public, rules: ised-5, what: "Public distance, ISED", is: 28.1 cm}
    - {of: rules.computed_cm.occupational, rules: ised-5, what: "Controlled distance, ISED", is: 12.6 cm}

- name: Marine radar, 6-foot array
  source: The exhibit for FCC ID IPH-B4560
  device: {rules: [fcc-v06, ised-5], use: fixed, frequency: 9400 MHz, power: 4 kW, duty_cycle: 0.09904 %, gain: 3.85 dBi}
  expect:
    - {of: power.eirp_mw, what: EIRP, is: 9613.259 mW}
    - {of: far-field.density_20cm_mw_cm2, rules: fcc-v06, what: "Density at 20 cm, FCC", is: 1.91 mW/cm2}
    - {of: far-field.density_20cm_mw_cm2, rules: ised-5, what: "Density at 20 cm, ISED", is: 19.12 W/m2}
    - {of: rules.computed_cm.public, rules: fcc-v06, what: "Public distance, FCC", is: 27.7 cm}
    - {of: rules.computed_cm.occupational, rules: fcc-v06, what: "Occupational distance, FCC", is: 12.4 cm}
    - {of: rules.computed_cm.public, rules: ised-5, what: "Public distance, ISED", is: 27.7 cm}
    - {of: rules.computed_cm.occupational, rules: ised-5, what: "Controlled distance, ISED", is: 12.4 cm}

- name: Push-to-talk radio
  source: UltraTech file ICOM-162F90
  device: {rules: [fcc-v06], use: mobile, tier: occupational, frequency: 150 MHz, power: 53579 mW, on_air: 50 %, gain: 0 dBi}
  expect:
    - {of: rules.computed_cm.occupational, what: Distance, is: 46.2 cm}

- name: Compact radar
  source: The exhibit for FCC ID IPH-04163
  device: {rules: [fcc-v06], use: fixed, frequency: 9400 MHz, power: 49.43 W, duty_cycle: 11 %, gain: 2.9 dBi}
  expect:
    - {of: power.eirp_mw, what: EIRP, is: 10.60 W}
    - {of: far-field.density_20cm_mw_cm2, what: Density at 20 cm, is: 2.109 mW/cm2}
    - {of: rules.computed_cm.public, what: Distance, is: 29.05 cm}

- name: Average gain of a rotating antenna
  source: The exhibit for FCC ID IPH-04163
  device: {rules: [fcc-v06], use: fixed, frequency: 9400 MHz, power: 49.43 W}
  figure: {of: power.swept_gain_dbi, what: Average gain}
  each:
    - {gain: 21.3 dBi, rotating_beamwidth: 5.2 deg, is: 2.9 dBi}
    - {gain: 22.7 dBi, rotating_beamwidth: 3.7 deg, is: 2.8 dBi}

- name: Power density at 20 cm
  source: https://fcc.report/FCC-ID/L2C0038TR/1084984
  device: {rules: [fcc-v06], use: mobile, separation: 20 cm, frequency: 2450 MHz, eirp: 0.304 W}
  expect:
    - {of: far-field.value, what: Density, is: 0.0605 mW/cm2}

- name: Largest gain at 20 cm
  source: The exhibit for FCC ID XXMJN5189M16
  device: {rules: [fcc-2021], use: mobile, separation: 20 cm, frequency: 2405 MHz, power: 20.37 dBm, gain: 2 dBi}
  expect:
    - {of: far-field.value, what: Density, is: 0.034334 mW/cm2}
    - {of: allowance.max_gain_dbi, what: Largest gain, is: 16.6427 dBi}

- name: Directional gain of two uncorrelated chains
  source: Sporton report FR442525, which restates KDB 662911
  device: {rules: [fcc-2021], use: mobile, frequency: 2437 MHz, power: 20 dBm, correlated: false, chains: [{gain: 2.66 dBi}, {gain: 2.76 dBi}]}
  expect:
    - {of: power.directional_gain_dbi, what: Directional gain, is: 2.71 dBi}

- name: Dish of 1.2 m
  source: https://fcc.report/IBFS/SES-LIC-20180501-00417/1384505
  note: The source's surface figure is half of what the bulletin's formula gives, and is left out.
  device: {rules: [fcc-2021], use: fixed, separation: 41.069 m, frequency: 14250 MHz, power: 87.10 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
  expect:
    - {of: aperture.near_field_end_cm, what: End of the near field, is: 17.112 m}
    - {of: aperture.near_field_mw_cm2, what: Density in the near field, is: 20.023 mW/cm2}
    - {of: aperture.far_field_start_cm, what: Start of the far field, is: 41.068 m}
    - {of: aperture.value, what: Density there, is: 8.586 mW/cm2}
    - {of: aperture.ground_mw_cm2, what: Density between reflector and ground, is: 7.701 mW/cm2}

- name: Panel antenna of 1 m
  source: Ericsson EN/LZT 720 0399
  note: 17.9934 dBi is the source's numeric gain of 63. The far-field formula gives 2.24 m.
  device: {rules: [eu], use: fixed, frequency: 2100 MHz, power: 10 W, gain: 17.9934 dBi, length: 1 m, beamwidth: 60 deg}
  expect:
    - {of: cylinder.distance_cm, tier: public, what: Distance in front, is: 1.9 m}

- name: Dish of 1.5 m
  source: https://fcc.report/IBFS/SES-MOD-20110214-00152/868453
  note: The frequency is that of the source's wavelength, 0.0211 m. Its surface figure is left out for the same reason.
  device: {rules: [fcc-2021], use: fixed, separation: 63.9811 m, frequency: 14208.173 MHz, power: 180.43 W, gain: 45.9 dBi, diameter: 1.5 m, efficiency: 65 %}
  expect:
    - {of: aperture.near_field_end_cm, what: End of the near field, is: 26.659 m}
    - {of: aperture.near_field_mw_cm2, what: Density in the near field, is: 26.546 mW/cm2, within: 0.001}
    - {of: aperture.far_field_start_cm, what: Start of the far field, is: 63.981 m}
    - {of: aperture.value, what: Density there, is: 13.646 mW/cm2}
    - {of: aperture.ground_mw_cm2, what: Density between reflector and ground, is: 10.210 mW/cm2}

- name: Dish of 4 feet
  source: https://fcc.report/FCC-ID/SBRFL8310/628726
  note: The source takes the speed of light as 3 × 10⁸ m/s. Its far-field columns do not follow from its inputs, and are left out.
  device: {rules: [fcc-2021], use: fixed, frequency: 5.8 GHz, power: 0.05 W, gain: 35 dBi, diameter: 1.2192 m, efficiency: 100 %}
  expect:
    - {of: aperture.surface_mw_cm2, what: Density at the surface, is: 0.1714 W/m2, within: 0.0001}
    - {of: aperture.near_field_end_cm, what: End of the near field, is: 7.1845 m, within: 0.0051}
    - {of: aperture.near_field_mw_cm2, what: Density in the near field, is: 0.1713 W/m2}

- name: Amateur station with ground reflection
  source: https://www.qsl.net/w3zr/rfsafety.html
  note: The source's calculator seems to add 0.05 ft to each distance.
  device: {rules: [fcc-2021], use: fixed, separation: 100 ft, reflection: ground, frequency: 3.75 MHz, power: 1500 W, gain: 2.2 dBi}
  expect:
    - {of: far-field.value, tier: public, what: Density at 100 ft, is: 0.0546 mW/cm2}
    - {of: far-field.distance_cm, tier: occupational, what: Controlled distance, is: 2.97 ft, within: 0.055}
    - {of: far-field.distance_cm, tier: public, what: Uncontrolled distance, is: 6.58 ft, within: 0.055}

- name: Average power over 6 minutes
  source: OET Bulletin 65, Supplement B
  device: {rules: [fcc-2021], use: fixed, frequency: 14 MHz, gain: 0 dBi}
  figure: {of: far-field.effective_eirp_mw, tier: occupational, what: Average power}
  each:
    - {power: 1500 W, duty_cycle: 20 %, on_air: {transmit: 2 min, receive: 2 min}, is: 200 W}
    - {power: 1500 W, duty_cycle: 20 %, on_air: {transmit: 7 min, receive: 7 min}, is: 300 W}
    - {power: 500 W, duty_cycle: 40 %, on_air: {transmit: 15 s, receive: 105 s}, is: 25 W}
    - {power: 250 W, on_air: {transmit: 5 min, receive: 5 min}, is: 208.3 W}

- name: Average power over 30 minutes
  source: OET Bulletin 65, Supplement B
  note: Its example of 2 minutes on and 2 off is left out, as it counts 20 of 30 minutes where the pattern gives 16.
  device: {rules: [fcc-2021], use: fixed, frequency: 14 MHz, gain: 0 dBi}
  figure: {of: far-field.effective_eirp_mw, tier: public, what: Average power}
  each:
    - {power: 500 W, duty_cycle: 40 %, on_air: {transmit: 15 s, receive: 105 s}, is: 25 W}
    - {power: 250 W, on_air: {transmit: 5 min, receive: 5 min}, is: 125 W}

- name: Average power over 30 minutes, with a rounded share
  source: OET Bulletin 65, Supplement B
  note: The source rounds 16/30 to 0.53.
  device: {rules: [fcc-2021], use: fixed, frequency: 14 MHz, gain: 0 dBi, power: 1500 W, duty_cycle: 20 %, on_air: {transmit: 7 min, receive: 7 min}}
  expect:
    - {of: far-field.effective_eirp_mw, tier: public, what: Average power, is: 159 W, within: 1}

- name: RSS-102 Issue 6, e.i.r.p. exemption
  source: The ISED exposure report for Ruuvi Air (ruuvi/certifications on GitHub)
  device: {rules: [ised-6], use: mobile, frequency: 2480 MHz, eirp: 1 mW}
  expect:
    - {of: eirp-exemption.limit, what: Limit, is: 2.736 W}

- name: RSS-102 Issue 5, SAR exemption
  source: The ISED exposure report for RuuviTag (ruuvi/certifications on GitHub)
  note: The source reads the 2450 MHz row without interpolating, so that frequency is used.
  device: {rules: [ised-5], use: portable, separation: 5 mm, frequency: 2450 MHz, power: 3.781 dBm, gain: 0 dBi}
  expect:
    - {of: sar-table.value, what: Power, is: 2.39 mW}
    - {of: sar-table.limit, what: Limit, is: 4 mW}
    - {of: rules.verdict, what: Verdict, is: exempt}

- name: RSS-102 Issue 6, SAR exemption
  source: The OpenDAP project's study of antennas and RF exposure, 2026-10-24
  note: The source reads rows without interpolating, so their frequencies are used.
  device: {rules: [ised-6], use: portable, separation: 5 mm}
  figure: {of: sar-table.limit, what: Limit}
  each:
    - {frequency: 2450 MHz, eirp: 209 mW, is: 3 mW}
    - {frequency: 5800 MHz, eirp: 168 mW, is: 1 mW}

- name: EN 62311, electric field
  source: The health test reports for Ruuvi Air and Ruuvi Gateway (ruuvi/certifications on GitHub)
  note: 2.4055 dBi is the source's numeric gain of 1.74.
  device: {rules: [eu], use: mobile, separation: 20 cm, frequency: 2480 MHz}
  figure: {of: far-field.electric_field_v_m, what: Field}
  each:
    - {power: -0.11 dBm, gain: 2.4055 dBi, is: 1.128 V/m}
    - {power: 5.4 dBm, gain: 0 dBi, is: 1.61 V/m}
    - {power: 9.8 dBm, gain: 0 dBi, is: 2.68 V/m}

- name: EN 62479, low-power exclusion
  source: The health test report for RuuviTag (ruuvi/certifications on GitHub)
  device: {rules: [eu], use: portable, separation: 5 mm, frequency: 2440 MHz, eirp: 5.87 dBm}
  expect:
    - {of: low-power.value, what: Power, is: 3.86 mW}
    - {of: low-power.limit, what: Limit, is: 20 mW}
    - {of: rules.verdict, what: Verdict, is: exempt}

- name: ICNIRP 2020, whole-body levels for the public
  source: The notes of the public project rfnotes, which quote ICNIRP 2020. They are no laboratory's report
  device: {rules: [icnirp-2020], use: fixed, eirp: 1 W}
  figure: {of: far-field.limit, tier: public, what: Level}
  each:
    - {frequency: 433 MHz, is: 2.17 W/m2}
    - {frequency: 868 MHz, is: 4.34 W/m2}
    - {frequency: 915 MHz, is: 4.58 W/m2}
    - {frequency: 2440 MHz, is: 10 W/m2}

- name: ICNIRP 2020, whole-body levels for workers
  source: The notes of the public project rfnotes, which quote ICNIRP 2020. They are no laboratory's report
  device: {rules: [icnirp-2020], use: fixed, eirp: 1 W}
  figure: {of: far-field.limit, tier: occupational, what: Level}
  each:
    - {frequency: 433 MHz, is: 10.8 W/m2}
    - {frequency: 868 MHz, is: 21.7 W/m2}
    - {frequency: 915 MHz, is: 22.9 W/m2}
    - {frequency: 2440 MHz, is: 50 W/m2}

- name: ICNIRP 2020, local levels for the public
  source: The notes of the public project rfnotes, which quote ICNIRP 2020. They are no laboratory's report
  device: {rules: [icnirp-2020], use: fixed, eirp: 1 W}
  figure: {of: far-field.local_limit_mw_cm2, tier: public, what: Level}
  each:
    - {frequency: 433 MHz, is: 10.7 W/m2}
    - {frequency: 868 MHz, is: 19.5 W/m2}
    - {frequency: 915 MHz, is: 20.4 W/m2}
    - {frequency: 2440 MHz, is: 40 W/m2}

- name: ICNIRP 2020, distance
  source: The notes of the public project rfnotes, which quote ICNIRP 2020. They are no laboratory's report
  device: {rules: [icnirp-2020], use: fixed, frequency: 433 MHz, eirp: 28.2 W}
  figure: {of: rules.computed_cm.public, what: Public distance}
  each:
    - {duty_cycle: 100 %, is: 1.02 m}
    - {duty_cycle: 20 %, is: 0.46 m}
