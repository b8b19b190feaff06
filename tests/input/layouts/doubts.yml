# Columns and rows that mean something else than they first seem to.
# Densities are EIRP / (4π r²): at 20 cm, 100 mW gives 0.0199 mW/cm², and at 30 cm 1 W gives 0.0884.

a directional gain that was merged over its modes:
  table: |
    Mode,Frequency (MHz),Power (dBm),Antenna gain (dBi),Directional gain (dBi)
    802.11n HT20,2437,20,3,6.01
    802.11n HT40,2437,19,3,
    802.11g SISO,2437,18,3,
    BLE,2440,5,3,
  gives:
    - [802.11n HT20, 2437, 20, 26.01]
    - [802.11n HT40, 2437, 19, 25.01]
    - [802.11g SISO, 2437, 18, 21]
    - [BLE, 2440, 5, 8]
  findings: [table-blank]

a gain in the middle of its rows:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,18,
    B,2437,17,6
  gives: [[A, 2437, 18, 24], [B, 2437, 17, 23]]
  findings: [table-blank]

a maximum gain from which the density follows:
  table: |
    Mode,Frequency (MHz),Power (dBm),Typical gain (dBi),Limit (mW/cm2),Max antenna gain (dBi),Density at 20 cm (mW/cm2)
    A,2437,15,1,1,5,0.0199
  gives: [[A, 2437, 15, 20]]
  findings: [table-disagreement]
  agree: {limit: 1, density: 1}

a least gain beside the greatest:
  table: |
    Mode,Frequency (MHz),Power (dBm),Min gain (dBi),Max gain (dBi)
    A,2437,18,1,5
  gives: [[A, 2437, 18, 23]]

an effective gain may hold the loss:
  table: |
    Mode,Frequency (MHz),Power (dBm),Cable loss (dB),Effective gain (dBi)
    A,2437,18,1,5
  gives: [[A, 2437, 18, 23]]
  findings: [table-assumption]

a net gain that restates gain and loss:
  table: |
    Mode,Frequency (MHz),Power (dBm),Antenna gain (dBi),Cable loss (dB),Net gain (dBi)
    A,2437,18,6,1,5
  gives: [[A, 2437, 18, 23]]

the path loss of a measurement:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Path loss (dB),Gain (dBi)
    A,2437,18,11,5
  gives: [[A, 2437, 18, 23]]
  findings: [table-assumption]

a cable beside a measured power:
  table: |
    Mode,Frequency (MHz),Measured power (dBm),Cable loss (dB),Gain (dBi)
    A,2437,18,1,5
  gives: [[A, 2437, 18, 22]]
  findings: [table-assumption]

power plus tolerance beside a tolerance and no other power:
  table: |
    Mode,Frequency (MHz),Power + tolerance (dBm),Tolerance (dB),Gain (dBi)
    A,2437,18,2,5
  gives: [[A, 2437, 20, 25]]
  findings: [table-tolerance]

a ditto mark that repeats a whole row:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,2437,18,2
    〃,2437,18,2
  gives: [[A, 2437, 18, 20], [A, 2437, 18, 20]]
  findings: [table-blank]

a ditto mark on a row that differs only in power:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,2437,18
    〃,2437,20
  gives: [[A, 2437, 18, 18], [A (row 3), 2437, 20, 20]]
  radios: 1
  findings: [table-blank]

two units in one column:
  table: |
    Mode,Frequency (MHz),Power dBm (mW),Gain numeric (dBi)
    A,2437,18 (63.1),1.58 (2)
    B,915,20 dBm / 200 mW,1 (0)
  gives: [[A, 2437, 18, 20], [B, 915, 23.01, 23.01]]
  findings: [table-disagreement]

one figure under two units:
  table: |
    Mode,Frequency (MHz),Power (mW/dBm),Gain (dBi)
    A,2437,20,2
  error: ["line 2, column C", has no unit]

a power whose title is not understood:
  table: |
    Mode,Frequency (MHz),Sustained power (dBm),Gain (dBi)
    A,2437,20,2
  error: [line 1, "'Sustained power (dBm)' is not understood"]

French titles:
  table: |
    Mode,Fréquence (MHz),Puissance conduite (dBm),Gain d'antenne (dBi)
    A,2437,18,2
  gives: [[A, 2437, 18, 20]]

Korean titles:
  table: |
    모드,주파수 (MHz),최대 출력 (dBm),안테나 이득 (dBi),거리 (cm),전력밀도 (mW/cm2)
    A,2437,18,2,20,0.0199
  gives: [[A, 2437, 18, 20]]
  agree: {density: 1}

