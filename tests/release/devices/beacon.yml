# Low enough in frequency for the limits on instantaneous fields.
format: 1
name: Coastal beacon
use: fixed
rules: [ised-6, eu, icnirp-2020]
transmitters:
  - {name: Medium wave, frequency: 1 MHz, power: 100 W, duty_cycle: 10 %, gain: 0 dBi}
  - {name: Short wave, frequency: 5 MHz, power: 100 W, gain: 0 dBi}
