# Every key of a device in its long form.
format: 1
name: Harbour mast
use: fixed
tier: public
body: trunk
rules: [fcc-2021, ised-6]
separation: 50 m
reflection: ground
antenna_spacing: 37 cm
draft: false
model: 04540
serial: SN-7731
fcc_id: EXAMPLE-HM1
ic: 00000-HM1
hvin: HW-C3
fvin: FW-9.10
pmn: Mastline
hmn: NO
description: |
  Three radios on one pole.
  It stands on a quay.
notes: [Painted grey, Sold with a bracket]
assumptions: [The feeder is dry, The pole is upright]
applicant:
  name: Quayside Radio
  address: 12 Capstan Row
  contact: Ada Marlin
  designations: [Grantee QX7]
laboratory:
  name: Northlight Laboratory
  address: 3 Anechoic Lane
  contact: Ben Probe
  designations: [XX0001, CAB YY0002]
report:
  number: R-2207
  date: 14 March 2025
  logo: logo.svg
  revisions:
    - {revision: Rev-A, date: 2025-01-09, description: First issue}
    - {revision: Rev-B}
  equipment:
    - {name: Power meter, maker: Wattworks, model: PM-88, serial: PM-SN-42, calibration: Due in spring}
  conditions: [Still air, Mains at nominal]
transmitters:
  - &link
    name: Link low
    radio: link
    frequency: 902-928 MHz
    power: 1 W
    tolerance: 1 dB
    duty_cycle: 50 %
    loss: 2 dB
    on_air: {transmit: 2 min, receive: 3 min}
    source: Bench log 17
    antennas:
      - {name: Whip, gain: 3 dBi, length: 30 cm, source: Whip data sheet}
      - {name: Yagi, gain: 7.85 dBd}
  - <<: *link
    name: Link high
    frequency: 2450 MHz
    on_air: 40 %
  - name: Radar
    frequency: 9.3-9.5 GHz
    power: 4 kW
    pulse: {width: 1 µs, rate: 1 kHz}
    antennas:
      - {name: Open array, gain: 27 dBi, rotating_beamwidth: 1.8°, length: 4 ft}
      - {name: Radome, gain: 24 dBi, average_gain: 6 dBi}
  - name: Uplink
    frequency: 14.25 GHz
    power: 2 W
    separation: 60 m
    antennas:
      - {name: Dish, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 %}
simultaneous: [[link, Radar], [Uplink]]
filed:
  - {figure: power, value: 1258.9 mW, transmitter: Link low, antenna: Whip, note: From the old report}
  - {figure: antenna_power, value: 0.40 W, transmitter: Link low, antenna: Whip}
  - {figure: eirp, value: 36.0 dBm, transmitter: Link low, antenna: Yagi}
  - {figure: erp, value: 2.42 W, transmitter: Link low, antenna: Yagi}
  - {figure: gain, value: 43.2 dBi, transmitter: Uplink}
  - {figure: gain, value: 7.85 dBd, transmitter: Link low, antenna: Yagi}
  - {figure: density, value: 0.2 mW/cm2, transmitter: Uplink, at: 40 m}
  - {figure: density, value: 2 W/m2, transmitter: Uplink, rules: ised-6, tier: occupational}
  - {figure: distance, value: 900 mm, transmitter: Uplink}
  - {figure: distance, value: 90 cm, transmitter: Uplink}
  - {figure: distance, value: 0.9 m, transmitter: Uplink}
  - {figure: distance, value: 35 in, transmitter: Uplink}
  - {figure: distance, value: 3 ft, transmitter: Uplink}
  - {figure: limit, value: 1.0 mW/cm2, transmitter: Uplink}
  - {figure: ratio, value: 20 %, transmitter: Uplink}
  - {figure: total, value: 25 %}
