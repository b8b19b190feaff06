# What must arrive from each file of devices/.
# powers: transmitter, antenna, stated_mw, maximum_mw, duty_cycle, conducted_mw, feed_mw, eirp_mw, swept_eirp_mw
# filed: figure, filed, unit, rules, tier, transmitter, antenna

beacon.yml:
  device: {id: beacon, name: Coastal beacon, use: fixed, tier: public, declared_cm: null}
  rules: [ised-6, eu, icnirp-2020]
  powers:
    - [Medium wave, Antenna, 100000, 100000, 0.1, 10000, 10000, 10000, 10000]
    - [Short wave, Antenna, 100000, 100000, 1, 100000, 100000, 100000, 100000]

charger.yml:
  device: {id: charger, name: Charging bench, use: mobile, tier: public, declared_cm: 20.0}
  rules: [ised-6, eu, icnirp-2020]
  powers:
    - [Round, Antenna, 0.001, 0.001, 1, 0.001, 0.001, 0.001, 0.001]
    - [Square, Antenna, 0.002, 0.002, 1, 0.002, 0.002, 0.002, 0.002]
    - [Oval, Antenna, 0.003, 0.003, 1, 0.003, 0.003, 0.003, 0.003]
    - [Reader, Antenna, 0.03, 0.03, 1, 0.03, 0.03, 0.03, 0.03]

handheld.yml:
  device: {id: handheld, name: Survey handheld, use: portable, tier: occupational, declared_cm: 1.0}
  rules: [fcc-2021, ised-6, fcc-v06, ised-5, eu, icnirp-2020]
  powers:
    - [Beacon, Antenna, 0.5, 0.5, 1, 0.304768, 0.304768, 0.5, 0.5]
    - [Telemetry, Antenna, 16.4059, 16.4059, 1, 16.4059, 16.4059, 16.4059, 16.4059]
    - [Key, Antenna, 0.03, 0.03, 1, 0.03, 0.03, 0.03, 0.03]
    - [Ranging, Antenna, 0.0794328, 0.0794328, 1, 0.0501187, 0.0501187, 0.0794328, 0.0794328]
    - [Gesture, Antenna, 2, 2, 1, 2, 2, 6.32456, 6.32456]
    - [Modem, Antenna]
    - [Hotspot, Antenna]
    - [Beam, Antenna]

implant.yml:
  device: {id: implant, name: Implanted logger, use: portable, tier: public, declared_cm: 0.0}
  rules: [fcc-2021, ised-6]
  powers:
    - [Telemetry, Antenna, 0.025, 0.025, 1, 0.025, 0.025, 0.000790569, 0.000790569]

mast.yml:
  device: {id: mast, name: Harbour mast, use: fixed, tier: public, declared_cm: 5000.0}
  rules: [fcc-2021, ised-6]
  powers:
    - [Link low, Whip, 1000, 1258.93, 0.5, 629.463, 397.164, 792.447, 792.447]
    - [Link low, Yagi, 1000, 1258.93, 0.5, 629.463, 397.164, 3971.64, 3971.64]
    - [Link high, Whip, 1000, 1258.93, 0.5, 629.463, 397.164, 792.447, 792.447]
    - [Link high, Yagi, 1000, 1258.93, 0.5, 629.463, 397.164, 3971.64, 3971.64]
    - [Radar, Open array, 4000000, 4000000, 0.001, 4000, 4000, 2004750, 10023.7]
    - [Radar, Radome, 4000000, 4000000, 0.001, 4000, 4000, 1004750, 15924.3]
    - [Uplink, Dish, 2000, 2000, 1, 2000, 2000, 41785900, 41785900]
  filed:
    - [power, 1258.9, mW, fcc-2021, public, Link low, Whip]
    - [antenna_power, 0.4, W, fcc-2021, public, Link low, Whip]
    - [eirp, 36.0, dBm, fcc-2021, public, Link low, Yagi]
    - [erp, 2.42, W, fcc-2021, public, Link low, Yagi]
    - [gain, 43.2, dBi, fcc-2021, public, Uplink, Dish]
    - [gain, 7.85, dBd, fcc-2021, public, Link low, Yagi]
    - [density, 0.2, mW/cm2, fcc-2021, public, Uplink, Dish]
    - [density, 2.0, W/m2, ised-6, occupational, Uplink, Dish]
    - [distance, 900.0, mm, fcc-2021, public, Uplink, Dish]
    - [distance, 90.0, cm, fcc-2021, public, Uplink, Dish]
    - [distance, 0.9, m, fcc-2021, public, Uplink, Dish]
    - [distance, 35.0, in, fcc-2021, public, Uplink, Dish]
    - [distance, 3.0, ft, fcc-2021, public, Uplink, Dish]
    - [limit, 1.0, mW/cm2, fcc-2021, public, Uplink, Dish]
    - [ratio, 20.0, '%', fcc-2021, public, Uplink, Dish]
    - [total, 25.0, '%', fcc-2021, public, null, null]

scanner.yml:
  device: {id: scanner, name: Apron scanner à grande portée, use: fixed, tier: public, declared_cm: null}
  rules: [fcc-2021, eu, icnirp-2020]
  powers:
    - [Sweep, Slot, 1000000, 1000000, 0.001, 1000, 1000, 316228, 3162.28]
    - [Guard, Antenna, 1000, 1000, 1, 1000, 1000, 100000, 3162.28]
    - [Relay, Antenna, 1000, 1000, 1, 1000, 1000, 2818380, 2818380]

wrist-tag.yaml:
  device: {id: wrist-tag, name: Wrist tag, use: portable, tier: public, declared_cm: 0.5}
  rules: [fcc-v06]
  powers:
    - [Bluetooth, Chip, 1.83231, 2.01555, 1, 2.01555, 2.01555, 0.859791, 0.859791]
  filed:
    - [power, 1.832, mW, fcc-v06, public, Bluetooth, Chip]
    - [exclusion, 0.6, '', fcc-v06, public, Bluetooth, Chip]
    - [limit, 7.5, '', fcc-v06, public, Bluetooth, Chip]
    - [limit, 24.0, mW, fcc-v06, public, Bluetooth, Chip]
