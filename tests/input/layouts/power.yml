# Ways in which a table could lose power. Each gives the safer reading, and a finding where there is doubt.

an empty tolerance:
  table: |
    Mode,Frequency (MHz),Target (dBm),Tol. (dB),Gain (dBi)
    A,1850,23,2,3
    B,700,22,,3
    C,900,21,-,3
    D,950,20,,3
  gives: [[A, 1850, 25, 28], [B, 700, 24, 27], [C, 900, 21, 24], [D, 950, 20, 23]]
  findings: [table-blank]

a tolerance in the middle of its rows:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Tolerance (dB)
    A,1850,23,
    B,700,22,2
  gives: [[A, 1850, 25, 25], [B, 700, 24, 24]]
  findings: [table-blank]

an empty tune-up power:
  table: |
    Mode,Frequency (MHz),Measured (dBm),Tune-up limit (dBm),Gain (dBi)
    A,1850,22.8,24,3
    B,700,22.6,,3
    C,900,24.5,,3
  gives: [[A, 1850, 24, 27], [B, 700, 24, 27], [C, 900, 24.5, 27.5]]
  findings: [table-blank, table-disagreement]

an empty cell below a target and its tolerance:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),Tune-up tolerance (dBm),Gain (dBi)
    A,1850,22.8,23±1,3
    B,700,22.6,,3
  gives: [[A, 1850, 24, 27], [B, 700, 24, 27]]
  findings: [table-blank]

an empty cell below a power with its tolerance:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    LTE B2,1850,23 ± 2,3
    LTE B12,700,,
  gives: [[LTE B2, 1850, 25, 28], [LTE B12, 700, 25, 28]]
  findings: [table-blank]

an empty power of another radio is an oversight:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    BLE,2440,5,3
    LTE B12,700,,3
  error: ["line 3, column C", no power]

an empty duty cycle or loss earns nothing:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Duty cycle (%),Cable loss (dB)
    A,1850,30,3,10,1
    B,700,30,3,,
  gives: [[A, 1850, 20, 22], [B, 700, 30, 33]]
  findings: [table-blank]

an empty gain below a negative one, beside an EIRP:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Gain (dBi)
    A,2402,0,-4
    B,2440,0,
  gives: [[A, 2402, 4, 0], [B, 2440, 4, 0]]
  findings: [table-blank]

a row with no name continues the one above:
  table: |
    Mode,Frequency (MHz),Power (dBm),Duty cycle (%),Antenna,Gain (dBi)
    Link,915,30,10,Whip,2
    ,,,,Yagi,9
  gives: [[Link, 915, 20, 22], [Link, 915, 20, 29]]
  findings: [table-blank]

an empty radio adds to the others:
  table: |
    Radio,Mode,Frequency (MHz),EIRP (dBm)
    WWAN,A,1850,23
    ,B,700,23
  gives: [[A, 1850, 23, 23], [B, 700, 23, 23]]
  findings: [table-blank]

an empty radio stays in its group:
  device: {simultaneous: [[WWAN, WLAN]]}
  table: |
    Radio,Mode,Frequency (MHz),EIRP (dBm)
    WLAN,C,2437,20
    WWAN,A,1850,23
    ,B,700,23
  gives: [[C, 2437, 20, 20], [A, 1850, 23, 23], [B, 700, 23, 23]]
  radios: 2
  findings: [table-blank]

