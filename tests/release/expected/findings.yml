# Every finding code, with a device that gives it. A device is fixed and under the default rules unless it says otherwise.

separation-too-short: &too-close
  separation: 25 cm
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 100 W}]
limit-exceeded: *too-close
sum-exceeded:
  rules: fcc-2021
  separation: 20 cm
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 4.5 W}, {name: B, frequency: 5500 MHz, eirp: 4.5 W}]
no-route: &needs-more-room
  use: portable
  separation: 5 mm
  rules: fcc-2021
  transmitters: [{name: A, frequency: 2450 MHz, power: 50 mW, gain: 0 dBi}]
qualifies-farther: *needs-more-room
needs-20-cm:
  use: portable
  separation: 5 mm
  rules: fcc-2021
  transmitters: [{name: A, frequency: 2450 MHz, power: 4.5 W, gain: 0 dBi}]
out-of-range:
  rules: fcc-2021
  transmitters: [{name: A, frequency: 1 THz, eirp: 1 W}]
nerve-stimulation: &coil
  use: portable
  separation: 5 mm
  rules: ised-6
  transmitters: [{name: A, frequency: 125 kHz, eirp: 1 uW, coil: {turns: 50, current: 10 A, size: 4 cm, shape: circular}}]
limits-in-doubt: *coil
sum-needs-evaluation:
  use: portable
  separation: 2 mm
  rules: fcc-2021
  transmitters: [{name: A, frequency: 2450 MHz, power: 0.9 mW, gain: 0 dBi}, {name: B, evaluated: 0.5 W/kg}]
near-field: &dish
  separation: 5 m
  transmitters: [{name: A, frequency: 14.25 GHz, power: 1 W, gain: 43.2 dBi, diameter: 1.2 m}]
dish-axis: *dish
dish-mismatch:
  transmitters: [{name: A, frequency: 14.25 GHz, power: 1 W, gain: 43.2 dBi, diameter: 12 m}]
within-swing: &radar
  separation: 50 cm
  transmitters: [{name: A, frequency: 9.4 GHz, power: 1 W, gain: 27 dBi, rotating_beamwidth: 1.8 deg, length: 2 m}]
stopped-beam: *radar
loop-conversion:
  transmitters: [{name: A, frequency: 13.56 MHz, field_strength: 60 dBuV/m, measured_at: 3 m}]
gain-assumed: &radiated
  use: mobile
  separation: 20 cm
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 100 mW, loss: 1 dB, on_air: 50 %, antennas: [{name: B}, {name: C}]}]
radiated-for-all: *radiated
loss-not-credited: *radiated
on-air-not-credited: *radiated
at-20-cm: *radiated
on-air-credited: &keyed
  tier: occupational
  rules: icnirp-2020
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 10 W, on_air: 50 %}]
occupational-only: *keyed
brief-exposure: *keyed
evaluated-term:
  transmitters: [{name: A, evaluated: 30 %}]
own-separation:
  separation: 30 cm
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 1 W, separation: 1 m}, {name: B, frequency: 915 MHz, eirp: 1 mW}]
superseded:
  rules: ised-5
  transmitters: [{name: A, frequency: 2450 MHz, eirp: 1 W}]
beyond-table:
  use: portable
  separation: 10 mm
  rules: ised-6
  transmitters: [{name: A, frequency: 5900 MHz, power: 1 mW, gain: 0 dBi}]
unconfirmed-table:
  use: portable
  separation: 10 mm
  rules: ised-6
  transmitters: [{name: A, frequency: 8 GHz, power: 2 mW, gain: 0 dBi}]
