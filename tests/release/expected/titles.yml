# Every title that a column could have. Each in turn heads the `cell`, beside the other columns of the `row`, and must
# give what the first does.

- row: {Frequency: 915 MHz, EIRP: 1 W}
  cell: Link
  titles: [Name, NAME, Transmitter, Transmitter name, Mode, Mode name, Operating mode, Operation mode, Test mode,
           Modulation, Technology, Mode/Band, Band/Mode, Mode band, Band mode]
- row: {Frequency: 915 MHz, EIRP: 1 W}
  cell: Link
  titles: [Radio, Radio name]
- row: {Name: Link, EIRP: 1 W}
  cell: 902-928 MHz
  titles: [Frequency, Freq., Frequencies, Frequency range, Freq range, Operating frequency, TX frequency, Band,
           Band name, Frequency band, Freq band, Operating band]
- row: {Name: Link, EIRP: 1 W, Max frequency: 928 MHz}
  cell: 902 MHz
  titles: [Min frequency, Low frequency, Lower frequency, Start frequency, Frequency min, Frequency low, Fmin]
- row: {Name: Link, EIRP: 1 W, Min frequency: 30 MHz}
  cell: 35 MHz
  titles: [Max frequency, High frequency, Upper frequency, Stop frequency, Frequency max, Frequency high, Fmax]
- row: &radiated {Name: Link, Frequency: 915 MHz, EIRP: 1 W}
  cell: 7
  titles: [Channel, Ch., Channel no., Channel number, No., Item, "#", Anything (ignore)]
- row: &no-power {Name: Link, Frequency: 915 MHz, Gain: 3 dBi}
  cell: 20 dBm
  titles: [Power, Conducted, Conducted power, Power conducted, Target power, Nominal power, Rated power, Transmit power,
           Measured power, Max. power, Maximum peak output power, RF power, TX power, Power (W), Tune-up, Tune-up power,
           Power + tolerance, Tune-up limit, Tune-up conducted power, Conducted tune-up power]
- row: *no-power
  cell: 20
  titles: [Power (dBm), "Power [dBm]", "Power {dBm}", power_dbm, Power/dBm, Power in dBm, "Power, dBm", "Power: dBm",
           Power* (dBm), dBm power, Power（dBm）]
- row: *no-power
  cell: 20 dBm
  titles: [EIRP, E.I.R.P., EIRP power, Power EIRP]
- row: *no-power
  cell: 20 dBm
  titles: [ERP, ERP power, Power ERP]
- row: {Name: Link, Frequency: 915 MHz, field_strength: 90 dBuV/m}
  cell: 3 m
  titles: [Measured at, measured_at, Measurement distance]
- row: *radiated
  cell: 2
  titles: [Tolerance (dB), Tol. (dB), Tune-up tolerance (dB), Power tolerance (dB), Tolerance (±dB), Tolerance ± (dB),
           Tolerance +/- (dB), Tune-up (dB)]
- row: *radiated
  cell: 20
  titles: [Tolerance (%), Tune-up (%)]
- row: *radiated
  cell: 20 %
  titles: [Duty cycle, duty_cycle, Duty, Duty factor]
- row: {Name: Link, Frequency: 9 GHz, EIRP: 1 kW, pulse.width: 1 us}
  cell: 1 kHz
  titles: [Pulse rate, pulse.rate, PRF, Pulse repetition frequency, Pulse repetition rate]
- row: &conducted {Name: Link, Frequency: 11 GHz, Power: 1 W, Gain: 34.5 dBi}
  cell: 2 dB
  titles: [Loss, Cable loss, Feeder loss, Feed line loss, Line loss]
- row: *radiated
  cell: 3 m
  titles: [Separation, Separation distance]
- row: *conducted
  cell: Whip
  titles: [Antenna, Ant., Antenna name, Antenna type, Antenna model]
- row: {Name: Link, Frequency: 915 MHz, Power: 1 W}
  cell: 3
  titles: [Gain (dBi), Antenna gain (dBi), Ant. gain (dBi), Gain of antenna (dBi), Peak gain (dBi), Antenna (dBi)]
- row: *conducted
  cell: 60 cm
  titles: [Diameter, Antenna diameter, Dish diameter]
- row: *conducted
  cell: 60 cm
  titles: [Length, Antenna length]
- row: {Name: Link, Frequency: 60 GHz, Power: 1 mW, Gain: 5 dBi}
  device: {use: portable, separation: 5 mm}
  cell: 8 cm2
  titles: [Area, Antenna area]