ditto marks:
  table: |
    Mode,Radio,Frequency (MHz),Power (dBm),Gain (dBi)
    A,One,1850,23,3
    B,〃,700,"""",同上
    C,Two,900,20,1
    D,〃,same as above,21,ditto
  gives: [[A, 1850, 23, 26], [B, 700, 23, 26], [C, 900, 20, 21], [D, 900, 21, 22]]
  radios: 2
  findings: [table-blank]

a ditto mark in the first row:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Tolerance (dB)
    A,1850,23,〃
  error: ["line 2, column D", no value above]

a tolerance in a remark of one row:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Remarks
    A,1850,23,tolerance +1.5 dB
    B,700,23,checked
  gives: [[A, 1850, 24.5, 24.5], [B, 700, 23, 23]]
  findings: [table-tolerance]

a tolerance in a heading:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    Cellular (±2 dB),,
    A,1850,23
    Others,,
    B,700,23
  gives: [[A, 1850, 25, 25], [B, 700, 23, 23]]
  findings: [table-tolerance]

a tolerance in a column's title:
  table: |
    Mode,Frequency (MHz),Power (dBm) ±1.5 dB,Gain (dBi)
    A,1850,23,0
  gives: [[A, 1850, 24.5, 24.5]]

a tolerance as a label and a value:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,1850,23
    Tolerance (dB),2,
  gives: [[A, 1850, 25, 25]]
  findings: [table-tolerance]

a note with more tolerance than the column:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Tolerance (dB)
    A,1850,23,1
    B,700,23,3
    # Production tolerance is 2 dB
  gives: [[A, 1850, 25, 25], [B, 700, 26, 26]]
  findings: [table-tolerance]

a tune-up power in a note:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,1850,23,0
    # Maximum tune-up power: 25 dBm
  gives: [[A, 1850, 25, 25]]
  findings: [table-tolerance]

a target and its tolerance in a note:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,1850,22,0
    # Tune-up: 23±2 dBm
  gives: [[A, 1850, 25, 25]]
  findings: [table-tolerance]

more gain in a note:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,23,3
    Note: directional gain = 3 dBi + 10log(2) = 6.01 dBi
  gives: [[A, 2437, 23, 29.01]]
  findings: [table-assumption]

a level in a note that no key takes:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,2437,23
    # The optional Zigbee board gives 18 dBm
  gives: [[A, 2437, 23, 23]]
  findings: [table-unused]

fractions under a percent sign:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle (%)
    A,450,40,0.1
    B,460,40,1
    C,470,40,0.1 %
  gives: [[A, 450, 30, 30], [B, 460, 40, 40], [C, 470, 10, 10]]
  findings: [table-duty]

a small percentage among larger ones:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle (%)
    A,450,40,0.1
    B,460,40,10
  gives: [[A, 450, 10, 10], [B, 460, 30, 30]]
  findings: [table-duty]

duty cycles as people write them:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle
    A,850,30,1:8
    B,860,30,1/4
    C,870,30,-10 dB
  gives: [[A, 850, 20.97, 20.97], [B, 860, 23.98, 23.98], [C, 870, 20, 20]]

a bare 8 could be a crest factor:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle
    A,850,30,8
  error: ["line 2, column D", no unit]

a time-averaged power takes no duty cycle again:
  table: |
    Mode,Frequency (MHz),Time-averaged power (dBm),Duty cycle (%),Gain (dBi)
    A,850,24,12.5,0
  gives: [[A, 850, 24, 24]]

burst and frame powers:
  table: |
    Mode,Frequency (MHz),Burst power (dBm),Duty cycle (%),Frame average power (dBm),Gain (dBi)
    A,850,33,12.5,23.97,0
    B,860,33,12.5,27,0
  gives: [[A, 850, 23.97, 23.97], [B, 860, 27, 27]]

an average power beside a duty cycle:
  table: |
    Mode,Frequency (MHz),Average power (dBm),Duty cycle (%),Gain (dBi)
    A,850,30,10,0
  gives: [[A, 850, 20, 20]]
  findings: [table-duty]

a power at the antenna, or a net gain, takes no loss again:
  table: |
    Mode,Frequency (MHz),Power at antenna (dBm),Cable loss (dB),Gain (dBi)
    A,850,30,2,3

    Mode,Frequency (MHz),Power (dBm),Cable loss (dB),Gain incl. cable loss (dBi)
    B,860,30,2,3
  gives: [[A, 850, 30, 33], [B, 860, 30, 33]]

two units that disagree:
  table: |
    Mode,Frequency (MHz),Power (dBm),Power (mW),Gain (dBi),Gain (numeric)
    A,850,18,100,3,2.0
    B,860,20,63.1,3,4
  gives: [[A, 850, 20, 23], [B, 860, 20, 26.02]]
  findings: [table-disagreement]

an EIRP that disagrees:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),EIRP (dBm)
    A,850,20,3,26
    B,860,20,3,20
  gives: [[A, 850, 23, 26], [B, 860, 20, 23]]
  findings: [table-disagreement]
  differ: {eirp: 1}

an ERP that disagrees:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),ERP (dBm)
    A,850,20,3,23
  gives: [[A, 850, 22.15, 25.15]]
  findings: [table-disagreement]

power and EIRP give the gain:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),EIRP (dBm),Tolerance (dB)
    A,850,20,17,1
  gives: [[A, 850, 21, 18]]

a power that is only called radiated:
  table: |
    Mode,Frequency (MHz),Radiated power (dBm)
    A,850,20
  gives: [[A, 850, 22.15, 22.15]]
  findings: [table-assumption]

peak beside average:
  table: |
    Mode,Frequency (MHz),Average power (dBm),Peak power (dBm),Gain (dBi)
    A,2437,17,20,0
  gives: [[A, 2437, 20, 20]]

measured, target, tolerance and maximum:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Target power (dBm),Tolerance ±(dB),Max. power (dBm),Gain (dBi)
    A,2437,17.4,17,1,18,0
    B,2440,18.6,17,1,18,0
  gives: [[A, 2437, 18, 18], [B, 2440, 18.6, 18.6]]
  findings: [table-disagreement]

tune-up as people write it:
  table: |
    Mode,Frequency (MHz),Tune-up (dBm),Gain (dBi)
    A,2402,16~18,0
    B,2410,17 (±1),0
    C,2420,17 +1/-2,0
    D,2430,-5 ± 1,0
    E,2440,100 mW ± 10 %,0
    F,2450,≤ 18,0
    G,2460,-3~-1,0
    H,2470,17 dBm (+/- 1 dB),0
    I,2480,17+1,0
  gives: [[A, 2402, 18, 18], [B, 2410, 18, 18], [C, 2420, 18, 18], [D, 2430, -4, -4], [E, 2440, 20.41, 20.41],
          [F, 2450, 18, 18], [G, 2460, -1, -1], [H, 2470, 18, 18], [I, 2480, 18, 18]]

a tolerance under dBm:
  table: |
    Mode,Frequency (MHz),Power (dBm),Tune-up tolerance (dBm),Gain (dBi)
    A,2402,20,1,0
    B,2410,20,21,0
  gives: [[A, 2402, 21, 21], [B, 2410, 21, 21]]
  findings: [table-tolerance]

a beamforming gain:
  table: |
    Mode,Frequency (MHz),Total power (dBm),Antenna gain (dBi),Beamforming gain (dB)
    A,5180,20,4,3
  gives: [[A, 5180, 20, 27]]

an amplifier is not understood:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Amplifier gain (dB)
    A,5180,20,4,10
  error: ["line 1, column E", work it into that column first]

a column of words that could be about power:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Booster fitted
    A,5180,20,4,yes
  error: ["line 1, column E", Unknown column]

a column of words that could name two radios:
  table: |
    Board,Mode,Frequency (MHz),EIRP (dBm)
    Left,Link,2437,20
    Right,Link,2437,21
  gives: [[Link (Left), 2437, 20, 20], [Link (Right), 2437, 21, 21]]
  findings: [table-assumption]

a total that is more than its rows:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,20,0
    B,2440,20,0
    Total,,26,
  error: ["line 4, column C", more than the rows above]

a name with a plus sign is no total:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Ratio
    BLE,2402-2480,5,0,
    BR+EDR,,10,0,
  gives: [[BLE, 2402-2480, 5, 5], [BR+EDR, 2402-2480, 10, 10]]
  findings: [table-blank]

a second table with other units:
  table: |
    Mode,Frequency,EIRP
    ,MHz,mW
    A,2437,20
    Mode,Frequency,EIRP
    ,MHz,dBm
    B,2440,20
  gives: [[A, 2437, 13.01, 13.01], [B, 2440, 20, 20]]

an amplitude-modulated carrier:
  table: |
    Name,Frequency (MHz),Carrier power (W),Modulation,Modulation depth (%),Gain (dBi)
    Voice,120,10,AM,100,0
  gives: [[Voice, 120, 41.76, 41.76]]

an empty target beside a measured power:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Target power (dBm),Tolerance (dB),Gain (dBi)
    A,1850,22.8,23,1,0
    B,700,21,,,0
  gives: [[A, 1850, 24, 24], [B, 700, 24, 24]]
  findings: [table-blank]

an empty maximum beside a measured power:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Max. power (dBm),Gain (dBi)
    A,1850,22.8,24,0
    B,700,21,,0
  gives: [[A, 1850, 24, 24], [B, 700, 24, 24]]
  findings: [table-blank]

an empty tune-up EIRP:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Tune-up EIRP (dBm)
    A,1850,22.8,24
    B,700,21,
  gives: [[A, 1850, 24, 24], [B, 700, 24, 24]]
  findings: [table-blank]

a name with all else merged:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    802.11b,2412-2462,20
    802.11g,,
  gives: [[802.11b, 2412-2462, 20, 20], [802.11g, 2412-2462, 20, 20]]
  findings: [table-blank]

a tolerance in a name, or in remarks that are marked to be ignored:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Remarks (ignore)
    A (+2 dB),1850,23,
    B,700,23,tolerance 1 dB
  gives: [[A (+2 dB), 1850, 25, 25], [B, 700, 24, 24]]
  findings: [table-tolerance]

an average EIRP takes no duty cycle again:
  table: |
    Mode,Frequency (MHz),Average EIRP (dBm),Duty cycle (%),Tilt (°)
    A,900,20,10,2
  gives: [[A, 900, 20, 20]]

a second row with no results is no repeat:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Density at 20 cm (mW/cm2),Limit (mW/cm2)
    Link,2437,20,0.04,1
    Link,2437,20,,
  error: ["line 3, column A", given twice]

headings that name equipment beside a rule set:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    Module A (FCC),,
    Link,2437,20
    Module B (FCC),,
    Link,2437,21
  gives: [[Link (Module A), 2437, 20, 20], [Link (Module B), 2437, 21, 21]]
  findings: [table-assumption]

the same mode with another power in a second table:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    Link,2437,20
    Mode,Frequency (MHz),EIRP (mW)
    Link,2437,200
  gives: [[Link (row 2), 2437, 20, 20], [Link (row 4), 2437, 23.01, 23.01]]
  findings: [table-assumption]

a total EIRP that is more than its rows:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,2437,20
    B,2437,20
    Total,,26
  error: ["line 4, column C", more than the rows above]

a summary with no power:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,2437,20

    Mode,Ratio,Limit
    Other module,0.9,1
  gives: [[A, 2437, 20, 20]]
  findings: [table-unused]

a greater figure in brackets is no footnote:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,3 (5),3 (6)
  gives: [[A, 2437, 5, 11]]
  findings: [table-disagreement]

ranges, lists and tolerances as people write them:
  table: |
    Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi)
    A,2402/2440/2480,17/19/18,+-1,2~6
    B,2410,17,-3/+2,2±1
    C,2420,17,0,-3 / -1.5
  gives: [[A, 2402-2480, 20, 26], [B, 2410, 19, 22], [C, 2420, 17, 15.5]]

a list of powers at one frequency may be chains:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,17/19,2
  error: ["line 2, column C", 17/19]

the low channel may have the most power:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),,,Gain (dBi)
    ,,Low,Mid,High,
    A,2412-2462,19,18,17,2
  gives: [[A, 2412-2462, 19, 21]]

a test cable and a duty factor are added to a reading:
  table: |
    Mode,Frequency (MHz),Reading (dBm),Cable loss (dB),Output power (dBm),Gain (dBi)
    A,2437,18,2,20,2
    Mode,Frequency (MHz),Measured power (dBm),Duty factor (dB),Total power (dBm),Gain (dBi)
    B,2437,18,1.0,19,2
  gives: [[A, 2437, 20, 22], [B, 2437, 19, 21]]
  findings: [table-assumption]

a reading and a loss alone:
  table: |
    Mode,Frequency (MHz),Reading (dBm),Cable loss (dB),Gain (dBi)
    A,2437,18,2,2
  error: ["line 2, column D", may add to the power]

a power before and after its cable:
  table: |
    Freq. (MHz),EUT power (dBm),Cable loss (dB),Ant gain (dBi),Power at ant (dBm),Density at 20 cm (mW/cm2)
    2412,18,1,6,17,0.040
  gives: [[2412 MHz, 2412, 18, 23]]
  agree: {density: 1}

an EIRP that is titled as the power to the antenna:
  table: |
    Band,Gain (dBi),Conducted power (dBm),Output power to antenna (dBm)
    LTE Band 2/25,3,24,27
  gives: [[LTE Band 2/25, 1850-1915, 24, 27]]
  findings: [table-assumption]

a directional gain that a note works out:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,5180,20,3
    Note: directional gain in dBi = 3 + 3.01 = 6.01
  gives: [[A, 5180, 20, 26.01]]
  findings: [table-assumption]
