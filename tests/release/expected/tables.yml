# Each file of tables/, and the workbook that the test builds, with the transmitters that it stands for.

every-column.csv:
  - {name: Link, radio: link, frequency: 915 MHz, power: 1 W, tolerance: 1 dB, duty_cycle: 50 %, loss: 2 dB,
     on_air: 40 %, separation: 3 m, antenna: Whip, gain: 3 dBi, length: 30 cm}
  - {name: Voice, radio: link, frequency: 450 MHz, erp: 5 W, tolerance: 10 %, on_air: {transmit: 2 min, receive: 3 min}}
  - {name: Radar, radio: radar, frequency: 9.4 GHz, power: 4 kW, tolerance: 1 dB, pulse: {width: 1 us, rate: 1 kHz},
     antenna: Array, gain: 27 dBi, rotating_beamwidth: 1.8 deg}
  - {name: Guard, radio: radar, frequency: 3 GHz, power: 1 W, tolerance: 1 dB, antenna: Radome, gain: 20 dBi,
     average_gain: 5 dBi}
  - {name: Uplink, radio: uplink, frequency: 14.25 GHz, power: 2 W, tolerance: 1 dB, antenna: Dish, gain: 43.2 dBi,
     diameter: 1.2 m, efficiency: 65 %}
  - {name: Gesture, radio: gesture, frequency: 60 GHz, eirp: 10 mW, tolerance: 1 dB, antenna: Patch, gain: 5 dBi,
     area: 2 cm2}
  - {name: Pad, radio: pad, frequency: 125 kHz, field_strength: 40 dBuV/m, measured_at: 3 m, tolerance: 1 dB,
     coil: {turns: 10, current: 100 mA, size: 40 mm, shape: circular}}
  - {name: Beam, radio: beam, frequency: 28 GHz, tolerance: 1 dB, evaluated: 0.4 mW/cm2}

report.csv:
  - {name: Cellular, frequency: 699-716 MHz, power: 23 dBm, tolerance: 2 dB,
     antennas: [{name: Whip, gain: 3 dBi}, {name: Panel, gain: 4 dBd}]}
  - {name: 802.11b (channel 1), radio: 802.11b, frequency: 2412 MHz, power: 17 dBm, tolerance: 1.5 dB, antenna: Chip,
     gain: 2 dBi}
  - {name: 802.11b (channel 11), radio: 802.11b, frequency: 2462 MHz, power: 40 mW, tolerance: 1.5 dB, antenna: Chip,
     gain: 2 dBi}

semicolons.csv:
  - {name: Réseau, frequency: 2400-2483.5 MHz, power: 17.5 dBm, tolerance: 1.5 dB, gain: 2.15 dBi}

bands.tsv:
  - {name: QPSK LTE B12, frequency: 699-716 MHz, power: 22 dBm, tolerance: 1 dB, gain: 3 dBi}
  - {name: FSK, frequency: 902-928 MHz, power: 20 dBm, gain: 2 dBi}

tune-up.txt:
  - {name: Above 2.4 GHz, frequency: 2437 MHz, power: 20 dBm, gain: 2 dBi}
  - {name: Equal 5 GHz, frequency: 5500 MHz, power: 17 dBm, tolerance: 1 dB, gain: 2 dBi}
  - {name: Alone 6 GHz, frequency: 6500 MHz, power: 15 dBm, tolerance: 1 dB, gain: 2 dBi}

radios.csv:
  - {name: Thread, frequency: 2440 MHz, eirp: 8 dBm, tolerance: 1 dB}
  - {name: Sub-gigahertz, frequency: 868 MHz, eirp: 14 dBm, tolerance: 2 dB}

workbook:
  - {name: Cellular, frequency: 699-716 MHz, power: 23 dBm, duty_cycle: 25 %,
     antennas: [{name: Whip, gain: 3 dBi}, {name: Panel, gain: 6 dBi}]}
  - {name: Thread, frequency: 2440 MHz, eirp: 8 mW}
