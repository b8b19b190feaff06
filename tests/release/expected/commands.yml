# Command lines, run in order in one project, with the exit code and the files that each must leave or must not.
# devices/ passes; doubtful/ needs an evaluation; failing/ is over a limit; drafts/ is too, but is a draft.

init:
  - {run: init new, writes: [new/mkdocs.yml, new/docs/index.md, new/devices/my-device.yml, new/device.schema.json]}
  - {run: check new/devices}
  - {run: init new, exit: 2}
  - {run: init, writes: [mkdocs.yml]}
assess:
  - {run: assess devices/link.yml --checked ised-6.sum --checked ised-6.sar-table}
  - {run: assess failing/link.yml --json}
  - {run: assess broken/link.yml, exit: 2}
  - {run: assess devices/link.yml --checked no-such-provision, exit: 2}
  - {run: assess devices/link.yml --no-such-flag, exit: 2}
check:
  - {run: check devices --save saved --checked ised-6.sum, writes: [saved/link/assessment.json]}
  - {run: check devices/link.yml --against saved}
  - {run: check devices --against saved/link/assessment.json}
  - {run: check doubtful, exit: 1}
  - {run: check failing, exit: 1}
  - {run: check devices drafts, exit: 1}
  - {run: check devices drafts --skip-drafts}
  - {run: check broken, exit: 2}
  - {run: check empty, exit: 2}
pdf:
  - {run: pdf devices/link.yml, writes: [link-exhibit-fcc-2021.pdf]}
  - {run: pdf devices/link.yml --output a --paper a4 --checked ised-6.sum, writes: [a/link-exhibit-fcc-2021.pdf]}
  - {run: pdf failing/link.yml -o b --paper letter, writes: [b/link-exhibit-fcc-2021.pdf]}
  - {run: pdf broken/link.yml, exit: 2}
export:
  - {run: export devices out --no-pdf --no-cache --check, exit: 1, omits: [out/rf-exposure]}
  - run: export devices out --no-pdf --no-cache --strict
    writes: [out/rf-exposure/link/index.md, out/rf-exposure/.rfdossier-export.json]
    omits: [out/rf-exposure/link/exhibit-fcc-2021.pdf, .cache/rfdossier]
  - {run: export devices out --no-pdf --check}
  - {run: check devices --against out}
  - run: export devices out --section legal/rf --pdf --paper a4 --cache --force --checked ised-6.sum
    writes: [out/legal/rf/link/exhibit-fcc-2021.pdf, .cache/rfdossier]
export's gate:
  - {run: export doubtful out --no-pdf --strict, exit: 1, omits: [out/rf-exposure]}
  - {run: export failing out --no-pdf, exit: 1, omits: [out/rf-exposure]}
  - {run: export broken out --no-pdf, exit: 2, omits: [out/rf-exposure]}
  - {run: export doubtful out --no-pdf, writes: [out/rf-exposure/link/index.md]}
help:
  - {run: --version}
  - {run: --help}
  - {run: -h}
  - {run: schema --help}
