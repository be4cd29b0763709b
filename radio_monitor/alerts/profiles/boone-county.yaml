# Boone County, Indiana: Mutual Aid Response Policy, version 2 (2022).
name: boone-county
title: Boone County mutual aid response policy
extends: default

vocabulary: [On Deck, second arriving, RIT Leader, task force]

# 2l: the RIT operation ends with a successful PAR. The policy has no separate clearing.
par_ends_mayday: true

mayday_checklist:
  - Make sure that Command answers. If not, answer it yourself and read back LUNAR.
  - Confirm that the RIT is deployed, and who is RIT Leader.
  - "Send the Mayday Task Force: one engine, one ladder and one medic."
  - The PAR is silent. Only a company with a member missing will speak.
  - Confirm that another company is On Deck.

# 4b-h. Each place lists the functions that its company may announce; the first is its main one.
standard_functions:
  residential:
    nothing:
      - [investigation]
      - [investigation, staging, aerial]
      - [staging, water supply]
      - [staging]
      - [staging]
    fire:
      - [attack, water supply]
      - [search, aerial]
      - [backup, water supply]
      - [ventilation, overhaul]
      - [rit]
  commercial:
    nothing:
      - [investigation, water supply]
      - [investigation, staging, aerial]
      - [staging, water supply, fdc]
      - [rit, staging]
      - [staging]
      - [staging]
    fire:
      - [attack, water supply]
      - [search, aerial]
      - [backup, water supply, fdc]
      - [ventilation, search]
      - [extension]
      - [rit]
  high-rise:
    nothing:
      - [investigation, water supply]
      - [investigation, staging, aerial]
      - [staging, water supply, fdc]
      - [staging]
      - [staging]
      - [staging]
    fire:
      - [attack, water supply]
      - [search, rescue, aerial]
      - [backup, water supply, fdc]
      - [ventilation, search, extension]
      - [extension]
      - [lobby, accountability, staging]
      - [rit]
      - [rit]

