# Tables laid out as filed reports lay them out, with made-up figures. test_layouts.py describes the keys.
# Results were worked by hand: S = EIRP / (4π d²), which at 20 cm is EIRP / 5026.5 cm².

average power, with results at 20 cm:
  table: |
    Operation Mode,Frequency Band (MHz),Max Avg. Power (dBm),Antenna Gain (dBi),Distance (cm),Power Density (mW/cm²),Limit (mW/cm²)
    WLAN 2.4GHz,2412-2462,24.5,2.5,20,0.100,1
    WLAN 5GHz,5180-5240,22,4,25,0.051,1
    Note:
    "1. The gain is declared by the manufacturer, who answers for it."
  gives: [[WLAN 2.4GHz, 2412-2462, 24.5, 27], [WLAN 5GHz, 5180-5240, 22, 26]]
  agree: {density: 2, limit: 2}

EIRP in three forms, and the density over the limit:
  table: |
    Band,Frequency (MHz),Antenna Gain (dBi),Maximum Power (dBm),Maximum EIRP (dBm),Maximum EIRP (W),Average EIRP (mW),Power Density at 20cm (mW/cm^2),Limit (mW/cm^2),Power Density / Limit
    WCDMA Band 5,826.4,2.00,24.00,26.000,0.398,398.107,0.079,0.551,0.144
    LTE Band 4,1710.7,3.00,24.00,27.000,0.501,501.187,0.100,1.000,0.100
  gives: [[WCDMA Band 5, 826.4, 24, 26], [LTE Band 4, 1710.7, 24, 27]]
  agree: {eirp: 6, density: 2, limit: 2, ratio: 2}

an average EIRP with no duty cycle to explain it:
  table: |
    Band,Frequency (MHz),Antenna Gain (dBi),Maximum Power (dBm),Average EIRP (mW)
    TDD link,824.2,1,33,316.228
  gives: [[TDD link, 824.2, 33, 34]]
  findings: [table-disagreement]
  differ: {eirp: 1}

directional gain and a tune-up EIRP:
  table: |
    Mode,Freq. (MHz),DG (dBi),Power (dBm),EIRP (dBm),Tolerance (dB),Tune-up EIRP (dBm),Tune-up EIRP (W),Distance (cm),S (mW/cm²),S Limit (mW/cm²),Ratio (S/Limit)
    2.4G;D1D,2437,4.20,26.30,30.50,0.50,31.00,1.25893,20,0.25046,1.00000,0.25046
  gives: [["2.4G;D1D", 2437, 26.8, 31]]
  agree: {eirp: 2, density: 1, limit: 1, ratio: 1}

two countries side by side:
  table: |
    Band,Mode,Separation Distance (cm),Output AVG Power (dBm),Antenna Gain (dBi),EIRP (mW),FCC Power Density (mW/cm^2),IC Power Density (W/m^2),FCC Limit (mW/cm^2),IC Limit (W/m^2)
    2.4 GHz,WLAN,20,20.00,3.00,199.5,0.040,0.40,1.00,5.37
  gives: [[WLAN 2.4 GHz, 2412-2472, 20, 23]]
  agree: {eirp: 1, density: 2, limit: 2}
  under: [fcc-2021 public, ised-6 public]

countries as groups of columns:
  table: |
    Mode,Frequency,EIRP,Distance,FCC,,,ISED,,
    ,,,,Density,Limit,Ratio,Density,Limit,Ratio
    ,(MHz),(dBm),(cm),(mW/cm2),(mW/cm2),(%),(W/m2),(W/m2),(%)
    LoRa,902,30,20,0.199,0.601,33.1,1.99,2.74,72.6
  gives: [[LoRa, 902, 30, 30]]
  agree: {density: 2, limit: 2, ratio: 2}
  under: [fcc-2021 public, ised-6 public]

