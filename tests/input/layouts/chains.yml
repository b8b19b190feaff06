# Two equal chains in phase have twice the power and four times the EIRP: 3.01 and 6.02 dB more.
# Unequal ones have the EIRP (Σ √(P G))².

rows that say MIMO, with a radio:
  table: |
    Radio,Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    WLAN,HT20 MIMO,Ant 1,2412-2462,20,3
    WLAN,HT20 MIMO,Ant 2,2412-2462,20,3
  gives: [[HT20 MIMO, 2412-2462, 23.01, 29.02]]
  findings: [table-chains]

rows of numbered chains, unequal:
  table: |
    Mode,Chain,Frequency (MHz),Power (mW),Gain (numeric),Tolerance (dB)
    Link,0,5800,100,4,1
    Link,1,5800,25,4,1
  gives: [[Link, 5800, 21.97, 30.54]]
  findings: [table-chains]

rows with named antennas:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    11ax 2x2,Dipole,5180,20,3
    11ax 2x2,Dipole,5180,20,3
  gives: [[11ax 2x2, 5180, 23.01, 29.02]]
  findings: [table-chains]

the port in the name:
  table: |
    Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    WLAN,CDD Chain A,5180,20,3
    WLAN,CDD Chain B,5180,20,3
  gives: [[CDD, 5180, 23.01, 29.02]]
  findings: [table-chains]

the port in a heading:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    ANT 1,,,
    802.11n,2437,20,3
    ANT 2,,,
    802.11n,2437,20,3
  gives: [[802.11n, 2437, 23.01, 29.02]]
  findings: [table-chains]

each channel has its chains:
  table: |
    Mode,Ant.,Frequency (MHz),Power (dBm),Gain (dBi)
    VHT20,1,5180,20,3
    ,,5240,17,3
    ,2,5180,20,3
    ,,5240,17,3
  gives: [[VHT20 (5180 MHz), 5180, 23.01, 29.02], [VHT20 (5240 MHz), 5240, 20.01, 26.02]]
  radios: 1
  findings: [table-blank, table-chains]

chains at their own worst channels:
  table: |
    Mode,Antenna,Frequency (MHz),EIRP (dBm)
    MIMO,Main,2412,20
    MIMO,Aux,2462,20
  gives: [[MIMO, 2412-2462, 23.01, 26.02]]
  findings: [table-chains]

SISO rows are alternatives:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11n SISO,Ant 1,2437,20,3
    802.11n SISO,Ant 2,2437,20,5
  gives: [[802.11n SISO, 2437, 20, 23], [802.11n SISO, 2437, 20, 25]]

numbered antennas of a mode that seldom has chains:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    BLE,Antenna 1,2440,10,3
    BLE,Antenna 2,2440,10,5
  gives: [[BLE, 2440, 10, 13], [BLE, 2440, 10, 15]]
  findings: [table-chains]

a note that the antennas transmit together:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    Link,Ant 1,2440,20,3
    Link,Ant 2,2440,20,3
    Note: both antennas transmit simultaneously.
  gives: [[Link, 2440, 23.01, 29.02]]
  findings: [table-chains]

a row for the total, with the result:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi),Power density at 20 cm (mW/cm2)
    Link,Ant 1,2440,20,3,
    Link,Ant 2,2440,20,3,
    Total,,,23.01,,0.159
  gives: [[Link, 2440, 23.01, 29.02]]
  agree: {density: 1}

single chains, and a row for both:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11n,Ant 1,2437,20,3
    802.11n,Ant 2,2437,20,3
    802.11n,Ant 1+2,2437,21,6
  gives: [[802.11n (Ant 1), 2437, 20, 23], [802.11n (Ant 1), 2437, 20, 23], [802.11n (Ant 1+2), 2437, 21, 27]]
  radios: 1
  findings: [table-chains]

a row for both antennas, with one's gain:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11n,Ant 1+2,2437,23,3
  gives: [[802.11n, 2437, 23, 29.01]]
  findings: [table-chains]

a combined row below numbered chains:
  table: |
    Band,Mode,Chain for MIMO,Power (dBm),Gain (dBi),EIRP (mW)
    5 GHz,WLAN,1,17,3,100
    5 GHz,WLAN,2,17,3,100
    Combined,,,,,400
  gives: [[WLAN 5 GHz, 5150-5895, 20.01, 26.02]]
  findings: [table-chains]
  agree: {eirp: 1}

a combined EIRP that is more than the chains give:
  table: |
    Mode,Antenna,Frequency (MHz),EIRP (dBm)
    MIMO,Ant 1,2437,20
    MIMO,Ant 2,2437,20
    Total,,,28
  gives: [[MIMO, 2437, 24.99, 28]]
  findings: [table-chains, table-disagreement]

a gain for each kind of antenna:
  table: |
    Mode,Frequency (MHz),Power (dBm),Antenna gain (dBi),
    ,,,PCB,Dipole
    802.11n,2437,18,2,5
  gives: [[802.11n, 2437, 18, 20], [802.11n, 2437, 18, 23]]

a power per chain, with the count in a note:
  table: |
    Mode,Frequency (MHz),Power/chain (dBm),Gain (dBi)
    802.11n,2437,17,3
    Note: the radio is 2T2R.
  gives: [[802.11n, 2437, 20.01, 26.02]]
  findings: [table-chains]

rows with a directional gain:
  table: |
    Mode,Port,Frequency (MHz),Power (dBm),Directional gain (dBi)
    MIMO,1,2437,20,6
    MIMO,2,2437,20,6
  gives: [[MIMO, 2437, 23.01, 29.01]]
  findings: [table-chains]

