# The assessment JSON, over the files of devices/ and the devices of findings.yml. Later releases may add to it.

verdicts: [exempt, compliant, evaluation-required, not-compliant]

sum methods: [alone, evaluations, exemptions, local, one-milliwatt-spaced, one-milliwatt-total, pulse, stimulation,
              total, whole-body]

# Each method of a check, with the figures that it adds.
methods:
  apd-table: []
  aperture: [density_20cm_mw_cm2, effective_eirp_mw, electric_field_v_m, far_field_start_cm, local_limit_mw_cm2,
    near_field_end_cm, near_field_mw_cm2, pulse_limit_mw_cm2, surface_mw_cm2]
  eirp-exemption: []
  evaluated: []
  far-field: [density_20cm_mw_cm2, effective_eirp_mw, electric_field_v_m, local_limit_mw_cm2, loop_distance_cm,
    pulse_limit_mw_cm2, stimulation_limit_mw_cm2, stopped_distance_cm]
  low-power: []
  mpe-based: []
  nerve-stimulation: []
  one-milliwatt: []
  sar-based: []
  sar-exclusion: [raw, threshold_mw, unrounded]
  sar-table: []
  surface: []

# Each key, with the kind of its value where it has one.
keys:
  assessments[].allowances[].alone_distance_cm: number
  assessments[].allowances[].alone_power_mw: number
  assessments[].allowances[].antenna: text
  assessments[].allowances[].max_gain_dbi: number
  assessments[].allowances[].max_power_dbm: number
  assessments[].allowances[].max_power_mw: number
  assessments[].allowances[].transmitter: text
  assessments[].checks[].antenna: text
  assessments[].checks[].at_cm: number
  assessments[].checks[].density_20cm_mw_cm2: number
  assessments[].checks[].distance_cm: number
  assessments[].checks[].effective_eirp_mw: number
  assessments[].checks[].electric_field_v_m: number
  assessments[].checks[].far_field_start_cm: number
  assessments[].checks[].frequency_mhz: number
  assessments[].checks[].holds: flag
  assessments[].checks[].limit: number
  assessments[].checks[].local_limit_mw_cm2: number
  assessments[].checks[].loop_distance_cm: number
  assessments[].checks[].method: text
  assessments[].checks[].near_field_end_cm: number
  assessments[].checks[].near_field_mw_cm2: number
  assessments[].checks[].pulse_limit_mw_cm2: number
  assessments[].checks[].ratio: number
  assessments[].checks[].raw: number
  assessments[].checks[].steps[].clause: text
  assessments[].checks[].steps[].formula: text
  assessments[].checks[].steps[].label: text
  assessments[].checks[].steps[].numbers: text
  assessments[].checks[].steps[].result: text
  assessments[].checks[].stimulation_limit_mw_cm2: number
  assessments[].checks[].stopped_distance_cm: number
  assessments[].checks[].surface_mw_cm2: number
  assessments[].checks[].threshold_mw: number
  assessments[].checks[].tier: text
  assessments[].checks[].transmitter: text
  assessments[].checks[].unit: text
  assessments[].checks[].unrounded: number
  assessments[].checks[].value: number
  assessments[].computed_cm.occupational: number
  assessments[].computed_cm.public: number
  assessments[].other_sums[].clause: text
  assessments[].other_sums[].distance_cm: any
  assessments[].other_sums[].holds: flag
  assessments[].other_sums[].method: text
  assessments[].other_sums[].radios[]: text
  assessments[].other_sums[].ratio: number
  assessments[].other_sums[].reason: text
  assessments[].other_sums[].terms[]: number
  assessments[].other_sums[].tier: text
  assessments[].other_sums[].transmitters[]: text
  assessments[].qualifies_at_cm: number
  assessments[].routes[].antenna: text
  assessments[].routes[].method: text
  assessments[].routes[].not_applicable[].method: text
  assessments[].routes[].not_applicable[].reason: text
  assessments[].routes[].transmitter: text
  assessments[].routes[].verdict: text
  assessments[].rules: text
  assessments[].signs[].category: text
  assessments[].signs[].signal: text
  assessments[].signs[].within_cm: number
  assessments[].sums[].clause: text
  assessments[].sums[].distance_cm: number
  assessments[].sums[].holds: flag
  assessments[].sums[].method: text
  assessments[].sums[].radios[]: text
  assessments[].sums[].ratio: number
  assessments[].sums[].reason: any
  assessments[].sums[].terms[]: number
  assessments[].sums[].tier: text
  assessments[].sums[].transmitters[]: text
  assessments[].unchecked[].clause: text
  assessments[].unchecked[].found_at: text
  assessments[].unchecked[].id: text
  assessments[].unchecked[].standing: text
  assessments[].unchecked[].values[]: text
  assessments[].verdict: text
  declared_cm: number
  filed[].agrees: flag
  filed[].antenna: text
  filed[].cause: text
  filed[].figure: text
  filed[].filed: number
  filed[].ours: number
  filed[].rules: text
  filed[].tier: text
  filed[].transmitter: text
  filed[].unit: text
  filed[].unsafe: flag
  findings[].code: text
  findings[].message: text
  findings[].rules: text
  id: text
  manual_cm.occupational: number
  manual_cm.public: number
  manual_in.occupational: number
  manual_in.public: number
  name: text
  own_separation_cm.occupational.Uplink: number
  own_separation_cm.public.Uplink: number
  powers[].antenna: text
  powers[].conducted_mw: number
  powers[].duty_cycle: number
  powers[].eirp_mw: number
  powers[].erp_mw: number
  powers[].far_field_cm: number
  powers[].feed_mw: number
  powers[].gain_dbi: number
  powers[].maximum_mw: number
  powers[].reactive_cm: number
  powers[].stated_mw: number
  powers[].steps[].clause: text
  powers[].steps[].formula: text
  powers[].steps[].label: text
  powers[].steps[].numbers: text
  powers[].steps[].result: text
  powers[].swept_eirp_mw: number
  powers[].swept_gain_dbi: number
  powers[].transmitter: text
  separation_cm.occupational: number
  separation_cm.public: number
  stopped_cm: number
  tier: text
  use: text
  verdict: text