a limit that shows the rule set and the tier by its value:
  table: |
    Type,Worst Case Frequency (MHz),EIRP (W),R (m),S (W/m2),Limit (W/m2),% of limit
    Link,450,20,1,1.592,13.69,11.6
  gives: [[Link, 450, 43.01, 43.01]]
  findings: [table-assumption]
  agree: {density: 1, limit: 1, ratio: 1}
  under: [ised-6 occupational]

both tiers:
  device: {use: fixed, rules: fcc-2021}
  table: |
    Frequency Band,Evaluation Distance (cm),Max Power + Tolerance (dBm),Antenna Gain (dBi),Duty Cycle (%),EIRP (W),Power Density,Limit for Uncontrolled Exposure,Limit for Controlled Exposure,Distance Required to meet Uncontrolled Exposure Limit (cm)
    9300-9500 MHz,20,47,3,10%,10.00,1.989 mW/cm2,1 mW/cm2,5 mW/cm2,28.21
  gives: [[9300-9500 MHz, 9300-9500, 37, 40]]
  agree: {eirp: 1, density: 1, limit: 2, distance: 1}
  under: [fcc-2021 public, fcc-2021 occupational]

the same modes again for each country:
  table: |
    Regional requirement,RAT,Frequency (MHz),EIRP (dBm),Distance (cm),Power density (W/m2),Limit (W/m2)
    FCC,LoRa,902,30,20,1.99,6.01
    Canada,LoRa,902,30,20,1.99,2.74
  gives: [[LoRa, 902, 30, 30]]
  agree: {density: 2, limit: 2}
  under: [fcc-2021 public, ised-6 public]

a table for each country, one below the other:
  table: |
    FCC
    Mode,Frequency (MHz),EIRP (dBm),Power density at 20 cm (mW/cm2),Limit (mW/cm2)
    LoRa,902,30,0.199,0.601

    RSS-102 Issue 6
    Mode,Frequency (MHz),EIRP (dBm),Power density at 20 cm (W/m2),Limit (W/m2)
    LoRa,902,30,1.99,2.74
  gives: [[LoRa, 902, 30, 30]]
  agree: {density: 2, limit: 2}
  under: [fcc-2021 public, ised-6 public]

an exclusion table with channels:
  device: {use: portable, separation: 5 mm}
  table: |
    Mode,Channel,Frequency (GHz),Conducted Power (dBm),Tune up Power (dBm),Max tune up power (dBm),Max tune up power (mW),Antenna gain (dBi),Distance (mm),Result calculation,1-g SAR Exclusion threshold,SAR test exclusion
    GFSK,Low,2.402,2.31,2±1,3,2.00,0,<5,0.62,3.0,Yes
    ,High,2.480,2.85,2±1,3,2.00,0,<5,0.63,3.0,Yes
  gives: [[GFSK (Low), 2402, 3, 3], [GFSK (High), 2480, 3, 3]]
  radios: 1
  findings: [table-blank]
  agree: {power: 4, exclusion: 2, limit: 2}
  under: [fcc-v06 public]

an exclusion table with no gain, as that rule needs none:
  device: {use: portable, separation: 5 mm}
  table: |
    Channel (MHz),Maximum output power (dBm),Tune up tolerance (dBm),Max Tune Up Power (dBm),Distance (mm),Calculation results,Limit,Operating Mode
    2480,2.4,2±1,3,5,0.63,3,BLE
  error: [line 1, no antenna gain]

the same under that rule alone:
  device: {use: portable, separation: 5 mm, rules: fcc-v06}
  table: |
    Channel (MHz),Maximum output power (dBm),Tune up tolerance (dBm),Max Tune Up Power (dBm),Distance (mm),Calculation results,Limit,Operating Mode
    2480,2.4,2±1,3,5,0.63,3,BLE
  gives: [[BLE, 2480, 3, 3]]
  findings: [table-assumption]
  agree: {power: 1, exclusion: 1, limit: 1}

an exemption by ERP:
  table: |
    Operation Mode,Frequency Band (MHz),Average Power (mW),Antenna Gain (dBi),Maximum ERP (mW),Distance (cm),Limit Threshold (mW),Test Result
    Zigbee,2405-2480,100,2.15,100,20,3060,Pass
  gives: [[Zigbee, 2405-2480, 20, 22.15]]
  agree: {erp: 1, limit: 1}
  under: [fcc-2021 public]

