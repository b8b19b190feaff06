format: 1
name: A04540 portable radar
model: A04540
fcc_id: IPH-04540
ic: 1792A-04540
applicant: Garmin International, Inc.
description: A portable 24 GHz radar with a 2.4 GHz radio.
notes:
  - This is not the filed document. It is a worked example, recomputed from the public filing (NCEE Labs report
    RFE20221213-20-02A). Neither the maker nor the laboratory has endorsed it.
assumptions:
  - The filing states no separation. 5 mm from the trunk is assumed.
  - The filing says only 24 GHz and 2.4 GHz. The bands 24.0-24.25 GHz and 2402-2480 MHz are assumed.
  - The filing gives no tolerance, so the measured EIRP is taken as the highest.
report:
  number: EXAMPLE-A04540
  date: 2026-12-21
  revisions:
    - {revision: "1", date: 2026-12-21, description: Recomputed from the filing}
rules: [fcc-v06, ised-5]
use: portable
separation: 5 mm
transmitters:
  - name: Radar
    frequency: 24.0-24.25 GHz
    eirp: 59.314 mW
    duty_cycle: 30 %
    gain: 10.55 dBi
    area: 7.74 cm2
    source: EIRP measured; gain and duty cycle from the antenna's description
  - name: 2.4 GHz radio
    frequency: 2402-2480 MHz
    evaluated: 2.32 %
    source: The filing, which gives only this share of the limit
filed:
  - {figure: antenna_power, transmitter: Radar, value: 1.568 mW}
  - {figure: density, transmitter: Radar, value: 0.051 mW/cm2}
  - {figure: ratio, transmitter: Radar, value: 5.1 %}
  - {figure: total, value: 7.4 %, note: "Printed as 2.32 + 5.1."}
