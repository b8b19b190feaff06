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
  - Reference:
      - device-file.md
      - project-file.md
      - commands.md
      - exhibit.md
      - house-style.md
      - plugin.md
      - manual-notice.md
      - calculator.md
      - own-wording.md
      - embedding.md
      - publishing.md
      - offline.md
      - assessment-json.md
      - python-api.md
  - methods.md
  - Examples:
      - All devices: rf-exposure/index.md
  - Development:
      - architecture.md
      - rule-sets.md
      - performance.md