Canada's exemption by EIRP:
  table: |
    Mode,Frequency (MHz),Tune-up power (dBm),Antenna gain (dBi),E.I.R.P. (W),Exemption limit (W),Verdict
    802.11b,2412,20,3,0.200,2.68,Exempt
  gives: [[802.11b, 2412, 20, 23]]
  agree: {eirp: 1, limit: 1}
  under: [ised-6 public]

two units under one title, not merged:
  table: |
    Mode,Frequency,Antenna Gain,,Conducted Power,,Evaluation,Power
    ,,,,,,Distance,Density
    ,(MHz),(dBi),(numeric),(dBm),(mW),(cm),(mW/cm2)
    802.11g,2412-2462,3,2.00,17,50.12,20,0.0199
  gives: [[802.11g, 2412-2462, 17, 20]]
  agree: {power: 1, density: 1}

a row of totals:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),MPE (mW/cm2),MPE Limit (mW/cm2),MPE Ratio
    WLAN,2437,30,20,0.1989,1,0.1989
    BT,2441,20,20,0.0199,1,0.0199
    WLAN + BT,,,,,,0.2188
    Total,,,,,,0.2188
  gives: [[WLAN, 2437, 30, 30], [BT, 2441, 20, 20]]
  agree: {density: 2, limit: 2, ratio: 2, total: 1}

a column of totals:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Ratio (%),Sum of ratios (%)
    WLAN,2437,30,20,19.89,21.88
    BT,2441,20,,1.99,
  gives: [[WLAN, 2437, 30, 30], [BT, 2441, 20, 20]]
  agree: {ratio: 2, total: 1}

a wrong density is filed as printed:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Power density (mW/cm2),Limit (mW/cm2)
    WLAN,2437,30,20,0.0199,1
  gives: [[WLAN, 2437, 30, 30]]
  agree: {limit: 1}
  differ: {density: 1}

one wrong limit does not move the column to another rule set:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Limit (mW/cm2)
    A,2437,20,20,1.000
    B,902,20,20,0.274
    C,750,20,20,0.500
  gives: [[A, 2437, 20, 20], [B, 902, 20, 20], [C, 750, 20, 20]]
  agree: {limit: 2}
  differ: {limit: 1}
  under: [fcc-2021 public]

a distance that was worked out:
  table: |
    Mode,Frequency (MHz),Power (W),Gain (dBd),Limit (mW/cm2),Distance (cm)
    FM,156,25,0,0.2,127.8
  gives: [[FM, 156, 43.98, 46.13]]
  agree: {limit: 1, distance: 1}

results with no distance:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Power density (mW/cm2)
    Link,2437,40,1.989
  gives: [[Link, 2437, 40, 40]]
  findings: [table-assumption]
  agree: {density: 1}

the gain and the distance in notes, and no name:
  table: |
    Antenna gain: 2 dBi (1.58 in linear scale)
    Channel,Frequency (MHz),Max Conducted Peak Output Power (dBm),Output Power to Antenna (mW),Power Density (mW/cm2),Limit,Result
    Lowest,2402,10,10.00,0.0032,1.0,PASS
    Highest,2480,9,7.94,0.0025,1.0,PASS
    Remark: the distance R is 20 cm.
  gives: [[Transmitter (Lowest), 2402, 10, 12], [Transmitter (Highest), 2480, 9, 11]]
  radios: 1
  findings: [table-assumption]
  agree: {density: 2, limit: 2}

a field strength at a test site:
  table: |
    Mode,Frequency (MHz),Field strength (dBµV/m @ 3m),EIRP (dBm),EIRP (mW)
    ASK,433.92,85.23,-10.0,0.10
  gives: [[ASK, 433.92, -10, -10]]

