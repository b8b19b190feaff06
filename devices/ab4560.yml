format: 1
name: AB4560 marine radar
model: AB4560
hvin: AB4560
fcc_id: IPH-B4560
ic: 1792A-B4560
applicant: Garmin International, Inc.
description: A 4 kW ship's radar with a choice of two rotating open arrays.
notes:
  - This is not the filed document. It is a worked example, recomputed from the public filing (Rogers Labs report
    221203). Neither the maker nor the laboratory has endorsed it.
assumptions:
  - The filing names no device class. The radar is taken as fixed to the vessel.
  - The filing gives no tolerance, so 4 kW is taken as the highest peak power.
  - The arrays' lengths are taken from their names.
report:
  number: EXAMPLE-AB4560
  date: 2026-12-21
  revisions:
    - {revision: "1", date: 2026-12-21, description: Recomputed from the filing}
rules: [fcc-v06, ised-5]
use: fixed
transmitters:
  - name: Radar
    frequency: 9300-9500 MHz
    power: 4 kW
    duty_cycle: 0.09904 %
    source: The filing's results sheets
    antennas:
      - {name: 4-foot array, gain: 27 dBi, average_gain: 3.99 dBi, length: 4 ft}
      - {name: 6-foot array, gain: 29 dBi, average_gain: 3.85 dBi, length: 6 ft}
filed:
  - {figure: eirp, antenna: 4-foot array, value: 9928.202 mW}
  - {figure: gain, antenna: 4-foot array, value: 1.82 dBd}
  - {figure: erp, antenna: 4-foot array, value: 6023.801 mW}
  - {figure: density, antenna: 4-foot array, at: 20 cm, value: 1.98 mW/cm2}
  - {figure: distance, antenna: 4-foot array, value: 28.1 cm}
  - {figure: distance, antenna: 4-foot array, value: 12 in}
  - {figure: distance, antenna: 4-foot array, tier: occupational, value: 12.6 cm}
  - {figure: distance, antenna: 4-foot array, tier: occupational, value: 6 in}
  - {figure: eirp, antenna: 6-foot array, value: 9613.259 mW}
  - {figure: erp, antenna: 6-foot array, value: 5832.713 mW}
  - {figure: distance, antenna: 6-foot array, value: 27.7 cm}
  - {figure: distance, antenna: 6-foot array, value: 12 in}
  - {figure: distance, antenna: 6-foot array, tier: occupational, value: 6 in}
  - {figure: density, rules: ised-5, antenna: 4-foot array, at: 20 cm, value: 19.75 W/m2}
  - {figure: density, rules: ised-5, antenna: 6-foot array, at: 20 cm, value: 19.12 W/m2}
