format: 1
name: A04600 limb-worn device
model: A04600
fcc_id: IPH-04600
ic: 1792A-04600
applicant: Garmin International, Inc.
description: A device worn on a limb, with Bluetooth and NFC.
notes:
  - This is not the filed document. It is a worked example, recomputed from the public filing (NCEE Labs report
    RFE20221116-20-01). Neither the maker nor the laboratory has endorsed it.
assumptions:
  - The filing says under 5 mm. These rule sets treat that as 5 mm.
  - The filing does not state the distance of its field-strength reading. Its conversion implies 3 m.
report:
  number: EXAMPLE-A04600
  date: 2026-12-21
  revisions:
    - {revision: "1", date: 2026-12-21, description: Recomputed from the filing}
# The filing is under KDB 447498 and RSS-102 Issue 5; Issue 6 is added for comparison. Under fcc-2021 each radio passes
# alone, but together they need an evaluated term for NFC.
rules: [fcc-v06, ised-5, ised-6]
use: portable
body: limb
separation: 5 mm
transmitters:
  - name: Bluetooth
    frequency: 2402-2480 MHz
    power: 2.63 dBm
    tolerance: 10 %
    gain: -3.7 dBi
    source: Power from the EMC report; gain declared by the maker
  - name: NFC
    frequency: 13.56 MHz
    field_strength: 62.5 dBuV/m
    measured_at: 3 m
    tolerance: 10 %
    source: Field strength from the EMC report
filed:
  - {figure: power, transmitter: Bluetooth, value: 1.947 mW}
  - {figure: power, transmitter: NFC, value: 0.000251 mW}
  - {figure: exclusion, transmitter: Bluetooth, value: 0.63}
  - {figure: exclusion, transmitter: NFC, value: 0.07, note: "The filing's own inputs give 0.023."}
  - {figure: limit, rules: ised-5, transmitter: Bluetooth, value: 2 mW, note: "The right power, 2.016 mW, is above it."}
