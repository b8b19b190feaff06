# Every short form.
format: 1
name: Wrist tag
use: portable
body: limb
separation: 5 mm
rules: fcc-v06
applicant: Cufflink Devices
laboratory: {name: Southlight Laboratory, designations: ZZ0003}
report: R-0415
date: 2025-04-15
logo: logo.svg
notes: Worn on a strap
assumptions: The strap is thin
transmitters:
  - {name: Bluetooth, frequency: 2402-2480 MHz, power: 2.63 dBm, tolerance: 10 %, antenna: Chip, gain: -3.7 dBi}
filed:
  - {figure: power, value: 1.832 mW} # The tolerance was left out.
  - {figure: exclusion, value: 0.6}
  - {figure: limit, value: 7.5}
  - {figure: limit, value: 24 mW}
