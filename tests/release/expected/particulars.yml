# What each device's dossier must show, in whatever layout.
mast.yml: [Harbour mast, "04540", SN-7731, EXAMPLE-HM1, 00000-HM1, HW-C3, FW-9.10, Mastline, "NO", 37 cm,
           Three radios on one pole., It stands on a quay., Painted grey, Sold with a bracket, The feeder is dry,
           The pole is upright, Quayside Radio, 12 Capstan Row, Ada Marlin, Grantee QX7, Northlight Laboratory,
           3 Anechoic Lane, Ben Probe, XX0001, CAB YY0002, R-2207, "2025-03-14", Rev-A, "2025-01-09", First issue, Rev-B,
           Power meter, Wattworks, PM-88, PM-SN-42, Due in spring, Still air, Mains at nominal, Bench log 17,
           Whip data sheet, From the old report]
wrist-tag.yaml: [Wrist tag, Cufflink Devices, Southlight Laboratory, ZZ0003, R-0415, "2025-04-15", Worn on a strap,
                 The strap is thin]