two units in one cell:
  table: |
    Frequency (MHz),Antenna Gain (Numeric),Peak Output Power (mW),Test Result
    2452,1.995(3dBi),398.1 (26dBm),Complies
  gives: [[2452 MHz, 2452, 26, 29]]

Chinese titles:
  table: |
    模式,频率（MHz）,最大输出功率（dBm）,公差（dB）,天线增益（dBi）,距离（cm）,功率密度（mW/cm²）,限值（mW/cm²）,结论
    蓝牙,2402～2480,19,±1,0,20,0.0199,1,合格
  gives: [[蓝牙, 2402-2480, 20, 20]]
  agree: {density: 1, limit: 1}

footnote marks, line breaks and spacing in titles:
  table: |
    Test Mode¹,"Frequency
    Range (MHz)",MaxTuneUp Power* (dBm),Gain of Ant.² [dBi] (Note 2),Cable loss (dB)(3),Data rate (Mbps),Tested by
    FSK,902 ~ 928,20*,5 (1),1,0.3,KL
    * With tolerance
  gives: [[FSK, 902-928, 20, 24]]

sections with the same modes:
  table: |
    Mode,Frequency (MHz),Tune-up (dBm),Gain (dBi)
    2.4 GHz radio,,,
    OFDM,2412-2462,20,2
    5 GHz radio,,,
    OFDM,5180-5240,18,3
  gives: [[OFDM (2.4 GHz radio), 2412-2462, 20, 22], [OFDM (5 GHz radio), 5180-5240, 18, 21]]
  findings: [table-assumption]

bands by name and number:
  table: |
    Technology,Band,Max. power (dBm),Gain (dBi)
    LTE,13,24,1
    ,66,24,1
    WCDMA,V,24,1
    GSM,1900,30,1
    5G NR,n77,26,1
    802.11a,U-NII-3,20,1
  gives:
    - [LTE Band 13, 777-787, 24, 25]
    - [LTE Band 66, 1710-1780, 24, 25]
    - [WCDMA V, 824-849, 24, 25]
    - [GSM Band 1900, 1850-1910, 30, 31]
    - [5G NR n77, 3300-4200, 26, 27]
    - [802.11a U-NII-3, 5725-5850, 20, 21]
  findings: [table-blank]

bands in the names alone:
  table: |
    Mode,Power (dBm),Gain (dBi)
    LTE Band 12 QPSK,24,1
    802.11n HT20 (2.4G),20,1
    802.11ac Band 4,20,1
    BLE,5,1
    Link (902-928 MHz),20,1
  gives:
    - [LTE Band 12 QPSK, 699-716, 24, 25]
    - [802.11n HT20 (2.4G), 2412-2472, 20, 21]
    - [802.11ac Band 4, 5150-5895, 20, 21]
    - [BLE, 2402-2480, 5, 6]
    - [Link (902-928 MHz), 902-928, 20, 21]

a band's number under a unit:
  table: |
    Mode,Band (MHz),Power (dBm),Gain (dBi)
    LTE,12,25,3
  gives: [[LTE Band 12, 699-716, 25, 28]]
  findings: [table-assumption]

a band's number with no technology:
  table: |
    Mode,Band,Power (dBm),Gain (dBi)
    QPSK,12,25,3
  error: ["line 2, column B", "as in LTE B12"]

several bands in one name:
  table: |
    Mode,Power (dBm),Gain (dBi)
    "LTE Band 2, 12",25,3
  error: [line 2, frequency]

uplink and downlink:
  table: |
    Band,Uplink Frequency (MHz),Downlink Frequency (MHz),Tune-up Power (dBm),Antenna Gain (dBi)
    LTE B13,777-787,746-756,25,3
  gives: [[LTE B13, 777-787, 25, 28]]
  findings: [table-assumption]

lists of channels, and a range beside its worst channel:
  table: |
    Mode,Frequency range (MHz),Worst case frequency (MHz),EIRP (dBm)
    A,2402/2440/2480,,10
    B,902-928,915,10
    C,,CH36/5180,10
  gives: [[A, 2402-2480, 10, 10], [B, 902-928, 10, 10], [C, 5180, 10, 10]]

