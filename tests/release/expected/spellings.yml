# Every unit and way of writing a quantity. Each of `same` takes the place of X and must give what the first does;
# `other` must not, which shows that the value counts.

- transmitter: {frequency: 915 MHz, eirp: X}
  other: 2 W
  same: [1 W, 30 dBm, 30dBm, 30 DBM, +30 dBm, 30 dBmW, 0 dBW, 1000 mW, 1000 mw, 0.001 kW, 1e6 uW, 1e6 µW, 1e6 μW,
         1E9 nW, 1 watt, 1 Watts, 1000 milliwatt, 1000 milliwatts, .001 kilowatt, 0.001 kilowatts, "1,000.0 mW",
         "1.000,0 mW", 1 000 mW, 1'000 mW, "1,0 W", "30,000 dBm", 1 W., 1 (W), ３０ ｄＢｍ, "1\u00a0W"]
- transmitter: {frequency: 915 MHz, field_strength: X, measured_at: 3 m}
  other: 2 V/m
  same: [1 V/m, 1000 mV/m, 1e6 uV/m, 1e6 µV/m, 120 dBuV/m, 120 dBµV/m, 120 dB(µV/m), 60 dBmV/m, 0 dBV/m]
- transmitter: {frequency: 915 MHz, power: 1 W, gain: X}
  other: 3 dBi
  same: [-3 dBi, −3 dBi, –3 dBi, -3 dBic, -5.15 dBd, "-5,15 dBd"]
- transmitter: {frequency: 915 MHz, power: 1 W, gain: 0 dBi, loss: X}
  other: 1 dB
  same: [0.5 dB, .5dB, "0,5 db"]
- transmitter: {frequency: 915 MHz, eirp: 1 W, tolerance: X}
  other: 2 dB
  same: [1 dB, +1 dB, ±1 dB, +/-1 dB, -/+1 dB, +-1 dB, + / - 1 dB, +1/-2 dB, -2/+1 dB, +1 dB/-2 dB]
- transmitter: {frequency: 915 MHz, eirp: 1 W, tolerance: X}
  other: 10 %
  same: [900 %, ±900%, 10 dB]
- transmitter: {frequency: X, eirp: 1 W}
  other: 916 MHz
  same: [915 MHz, 915mhz, 915 MHZ, 0.915 GHz, 915000 kHz, 915e6 Hz, 0.000915 THz]
- transmitter: {frequency: X, eirp: 1 W}
  other: 928 MHz
  same: [902-928 MHz, 902–928 MHz, 902 — 928 MHz, 902--928 MHz, 902~928 MHz, 902..928 MHz, 902...928 MHz,
         902 to 928 MHz, 902 à 928 MHz, 902 MHz - 0.928 GHz]
- transmitter: {frequency: 915 MHz, field_strength: 1 V/m, measured_at: X}
  other: 3 m
  same: [304.8 cm, 3048 mm, 3.048 m, 0.003048 km, 120 in, 10 ft, 3048 millimetre, 3048 millimetres, 3048 millimeter,
         3048 millimeters, 304.8 centimetre, 304.8 centimetres, 304.8 centimeter, 304.8 centimeters, 3.048 metre,
         3.048 metres, 3.048 meter, 3.048 meters, 120 inch, 120 inches, 120 in., 120", 120'', 120″, 120 po, 10 foot,
         10 feet, 10', 10′, 10 pi]
- device: {use: portable, separation: 5 mm}
  transmitter: {frequency: 60 GHz, power: 1 W, gain: 5 dBi, area: X}
  other: 2 cm2
  same: [929.0304 cm2, 929.0304 cm², 929.0304 cm^2, 929.0304 sq cm, 92903.04 mm2, 0.09290304 m2, 144 in2, 144 sq in,
         1 ft2, 1 sq ft]
- transmitter: {frequency: 9 GHz, power: 1 W, gain: 25 dBi, rotating_beamwidth: X}
  other: 3 deg
  same: [2 deg, 2°, 2º, 2 degree, 2 degrees]
- transmitter: {frequency: 11 GHz, power: 1 W, gain: 34.5 dBi, diameter: 60 cm, efficiency: X}
  other: 75 %
  same: [65 %, 65%, 0.65, "0,65"]
- transmitter: {frequency: 9 GHz, eirp: 1 kW, pulse: {width: X, rate: 1 kHz}}
  other: 2 us
  same: [1 us, 1 µs, 1 usec, 1000 ns, 1000 nsec, 0.001 ms, 0.001 msec, 1e-6 s]
- transmitter: {frequency: 9 GHz, eirp: 1 kW, pulse: {width: 1 us, rate: X}}
  other: 2 kHz
  same: [1 kHz, 1000 Hz, 1000 pps, 0.001 MHz]
- transmitter: {frequency: 915 MHz, eirp: 10 W, on_air: {transmit: X, receive: 40 min}}
  other: 1 min
  same: [3 min, 3 mins, 3 minute, 3 minutes, 180 s, 180 sec, 180 secs, 180 second, 180 seconds, 0.05 h, 0.05 hr,
         0.05 hour, 0.05 hours]
- device: {use: portable, separation: 10 mm}
  transmitter: {frequency: 125 kHz, eirp: 1 uW, coil: {turns: 10, current: X, size: 40 mm, shape: circular}}
  other: 0.2 A
  same: [0.1 A, 100 mA, 0.1 A rms, 100 mArms]
- device: {use: portable, separation: 5 mm}
  transmitter: {evaluated: X}
  other: 0.9 W/kg
  same: [0.8 W/kg, 0.8 mW/g, 800 mW/kg]
- transmitter: {frequency: 28 GHz, evaluated: X}
  other: 0.5 mW/cm2
  same: [0.4 mW/cm2, 0.4 mW/cm², 4 W/m2, 400 uW/cm2, 400 µW/cm^2]
- device: {use: X}
  transmitter: {frequency: 915 MHz, eirp: 10 W, on_air: 10 %}
  other: mobile
  same: [fixed, Fixed, FIXED]
