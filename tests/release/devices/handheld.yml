# Each kind of power and of laboratory result, near the body.
format: 1
name: Survey handheld
use: portable
tier: occupational
separation: 10 mm
reflection: none
rules: [fcc-2021, ised-6, fcc-v06, ised-5, eu, icnirp-2020]
report: {conditions: Held in a jig}
simultaneous: []
transmitters:
  - {name: Beacon, frequency: 2440 MHz, eirp: 0.5 mW, gain: "2,15 dBi"}
  - {name: Telemetry, frequency: 868 MHz, erp: 10 mW}
  - {name: Key, frequency: 433.92 MHz, field_strength: 80 dBuV/m, measured_at: 3 m}
  - {name: Ranging, frequency: 7737-8237 MHz, eirp: -11 dBm, gain: 2 dBi}
  - {name: Gesture, frequency: 60 GHz, power: 2 mW, gain: 5 dBi, area: 2 cm2}
  - {name: Modem, evaluated: 0.85 W/kg}
  - {name: Hotspot, frequency: 5500 MHz, power: 50 mW, evaluated: 30 %}
  - {name: Beam, frequency: 28 GHz, evaluated: 0.4 mW/cm2}