rows with no names are separate radios:
  table: |
    Frequency (MHz),EIRP (dBm)
    2437,20
    2440,10
  gives: [[2437 MHz, 2437, 20, 20], [2440 MHz, 2440, 10, 10]]
  findings: [table-assumption]

a table of limits above, and one of sums below:
  table: |
    Limits for general population
    Frequency range (MHz),Electric field strength (V/m),Magnetic field strength (A/m),Power density (mW/cm2),Averaging time (minutes)
    30-300,27.5,0.073,0.2,30
    1500-100000,-,-,1.0,30

    Mode,Frequency (MHz),Power (dBm),Gain (dBi),
    WLAN,2437,20,3,

    Condition,WLAN ratio,Total ratio,Limit,
    All on,0.04,0.04,1,
  gives: [[WLAN, 2437, 20, 23]]

a mode with no figures:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    WLAN,2437,20
    GNSS,N/A,N/A
    Zigbee,,
  gives: [[WLAN, 2437, 20, 20]]
  findings: [table-unused]

one transmitter, with its figures down the page:
  table: |
    Prediction of the limit at a given distance
    Maximum peak output power at the antenna terminal:,20,(dBm)
    Maximum peak output power at the antenna terminal:,100,(mW)
    Antenna gain (typical):,3,(dBi)
    Prediction distance:,20,(cm)
    Prediction frequency:,2405,(MHz)
    MPE limit for uncontrolled exposure at prediction frequency:,1,(mW/cm^2)
    Power density at prediction frequency:,0.0397,(mW/cm^2)
  gives: [[2405 MHz, 2405, 20, 23]]
  agree: {power: 1, density: 1, limit: 1}

a column for each mode:
  table: |
    Mode,WLAN,BLE
    Frequency (MHz),2437,2440
    Tune-up power (dBm),20,5
    Antenna gain (dBi),3,1
  gives: [[WLAN, 2437, 20, 23], [BLE, 2440, 5, 6]]

a European table, with each result beside its limit:
  table: |
    EN 62311 assessment
    Radio,Frequency (MHz),Power output (mW),Duty cycle (%),Gain ratio,Separation (m),S power density (W/m2),,E field (V/m),,H field (A/m),,Compliance boundary (m)
    ,,,,,,Result,Limit,Result,Limit,Result,Limit,
    SRD,868,500,100,2,0.2,1.99,4.34,27.39,40.51,0.0726,0.109,0.136
  gives: [[SRD, 868, 26.99, 30]]
  agree: {density: 1, field: 1, limit: 2, distance: 1}
  under: [eu public]

a module's largest gains:
  table: |
    Operating Band,Frequency (MHz),Antenna Gain (dBi),Max Conducted Average Output Power (dBm),Output Power to Antenna (mW),EIRP Limit (dBm),Power Density at R = 20 cm (mW/cm2),Limit (mW/cm2),Gain according to Pd (dBi),Conclusion
    LTE B4,1710.7,2,25,316.2278,30,0.0997,1.0000,12.01,Pass
  gives: [[LTE B4, 1710.7, 25, 27]]
  agree: {density: 1, limit: 1, max_gain: 1}

a band's nickname with no technology:
  table: |
    Mode,EIRP (dBm)
    2.4G;D1D,30
    5.8G;D1D,30
  gives: [["2.4G;D1D", 2400-2483.5, 30, 30], ["5.8G;D1D", 5150-5895, 30, 30]]
  findings: [table-assumption]

a channel's width is no frequency:
  table: |
    Mode,Band,EIRP (dBm)
    QPSK,LTE B12 (10 MHz),30
    n,5 GHz,30
  gives: [[QPSK LTE B12 (10 MHz), 699-716, 30, 30], [n 5 GHz, 5150-5895, 30, 30]]
  findings: [table-assumption]

nor is it in a name:
  table: |
    Mode,EIRP (dBm)
    OFDM (20 MHz),30
  error: [line 2, no frequency]

