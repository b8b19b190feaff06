# The keys of a single antenna, standing on its transmitter.
format: 1
name: Apron scanner à grande portée
use: fixed
rules: [fcc-2021, eu, icnirp-2020]
transmitters:
  - name: Sweep
    frequency: 9.4 GHz
    power: 1 kW
    pulse: {width: 2 us, rate: 500 Hz}
    antenna: Slot
    gain: 25 dBi
    rotating_beamwidth: 3.6 deg
    length: 60 cm
  - {name: Guard, frequency: 3 GHz, power: 1 W, gain: 20 dBi, average_gain: 5 dBi}
  - {name: Relay, frequency: 11 GHz, power: 1 W, gain: 34.5 dBi, diameter: 60 cm, efficiency: 0.6}
