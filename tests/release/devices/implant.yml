format: 1
name: Implanted logger
use: portable
body: implant
separation: 0 mm
draft: true
transmitters:
  - {name: Telemetry, frequency: 402-405 MHz, power: 25 µW, antennas: [{gain: -15 dBi}]}
