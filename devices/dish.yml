format: 1
name: Ku-band earth station
model: KU-120
applicant: Example Satellite Services
description: A 1.2 m dish, judged by the aperture model.
notes:
  - An invented device under the rules in force. Its size, power, gain and efficiency are those of a published radiation
    study (FCC file SES-LIC-20180501-00417).
report:
  number: EXAMPLE-KU120
  date: 2026-12-21
use: fixed
transmitters:
  - name: Uplink
    frequency: 14.25 GHz
    power: 87.10 W
    antenna: 1.2 m dish
    gain: 43.2 dBi
    diameter: 1.2 m
    efficiency: 65 %
    feed_diameter: 7 cm
    height: 1.6 m
    elevation: 20 deg
