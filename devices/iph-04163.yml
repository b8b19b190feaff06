format: 1
name: IPH-04163 compact radar
fcc_id: IPH-04163
applicant: Garmin International, Inc.
description: A 49.43 W pulsed radar with a choice of two rotating linear arrays.
notes:
  - This is not the filed document. It is a worked example, recomputed from the public filing (Timco Engineering report
    TR_2374-21). Neither the maker nor the laboratory has endorsed it.
assumptions:
  - The filing names no device class. The radar is taken as fixed to the vessel.
  - The filing gives the band as both 9300-9500 and 9225-9500 MHz. The first is used; the limit is the same.
  - The filing states no tolerance, so 49.43 W is taken as the highest power.
report:
  number: EXAMPLE-04163
  date: 2026-12-21
  revisions:
    - {revision: "1", date: 2026-12-21, description: Recomputed from the filing}
rules: [fcc-v06]
use: fixed
transmitters:
  - name: Radar
    frequency: 9300-9500 MHz
    power: 49.43 W
    duty_cycle: 11 %
    source: The filing's description and results tables
    antennas:
      - {name: 18-inch array, gain: 21.3 dBi, rotating_beamwidth: 5.2 deg, length: 18 in}
      - {name: 24-inch array, gain: 22.7 dBi, rotating_beamwidth: 3.7 deg, length: 24 in}
filed:
  - {figure: power, antenna: 18-inch array, value: 40.25 dBm, note: "Taken as labelled, the row would give 13.4 cm."}
  - {figure: gain, antenna: 18-inch array, value: 2.9 dBi}
  - {figure: gain, antenna: 24-inch array, value: 2.8 dBi}
  - {figure: eirp, antenna: 18-inch array, value: 10.60 W}
  - {figure: density, antenna: 18-inch array, at: 20 cm, value: 2.109 mW/cm2}
  - {figure: distance, antenna: 18-inch array, value: 29.05 cm}
