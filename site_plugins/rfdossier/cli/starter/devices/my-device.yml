# yaml-language-server: $schema=../device.schema.json
#
# One file describes one product, and its name is the product's id. Every quantity carries its unit.
# See the result at once with: rfdossier assess devices/my-device.yml
format: 1
name: My device
model: MD-1
# fcc_id: ABC-MD1
# ic: 12345-MD1
# hvin: MD-1
# applicant: Your company
# report: {number: RF-001, date: 2026-01-31}
# draft: true                # Shown by mkdocs serve, but never published.

rules: [fcc-2021, ised-6]    # Also fcc-v06, ised-5, eu, icnirp-2020.
use: mobile                  # fixed, mobile (20 cm or more from people) or portable (closer).
# separation: 20 cm          # What the manual promises. Required if portable, otherwise derived when absent.

transmitters:                # Or the path of a CSV or XLSX table with these keys as columns.
  - name: Wi-Fi 2.4 GHz
    radio: Wi-Fi             # The modes of one radio never transmit together.
    frequency: 2412-2462 MHz
    power: 20 dBm            # Conducted. Or: eirp, erp, or field_strength with measured_at.
    tolerance: 1 dB          # Tune-up tolerance, in dB or %.
    duty_cycle: 100 %        # Only what is built into the source.
    loss: 0.5 dB             # Cable and connectors.
    antennas:                # Alternatives: each is assessed.
      - {name: Dipole, gain: 2.5 dBi}
      - {name: Panel, gain: 8 dBi}
  - name: Bluetooth LE
    frequency: 2402-2480 MHz
    power: 8 dBm
    gain: 1.5 dBi            # A single antenna's keys may stand on the transmitter.

# simultaneous: [[Wi-Fi, Bluetooth LE]]   # Groups of radios that transmit together. Default: all at once.
