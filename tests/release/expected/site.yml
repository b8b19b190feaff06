# Addresses in the section, for a device `link` under the default rules.
built: [index.html, calculator/index.html, calculator-fr/index.html, rules/index.html, verification/index.html,
        link/index.html, link/manual/index.html, link/manual-fr/index.html, link/assessment.json,
        link/exhibit-fcc-2021.pdf, link/exhibit-ised-6.pdf, assets/device.schema.json, assets/pyodide-*/NOTICES.txt]
exported: [index.md, calculator.md, calculator-fr.md, rules.md, verification.md, link/index.md, link/manual.md,
           link/manual-fr.md, link/assessment.json, assets/device.schema.json, assets/pyodide-*/NOTICES.txt]

# Markers in running text, with what their text must hold.
inline markers:
  name: Roof link
  model: RL-1
  fcc_id: EXAMPLE-RL1
  ic: 00000-RL1
  hvin: HW-RL1
  distance: 90 cm
  distance public en: 90 cm
  distance fr: 90 cm
  distance occupational: cm
  verdict: ""
  verdict ised-6: ""

# Markers on a line of their own, with what their HTML must hold.
block markers:
  notice: 90 cm
  notice en: 90 cm
  notice fr: 90 cm
  calculator: <rf-calculator
  calculator en: lang="en"
  calculator fr: lang="fr"
  curve fcc-2021: svg
  keep-out fcc-2021: svg
  shares ised-6: svg

# A shared link is `?KEY.CONTROL` or `?KEY.CONTROL.RADIO`: the element's data-key, a control's name, its data-group.
calculators:
  link/manual: &link
    key: link
    controls: [rules, tier, separation, radio.Backhaul, antenna.Backhaul, gain.Backhaul, loss.Backhaul, power.Backhaul]
    choices: {rules: [fcc-2021, ised-6], tier: [public, occupational], antenna.Backhaul: [Panel, Short whip]}
  link/manual-fr: *link
  calculator:
    key: rf
    controls: [rules, tier, use, body, reflection, name, frequency.1, power.1, gain.1, loss.1, kind.1, tolerance.1,
               duty_cycle.1, on_air.1, diameter.1, rotating_beamwidth.1, name.1, radio.1]
    choices: {use: [fixed, mobile, portable], reflection: [none, ground, full], kind.1: [power, eirp, erp]}