a heading does not lend its band to another technology:
  table: |
    Bluetooth module
    Mode,EIRP (dBm)
    LTE,30
  error: [line 3, no frequency]

several ranges in one cell:
  table: |
    Mode,Frequency Band (MHz),EIRP (dBm)
    802.11a/n,"5180 ~ 5240
    5745 ~ 5825",25
  gives: [[802.11a/n, 5180-5825, 25, 25]]

two bands in one cell:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    802.11n,2412-2462 / 5180-5240,25
  error: ["line 2, column B", different bands]

the frequency in the channel:
  table: |
    Test Channel,EIRP (dBm)
    Lowest (2402MHz),2
    Highest (2480MHz),3
  gives: [[Transmitter (Lowest (2402MHz)), 2402, 2, 2], [Transmitter (Highest (2480MHz)), 2480, 3, 3]]
  radios: 1

names under an unknown title, or none:
  table: |
    Evolution mode,Frequency (MHz),EIRP (dBm),Frequency tolerance (ppm),λ/2π (m)
    2.4GHz WiFi,2412,20,10,0.02
    Tested by,KL,Date,2024-01-02,

    ,Frequency (MHz),EIRP (mW),,
    Link,915,100,,
    (1),As the applicant declares,,,
  gives: [[2.4GHz WiFi, 2412, 20, 20], [Link, 915, 20, 20]]

a distance that follows neither of two limits:
  table: |
    Mode,Freq (MHz),EIRP (mW),Dist (cm),PD (mW/cm^2),FCC Limit,IC Limit,% of FCC limit,Min. distance (cm)
    Wi-Fi,2437,199.5,20,0.0397,1.0,0.54,3.97,3.98
  gives: [[Wi-Fi, 2437, 23, 23]]
  agree: {density: 1, limit: 2, ratio: 1, distance: 1}

a limit of a rule set that the device lacks:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Limit (W/m2)
    SRD,868,20,4.34
  gives: [[SRD, 868, 20, 20]]
  findings: [table-assumption]
  agree: {limit: 1}
  under: [eu public]

the greater of power and ERP:
  device: {use: portable, separation: 5 mm}
  table: |
    Frequency (MHz),Conducted Power (mW),Antenna Gain (dBi),ERP (mW),Max (Power or ERP) (mW),Distance (cm),P th (mW),Exempt?
    2480,2,0,1.22,2,0.5,2.72,Yes
  gives: [[2480 MHz, 2480, 3.01, 3.01]]
  agree: {erp: 1, limit: 1}

a largest gain among the results:
  table: |
    Band,Tune up (dBm),Gain (dBi),Limit at 20 cm (mW/cm2),Max gain (dBi)
    LTE B12,25,3,0.466,8.69
  gives: [[LTE B12, 699-716, 25, 28]]
  agree: {limit: 1, max_gain: 1}

a title row of words that titles have:
  table: |
    Mode,Limit
    Name,Frequency (MHz),Tune-up (dBm),Gain (dBi)
    A,915,20,3
  gives: [[A, 915, 20, 23]]

time slots that only the average EIRP shows:
  table: |
    Band,Frequency (MHz),Antenna Gain (dBi),Maximum Power (dBm),Average EIRP (mW)
    GPRS 850 (2 Tx slots),824.2,1,31,398.107
  gives: [[GPRS 850 (2 Tx slots), 824.2, 25, 26]]
  findings: [table-duty]
  agree: {eirp: 1}

an exclusion table of a device that is not declared portable:
  table: |
    Mode,Frequency (MHz),Power (mW),Gain (dBi),Distance (mm),Calculated threshold value
    BLE,2480,8,0,5,2.5
  gives: [[BLE, 2480, 9.03, 9.03]]
  findings: [table-unused]

a list of antennas above the table:
  table: |
    Antenna,Type,Frequency (MHz),Gain (dBi)
    1,PIFA,2400-2500,2
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11b,2437,18,2
  gives: [[802.11b, 2437, 18, 20]]
