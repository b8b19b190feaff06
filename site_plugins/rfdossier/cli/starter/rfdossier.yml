# yaml-language-server: $schema=rfdossier.schema.json
#
# What all devices share. The site and every command read this file. Every key is optional, and paths start here.
# A device file may give laboratory, applicant and exhibit too, and then wins key by key.

# Provisions that you have compared with the official text. An exhibit that rests on a recalled value is marked as a
# draft until its provision is listed here. `rfdossier check devices` prints the line to put here.
checked: []

# laboratory:
#   name: Your laboratory
#   address: Street, town and country
#   designations: [Your accreditation number]

# applicant:
#   name: Your company
#   address: Street, town and country

# exhibit:                           # The house style of the PDF and Word exhibits.
#   title: RF exposure evaluation report
#   form: Form RF-01, revision A
#   paper: a4                        # Default: letter.
#   letterhead: style/letterhead.png # PNG, JPEG or SVG.
#   accreditation_mark: style/mark.png
#   template: style/report.docx      # Your own letterhead and styles, for `rfdossier docx`.
#   footer: This report may be reproduced only in full.
#   terms: The results apply only to the equipment described.
#   signatories:
#     - {role: Prepared by, title: Test engineer}
#     - {role: Approved by, title: Technical manager}
#   annexes: [working, gains]        # Default: none.

# wording: wording                   # A folder of catalogues, such as en.toml, that reword the manual or add a language.