# 47 CFR 1.1307(b)(3)(i): 19.2 R² W above 1.5 GHz, and 3060 mW at 20 cm.
thresholds that are not called so:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Exemption ERP (mW),ERP20cm (mW),Pth (mW)
    A,2412,18,2,20,768,3060,3060
  gives: [[A, 2412, 18, 20]]
  agree: {limit: 2}

a compliance distance at which the density was worked out:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),Compliance distance (cm),Power density (mW/cm2)
    A,2437,28,2,30,0.0884
  gives: [[A, 2437, 28, 30]]
  agree: {density: 1}

an evaluation distance in metres:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi),ERP (dBm),Evaluation distance (m)
    A,2437,18,2,17.85,0.3
  gives: [[A, 2437, 18, 20]]
  agree: {erp: 1}

a row of maxima, and a column of sums:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Ratio,Sum
    A,2437,20,20,0.0199,0.0219
    B,2441,10,20,0.0020,
    Max,,,,0.0199,
  gives: [[A, 2437, 20, 20], [B, 2441, 10, 10]]
  agree: {ratio: 2, total: 1}

a wrong sum of densities:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Density at 20 cm (mW/cm2),Limit (mW/cm2)
    A,2437,20,0.0199,1
    B,2441,10,0.0020,1
    Total,,,0.0119,1
  gives: [[A, 2437, 20, 20], [B, 2441, 10, 10]]
  agree: {density: 2, limit: 2}
  differ: {total: 1}

a sum of each radio's worst mode:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Ratio
    802.11b,2437,20,20,0.0199
    802.11g,2437,19,20,0.0158
    BT,2441,10,20,0.0020
    WLAN + BT,,,,0.0219
  gives: [[802.11b, 2437, 20, 20], [802.11g, 2437, 19, 19], [BT, 2441, 10, 10]]
  agree: {ratio: 3}
  findings: [table-unused]

a sum that leaves out a radio:
  table: |
    Mode,Radio,Frequency (MHz),EIRP (dBm),Distance (cm),Ratio
    A,A,2437,20,20,0.0199
    B,B,5180,19,20,0.0158
    C,C,2441,10,20,0.0020
    Total,,,,,0.0219
  gives: [[A, 2437, 20, 20], [B, 5180, 19, 19], [C, 2441, 10, 10]]
  agree: {ratio: 3}
  differ: {total: 1}

a bare total that follows no result:
  table: |
    Mode,Frequency (MHz),Power (dBm),Total,Gain (dBi)
    A,2437,18,21,2
  error: ["line 1, column D", Unknown column]

a list of antennas with a gain for each band:
  table: |
    Antenna,Type,Gain (dBi),
    ,,2.4 GHz,5 GHz
    1,PIFA,2,6
    Mode,Frequency (MHz),Power (dBm),
    A,5180,18,
  gives: [[A, 5180, 18, 24]]
  findings: [table-assumption]

a number of antennas that differs by row:
  table: |
    Mode,Frequency (MHz),Power (dBm),Number of antennas,Gain (dBi)
    A,2437,17,2,3
    B,5500,14,4,3
  gives: [[A, 2437, 20.01, 26.02], [B, 5500, 20.02, 29.04]]

antennas counted in their name:
  table: |
    Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)
    A,2437,17,2 x dipole,3
  gives: [[A, 2437, 17, 20]]
  findings: [table-chains]

a typical duty cycle:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Typical duty cycle (%)
    A,2437,20,10
  gives: [[A, 2437, 20, 20]]
  findings: [table-duty]

duty cycles as bounds:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle (%)
    A,2437,20,>98
    B,2437,20,10-50
  gives: [[A, 2437, 20, 20], [B, 2437, 16.99, 16.99]]

a duty cycle beside its factor:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Duty cycle (%),Duty factor (dB)
    A,2437,20,50,-3.01
  error: ["line 1, column E", keep the percentage alone]

a footnote that makes an EIRP an ERP:
  table: |
    Mode,Frequency (MHz),EIRP (dBm)
    A,700,23*
    * ERP
  gives: [[A, 700, 23, 23]]
  findings: [table-assumption]

a footnote that gives the gain in dBd:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,700,20,3*
    * below 1 GHz in dBd
  gives: [[A, 700, 20, 23]]
  findings: [table-assumption]

a note that makes the powers densities:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    A,3600,20,3
    Note: powers are in dBm/MHz.
  gives: [[A, 3600, 20, 23]]
  findings: [table-assumption]

notes that only convert units:
  table: |
    Mode,Frequency (MHz),EIRP (dBm),Gain (dBi)
    A,700,23,0
    Note: ERP is derived from EIRP; dBd is derived from dBi.
  gives: [[A, 700, 23, 23]]
