# Joint Response Agreement, model guideline EOM 308.00: Structural Fire Attack, Additional Resources (2009).
name: joint-response
title: Joint response agreement on additional resources
extends: default

vocabulary: [RAT, Mini-IMAT, non-emergency]

minimum_response:
  residential fire:
    units: {engine: 2, ladder: 1, medic: 1}
    spare: &rat {a RAT: [rat, rit, ric, rapid assistance, rapid intervention]}
    teams: {the Mini-IMAT: &imat [imat, i mat, incident management]}
  commercial fire:
    units: {engine: 4, ladder: 2, medic: 1}
    spare: *rat
    teams: {the Mini-IMAT: *imat}
  # A structure fire with no word of the building is held to the smaller minimum.
  structure fire:
    units: {engine: 2, ladder: 1, medic: 1}
    spare: *rat
    teams: {the Mini-IMAT: *imat}
  residential alarm:
    units: {engine: 2, ladder: 1, medic: 1}
  commercial alarm:
    units: {engine: 2, ladder: 1}
  crash with injuries: &engine_and_medic
    units: {engine: 1, medic: 1}
  crash with entrapment:
    units: {engine: 1, rescue: 1, medic: 2}
  interstate crash: *engine_and_medic
  vehicle fire:
    units: {engine: 1}
  odor: *engine_and_medic
  odor inside: *engine_and_medic
  property: *engine_and_medic
  wires: *engine_and_medic
  hazmat:
    units: {engine: 2, rescue: 1, medic: 1}
    teams:
      the Mini-IMAT: *imat
      a hazmat team: [hazmat team, haz mat team, hazmat unit, hazardous materials team, hazmat 1]
  trench rescue:
    units: {engine: 1, rescue: 1, ladder: 1, medic: 2}
    teams:
      the Mini-IMAT: *imat
      the technical rescue team: [technical rescue, tech rescue]
  water rescue:
    units: {engine: 1, medic: 1}
    teams:
      a water rescue team: [water rescue team, dive team, swift water team, boat, marine]

rules:
  response_short:
    label: Minimum response
    about: The units dispatched are under the guideline's minimum for the type of call.
    severity: warning
    source: Joint Response, Personnel and Equipment Response
    when: dispatch if first and units
    within: 30 s
    needs: {units: not incident.units_short}
    unless: incident.controlled
    message: "Under the minimum response ({incident.call}). Not heard dispatched: {incident.units_short}."
    spoken: Response short. {incident.units_short}.

  # Teams are often paged off the air, so their absence is only advice.
  response_team_missing:
    label: Teams in the response
    about: The Mini-IMAT or a special team that the guideline lists is not named in the dispatch.
    severity: advisory
    source: Joint Response, Personnel and Equipment Response
    when: dispatch if first and units
    within: 2 min
    needs: {teams: not incident.teams_short}
    unless: incident.controlled or incident.routine
    message: "Not heard dispatched ({incident.call}): {incident.teams_short}."
    spoken: Team not heard. {incident.teams_short}.

  consider_more_resources:
    label: More resources when needed
    about: Every company is committed and the fire is not controlled, or conditions worsen, and nothing more is asked for.
    severity: advisory
    source: Joint Response, opening list
    when:
      - all_committed
      - conditions_worsening
      - >-
        transmission if 'committed' in words and ('all ' in words or 'every' in words)
        and 'not all' not in words and 'not committed' not in words and '?' not in words
    within: 2 min
    expect: alarm_request
    earlier: 2 min
    cancelled_by: knockdown
    only_if: event == 'conditions_worsening' or incident.working
    unless: incident.controlled or (event == 'all_committed' and (heard.knockdown or not incident.all_committed))
    message: Every company is committed or conditions are worse, and no request for more was heard in {within}.
    spoken: Consider more resources.

  response_mode:
    label: Non-emergency response
    about: A unit announces an emergency response to a call listed as non-emergency, with no upgrade. The first due may run to an alarm.
    severity: advisory
    source: Joint Response, Non-Emergency Response
    when: >-
      enroute if mode == 'emergency' and not (incident.working or heard.response_upgraded) and
      (incident.call in ['carbon monoxide', 'odor', 'property']
      or (incident.call in ['alarm', 'residential alarm', 'commercial alarm'] and not crew.first_due)
      or (incident.non_emergency and incident.call not in ['alarm', 'residential alarm', 'commercial alarm']))
    per: unit
    expect: enroute if mode == 'non-emergency'
    unless: incident.working or heard.response_upgraded
    message: "{unit|A unit} announced an emergency response to a non-emergency call[ ({incident.call})]."
    spoken: "Non-emergency call.[ {unit}.]"
