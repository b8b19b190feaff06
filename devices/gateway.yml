format: 1
name: Dock gateway
model: DG-2
hvin: DG-2
fcc_id: EXAMPLE-DG2
ic: 00000-DG2
applicant: Example Marine Networks
laboratory:
  name: Example RF Laboratory
  designations: [FCC designation US0000, ISED CAB identifier US0000]
description: A mains-powered gateway with cellular, LoRa, Wi-Fi and Bluetooth radios.
notes:
  - An invented device that shows the default rules. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-DG2
  date: 2026-12-21
  conditions: [Conducted powers at 22 °C and 40 % relative humidity]
  revisions:
    - {revision: "1", date: 2026-12-21, description: First issue}
use: mobile
separation: 35 cm
transmitters:
  - name: LTE band 12
    radio: Cellular
    band: LTE B12
    power: 23 dBm
    tolerance: 2 dB
    loss: 0.5 dB
    antennas:
      - {name: Whip, gain: 3 dBi}
      - {name: Panel, gain: 4 dBd}
  - name: LTE band 4
    radio: Cellular
    band: LTE B4
    power: 23 dBm
    tolerance: 2 dB
    loss: 0.8 dB
    antennas:
      - {name: Whip, gain: 3.5 dBi}
      - {name: Panel, gain: 5.5 dBi}
  - name: LoRa
    frequency: 902-928 MHz
    power: 27 dBm
    tolerance: 1 dB
    duty_cycle: 40 %
    loss: 1 dB
    antennas:
      - {name: Stub, gain: 2 dBi}
      - {name: Collinear, gain: 8 dBi}
  - {name: Wi-Fi, frequency: 2412-2462 MHz, power: 20 dBm, tolerance: 1.5 dB, gain: 3 dBi}
  - {name: Bluetooth, frequency: 2402-2480 MHz, power: 8 dBm, tolerance: 1 dB, gain: 1.5 dBi}
simultaneous:
  - [Cellular, LoRa, Wi-Fi]
  - [Cellular, LoRa, Bluetooth]
