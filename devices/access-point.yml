format: 1
name: Marina access point
model: AP-4
hvin: AP-4
fcc_id: EXAMPLE-AP4
ic: 00000-AP4
applicant: Example Marine Networks
description: A ceiling-mounted access point with two chains at 2.4 GHz and four at 5 GHz.
notes:
  - An invented device under the rules in force. The names, identifiers and figures are not real.
report:
  number: EXAMPLE-AP4
  date: 2026-12-21
use: mobile
transmitters:
  - name: Wi-Fi 2.4 GHz
    band: Wi-Fi 2.4 GHz
    modulation: DSSS, OFDM
    tolerance: 1 dB
    antenna: Built-in array
    chains:
      - {name: Chain 0, power: 21.5 dBm, gain: 3.1 dBi}
      - {name: Chain 1, power: 21 dBm, gain: 3.6 dBi}
  - &five
    name: U-NII-1, beamforming
    radio: Wi-Fi 5 GHz
    band: U-NII-1
    modulation: OFDM, OFDMA
    power: 17 dBm
    tolerance: 1 dB
    chains: 4
    antenna: Built-in array
    gain: 5 dBi
  - {<<: *five, name: "U-NII-3, beamforming", band: U-NII-3, power: 17.5 dBm}
  - {<<: *five, name: "U-NII-3, four streams", band: U-NII-3, power: 22 dBm, streams: 4}