chains that were evaluated one by one:
  table: |
    Radio,Mode,Antenna,Evaluated (%)
    WLAN,MIMO,Ant 1,60
    WLAN,MIMO,Ant 2,50
  evaluated: [110]
  findings: [table-chains]

columns with their own gains:
  table: |
    Mode,Frequency (MHz),Conducted power (dBm),,,Antenna gain (dBi),
    ,,Chain 0,Chain 1,Total,Chain 0,Chain 1
    802.11b,2437,20,-,-,3,3
    802.11g,2437,20,19,/,3,5
    802.11n,2437,20,20,23.01,3,3
  gives: [[802.11b, 2437, 20, 23], [802.11g (Chain 0), 2437, 20, 23], [802.11g (Chain 1), 2437, 19, 24], [802.11n, 2437, 23.01, 29.02]]
  radios: 3
  findings: [table-chains]

columns under each antenna:
  table: |
    Mode,Frequency,Ant 1,,Ant 2,
    ,,Power,Gain,Power,Gain
    ,MHz,dBm,dBi,dBm,dBi
    Link,5800,20,3,20,3
  gives: [[Link, 5800, 23.01, 29.02]]
  findings: [table-chains]

columns with a total and a directional gain:
  table: |
    Mode,Frequency (MHz),ANT1 (dBm),ANT2 (dBm),Total power (dBm),Directional gain (dBi),EIRP (dBm)
    HT20,2437,20,20,23.01,6.01,29.02
  gives: [[HT20, 2437, 23.01, 29.02]]
  agree: {eirp: 1}

a total that is not the sum:
  table: |
    Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Total power (dBm),Gain (dBi)
    Low,2437,20,20,21,0
    High,2437,20,20,25,0
  gives: [[Low, 2437, 23.01, 26.02], [High, 2437, 25, 28.01]]
  findings: [table-disagreement]

a tune-up power for the total, or for each:
  table: |
    Mode,Frequency (MHz),Ant 1 power (dBm),Ant 2 power (dBm),Tune-up (dBm),Gain (dBi)
    MIMO A,2437,20,20,24,0
    MIMO B,2437,20,20,21,0
  gives: [[MIMO A, 2437, 24, 27.01], [MIMO B, 2437, 24.01, 27.02]]

one power and a gain for each antenna:
  table: |
    Mode,Frequency (MHz),Total power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi),Directional gain (dBi)
    MIMO,2437,23,3,3,3
  gives: [[MIMO, 2437, 23, 29.01]]
  findings: [table-disagreement]

a count of chains:
  table: |
    Mode,Frequency (MHz),Power per chain (dBm),Gain (dBi),No. of TX chains,Correlated,Streams
    A,5180,20,3,4,,
    B,5200,20,3,2x2,no,
    C,5220,20,3,4,,2
    D,5240,20,3,1,no,
  gives: [[A, 5180, 26.02, 35.04], [B, 5200, 23.01, 26.01], [C, 5220, 26.02, 32.03], [D, 5240, 20, 23]]

a count beside the total power:
  table: |
    Mode,Frequency (MHz),Total power (dBm),Antenna,Gain (dBi),Chains
    MIMO,5180,23,Whip,3,2
    MIMO,5180,23,Panel,8,2
  gives: [[MIMO, 5180, 23, 29.01], [MIMO, 5180, 23, 34.01]]

a power per chain, with the count in the name:
  table: |
    Mode,Frequency (MHz),Power/chain (dBm),Gain (dBi)
    HE80 4x4,5210,20,3
  gives: [[HE80 4x4, 5210, 26.02, 35.04]]
  findings: [table-chains]

a power per chain, with no count:
  table: |
    Mode,Frequency (MHz),Power per chain (dBm),Gain (dBi)
    HE80,5210,20,3
  error: ["line 2, column C", Chains column]

a note that the power is per chain:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    HE80,5210,20,3
    # Power is per chain; the radio is 2x2
  gives: [[HE80, 5210, 23.01, 29.02]]
  findings: [table-chains]

two powers that nothing tells apart:
  table: |
    Mode,Frequency (MHz),Power1 (dBm),Power2 (dBm),Gain (dBi)
    HE80,5210,20,20,3
  error: ["line 1, column D", Chain 1 and Chain 2]

the device file's figure for one chain:
  device: {filed: [{figure: eirp, value: 23 dBm, transmitter: CDD, antenna: Chain 0}]}
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    CDD,Chain 0,5180,20,3
    CDD,Chain 1,5180,20,3
  gives: [[CDD, 5180, 23.01, 29.02]]
  findings: [table-chains, table-unused]

a column that says 2x2:
  table: |
    Function,Frequency (MHz),Tune-up (dBm),Gain (dBi),MIMO
    WLAN,5180,20,3,2x2
    BT,2440,10,3,SISO
  gives: [[WLAN, 5180, 23.01, 29.02], [BT, 2440, 10, 13]]

one row that says MIMO:
  table: |
    Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    HT20 MIMO,5180,23,6
  gives: [[HT20 MIMO, 5180, 23, 29]]
  findings: [table-chains]

named antennas, and a note that says MIMO:
  table: |
    Mode,Antenna,Frequency (MHz),Power (dBm),Gain (dBi)
    802.11n,Dipole,2412,20,3
    802.11n,PIFA,2412,20,3
    # 2x2 MIMO
  gives: [[802.11n, 2412, 23.01, 29.02]]
  findings: [table-chains]

connectors in the names:
  table: |
    Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)
    WLAN,HE20 MIMO J8,5180,20,3
    WLAN,HE20 MIMO J9,5180,20,3
  gives: [[HE20 MIMO, 5180, 23.01, 29.02]]
  findings: [table-chains]
