# Every code of a `DeviceError`'s problems. The keys replace those of a sound device, or of its one transmitter.

missing-unit: {transmitter: {eirp: 4}, path: [transmitters, 0, eirp]}
unknown-unit: {transmitter: {eirp: 4 kg}, path: [transmitters, 0, eirp]}
ambiguous-unit: {transmitter: {eirp: 100 MW}, path: [transmitters, 0, eirp]}
bad-number: {transmitter: {eirp: plenty}, path: [transmitters, 0, eirp]}
ambiguous-number: {transmitter: {eirp: "1,500 W"}, path: [transmitters, 0, eirp]}
out-of-range: {transmitter: {duty_cycle: 120 %}, path: [transmitters, 0, duty_cycle]}
reversed-band: {transmitter: {frequency: 928-902 MHz}, path: [transmitters, 0, frequency]}
unknown-key: {transmitter: {tolerence: 1 dB}, path: [transmitters, 0, tolerence]}
missing-key: {device: {use: portable}, path: [separation]}
conflict: {device: {body: limb}, path: [body]}
duplicate: {device: {rules: [eu, eu]}, path: [rules, 1]}
empty: {device: {name: ""}, path: [name]}
wrong-type: {device: {name: [A, B]}, path: [name]}
bad-text: {device: {name: "A\0"}, path: [name]}
too-large:
  transmitter: {eirp: 1.00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 W}
  path: [transmitters, 0, eirp]
unknown-choice: {device: {tier: pets}, path: [tier]}
unknown-name: {device: {simultaneous: [[Nobody]]}, path: [simultaneous, 0, 0]}
bad-date: {device: {date: soon}, path: [date]}
ambiguous-date: {device: {date: 03/04/2023}, path: [date]}
newer-format: {device: {format: 999}, path: [format]}
unread-table: {device: {transmitters: modes.csv}, path: [transmitters]}
