# Ways of writing a date, under the day that they mean.
"2025-03-14": ["2025-03-14", 2025/3/14, "20250314", 14/03/2025, 03/14/2025, 14.03.2025, 14 March 2025, 14-Mar-2025,
               "Friday, March 14th, 2025", the 14th of March 2025, le 14 mars 2025, 14. März 2025, 2025年3月14日,
               "2025-03-14T09:30:00Z", "14 March 2025 9:30 am"]
"2025-08-01": [1er août 2025, 1 aout 2025, 1st Aug 2025]
