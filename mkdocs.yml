site_name: rfdossier
site_description: RF-exposure exhibits, manual notices and a live calculator from one device file

theme:
  name: material
  font: false # Otherwise every page asks Google for its fonts.
  features: [content.code.copy, navigation.footer]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: { icon: material/weather-night, name: Switch to dark mode }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: { icon: material/weather-sunny, name: Switch to light mode }

plugins:
  - search
  - rfdossier

markdown_extensions:
  - pymdownx.superfences
  - toc: { permalink: true }

validation:
  anchors: warn
  omitted_files: warn
  unrecognized_links: warn

nav:
  - Home: index.md
  - tutorial.md
  - Describe a product:
      - device-file.md
      - quantities.md
      - equipment.md
      - tables.md
      - project-file.md
  - File the exhibit:
      - exhibit.md
      - house-style.md
      - cross-check.md
      - methods.md
      - field-models.md
  - Publish the manual:
      - manual-notice.md
      - calculator.md
      - own-wording.md
      - plugin.md
      - embedding.md
      - publishing.md
      - offline.md
  - Reference:
      - commands.md
      - assessment-json.md
      - python-api.md
  - Examples:
      - All devices: rf-exposure/index.md
  - Development:
      - architecture.md
      - rule-sets.md
      - performance.md
