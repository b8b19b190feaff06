# Coils of each shape.
format: 1
name: Charging bench
use: mobile
separation: 20 cm
reflection: full
rules: [ised-6, eu, icnirp-2020]
transmitters:
  - {name: Round, frequency: 125 kHz, eirp: 1 uW, coil: {turns: 10, current: 100 mA, size: 40 mm, shape: circular}}
  - {name: Square, frequency: 125 kHz, eirp: 2 uW, coil: {turns: 5, current: 0.2 A, size: 3 cm, shape: square}}
  - {name: Oval, frequency: 125 kHz, eirp: 3 uW, coil: {turns: 8, current: 1 A, size: 2 in, shape: other}}
  - {name: Reader, frequency: 13.56 MHz, field_strength: 60 dBuV/m, measured_at: 30 m}