rules:
  mayday_upgrade_missing:
    about: Neither the Mayday Task Force nor an engine, a ladder and a medic is asked for.
    source: Boone County 2c
    expect: null
    needs:
      an engine: "'task force' in mayday.requested or 'engine' in mayday.requested"
      a ladder: "'task force' in mayday.requested or 'ladder' in mayday.requested"
      a medic: "'task force' in mayday.requested or 'medic' in mayday.requested"
    message: No request heard for the Mayday Task Force, or for {missing}, {within} after the MAYDAY.

  rit_released_early:
    label: RIT kept until loss stopped
    about: The last RIT is released before loss stopped.
    source: Boone County 1l
    needs: {loss stopped: heard.loss_stopped or incident.rit_standing > 0}

  rit_not_replaced:
    about: The RIT company is given other work before loss stopped, and none replaces it.
    unless: heard.loss_stopped

  # With nothing showing, the policy's own examples (3f) mark on scene with no order.
  arrival_order_missing:
    label: Order of arrival
    about: A first-alarm company marks on scene at a fire without its order. The first one's size-up stands for "first".
    severity: warning
    source: Boone County 3e, 4a
    when: >-
      arrival if new and crew.company and crew.first_alarm and not incident.controlled and
      (incident.fire or (not incident.routine and
      (incident.call in ['residential fire', 'commercial fire', 'structure fire']
      or (not incident.call and not incident.threat and incident.companies_on_scene > 1))))
    per: unit
    within: 15 s
    needs: {order: crew.order}
    cancelled_by: unit_left
    message: "{unit} marked on scene, and no order of arrival was heard."
    spoken: Order of arrival needed. {unit}.

  arrival_order_conflict:
    label: One company in each place
    about: Two companies claim one place in the order.
    severity: warning
    source: Boone County 3e
    when: order_claimed if rival
    per: unit
    expect: order_claimed if not rival
    cancelled_by: unit_left
    message: "{unit} claimed place {order} in the order of arrival, which {rival} had claimed."
    spoken: Arrival conflict. {unit} and {rival}.

  # 3a and 4a allow an obvious rescue in any place.
  arrival_function_mismatch:
    label: Standard function
    about: A company's function is not the one for its place, and no change was announced.
    severity: warning
    source: Boone County 4b-h
    when: order_claimed if function and standard and function not in standard and function != 'rescue'
    per: unit
    expect: order_claimed if function in standard
    unless: crew.assigned
    cancelled_by: unit_left
    message: "{unit} announced {function} in place {order}. The standard for that place is {standard}."
    spoken: Check function. {unit}, {function}.

  function_unfilled:
    label: Standard functions filled
    about: A standard function has no company at a working fire.
    severity: warning
    source: Boone County 3a, 4b-h
    when: fire_confirmed
    within: 10 min
    restart: true
    needs:
      attack: "'attack' in incident.functions or heard.water_on_fire or heard.knockdown"
      search: >-
        'search' in incident.functions or 'rescue' in incident.functions
        or heard.primary_search_started or heard.primary_all_clear
      backup: "'backup' in incident.functions"
      ventilation: "'ventilation' in incident.functions"
      floor above: "'extension' in incident.functions or incident.building not in ['commercial', 'high-rise']"
      lobby control: "'lobby' in incident.functions or incident.building != 'high-rise'"
      On Deck/RIT: "'rit' in incident.functions or heard.rit_deployed"
    only_if: incident.strategy != 'defensive'
    unless: incident.controlled or incident.outdoors
    message: No company heard on {missing}, {within} into a working fire.
    spoken: Function unfilled. {missing}.

  water_supply_missing:
    label: Water supply
    about: No water supply is announced at a working fire.
    severity: warning
    source: Boone County 4d
    when: fire_confirmed
    within: 5 min
    restart: true
    expect: water_supply
    earlier: any time
    unless: incident.controlled or incident.outdoors
    message: No water supply heard {within} into a working fire.
    spoken: Water supply not heard.

  walkaround_missing:
    label: 360 walk-around
    about: No 360 is reported at a working fire.
    severity: warning
    source: Boone County 4a, 4i
    when: fire_confirmed
    within: 5 min
    restart: true
    expect: walkaround_complete
    earlier: any time
    unless: incident.controlled or incident.outdoors
    message: No 360 heard {within} into a working fire.
    spoken: Three sixty not heard.

  utilities_not_secured:
    label: Utilities secured
    about: The utilities are not reported secured at a working fire.
    severity: warning
    source: Boone County 4d, 4i
    when: fire_confirmed
    within: 15 min
    restart: true
    expect: utilities_secured
    earlier: any time
    unless: incident.outdoors
    message: No "utilities secured" heard {within} into a working fire.
    spoken: Utilities not heard.

  safety_officer_missing:
    label: Safety officer
    about: No safety officer is assigned at a working fire.
    severity: warning
    source: Boone County 6e
    when: fire_confirmed
    within: 15 min
    restart: true
    needs: {safety: "'safety' in incident.functions"}
    unless: incident.controlled or incident.outdoors
    message: No safety officer heard assigned {within} into a working fire.
    spoken: Safety officer not heard.

  active_threat_role_missing:
    label: Active threat roles
    about: A violent incident has no Unified Command, Medical Group, Staging or Entry Group after the first arrival.
    severity: warning
    source: Boone County 5
    when: clock_started
    within: 10 min
    needs:
      Unified Command: "'unified command' in incident.functions"
      Medical Group: "'medical' in incident.functions"
      Staging: "'staging' in incident.functions or heard.staging_named"
      Entry Group: "'entry' in incident.functions or 'rescue' in incident.functions"
    only_if: incident.threat
    message: "Not heard {within} into a violent incident: {missing}."
    spoken: Role unfilled. {missing}.

  roadway_not_blocked:
    label: Roadway blocked
    about: No blocking is heard after arrival at an incident in a roadway.
    severity: advisory
    source: Boone County 7
    when: clock_started
    within: 3 min
    expect: roadway_blocked
    earlier: any time
    only_if: incident.roadway
    message: No lane blocking heard {within} after arrival at a roadway incident.
    spoken: Blocking not heard.
