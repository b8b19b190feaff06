format: 1
name: Push-to-talk mobile radio
description: A vehicle radio for trained users, who key it by hand.
notes:
  - This is not the filed document. It is a worked example, recomputed from an excerpt of a public filing (UltraTech
    file ICOM-162F90). Neither the maker nor the laboratory has endorsed it.
assumptions:
  - The excerpt names no frequency. Its limit and its push-to-talk credit fit occupational exposure at 30-300 MHz, so
    136-174 MHz, mobile use and occupational exposure are assumed.
  - The excerpt predates KDB 447498 v06, whose mobile calculation is the same.
  - The excerpt gives no tolerance, so the measured power is taken as the highest.
report:
  number: EXAMPLE-162F90
  date: 2026-12-21
  revisions:
    - {revision: "1", date: 2026-12-21, description: Recomputed from the filing}
  equipment:
    - {name: Spectrum analyser, maker: Rohde & Schwarz, model: FSEK30, serial: "100077"}
    - {name: Amplifier, maker: Hewlett Packard, model: 8449B, serial: 3008A00769}
rules: [fcc-v06]
use: mobile
tier: occupational
separation: 48 cm
transmitters:
  - name: VHF
    frequency: 136-174 MHz
    power: 47.29 dBm
    on_air: 50 %
    gain: 0 dBi
    source: Power measured, gain as the maker suggests
filed:
  - {figure: power, value: 47.29 dBm}
  - {figure: limit, value: 1.0 mW/cm2}
  - {figure: distance, value: 46.2 cm}
