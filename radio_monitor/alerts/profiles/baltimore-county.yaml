# Baltimore County, Maryland: Tactical Operations Manual 07, Incident Command System (2019).
name: baltimore-county
title: Baltimore County incident command system
extends: default

vocabulary: [arrived, nothing evident, Limited Command, progress report, staged]

rules:
  defensive_without_par:
    about: An offensive attack turns defensive without a completed PAR and a progress report in the 10 min before.
    within: null
    expect: null
    earlier: null
    needs:
      a completed PAR: since.par_finished <= 600 and (since.par_finished <= since.par_request or not heard.par_request)
      a progress report: since.progress_report <= 600
    message: "The strategy turned defensive. Not heard first: {missing}."
    spoken: Gone defensive without {missing}.

  # The manual's own examples give no action with nothing evident, and no side or action for a crash.
  size_up_incomplete:
    label: Brief Initial Report
    about: The first report of a multi-unit call lacks the unit, side, conditions, action or command.
    severity: warning
    source: Baltimore County 1.4
    when:
      - size_up if first
      - event: arrival
        if: first and crew.company and incident.call in ['residential fire', 'commercial fire', 'structure fire']
        within: 60 s
    needs:
      unit: size_up.unit
      side: size_up.side or incident.roadway
      conditions: size_up.conditions or incident.showing or heard.working_fire or incident.roadway
      action: >-
        size_up.action or heard.strategy or heard.alarm_request or incident.showing == 'nothing'
        or incident.roadway or 'attack' in incident.functions
      command: heard.command_established or incident.commander
    only_if: >-
      (incident.working and not incident.outdoors)
      or (incident.units > 1 and not incident.routine)
    message: "Not heard in the Brief Initial Report: {missing}."
    spoken: Initial report incomplete. Ask for {missing}.

  progress_report_due:
    label: First progress report
    about: No progress report since the Brief Initial Report.
    severity: advisory
    source: Baltimore County 5.3
    when: [clock_started, size_up if first]
    within: 10 min
    timing: procedure
    restart: true
    expect: progress_report
    earlier: any time
    only_if: incident.working
    message: A progress report is due, {within} after the initial report.
    spoken: Progress report due.

  progress_report_overdue:
    label: Progress report
    about: No progress report since the initial report, the last progress report, or a transfer of command.
    severity: warning
    source: Baltimore County 5.3
    when:
      - clock_started
      - {event: size_up, if: first and not heard.progress_report and not heard.command_changed, restart: true}
      - {event: progress_report, within: 30 min}
      - {event: command_changed, within: 2 min, timing: default}
    within: 15 min
    timing: procedure
    expect: progress_report
    only_if: incident.working
    message: No progress report heard in {within}. Prompt Command for one.
    spoken: Progress report overdue.

  limited_command_too_long:
    label: Limited Command ended
    about: Limited Command goes on with no transfer or full command.
    severity: warning
    source: Baltimore County 2.2
    when: command_established if limited and not heard.command_changed
    within: 5 min
    expect:
      - command_changed
      - command_established if not limited and talker != 'Dispatch' and 'limited' not in words
    unless: incident.controlled
    message: Limited Command has lasted {within}, with no transfer or command post heard.
    spoken: Limited command too long.

  command_passed_off_scene:
    label: Command passed on scene
    about: Command goes to a unit that was not heard to arrive.
    severity: warning
    source: Baltimore County 1.6
    when: command_changed if not arrived
    per: unit
    expect: arrival
    message: Command passed to {unit}, which was not heard to arrive.
    spoken: Command passed off scene. {unit}.

  span_of_control:
    label: Span of control
    about: More than 7 report to one supervisor, or there are more than 5 divisions and groups and no branch (the manual's figures).
    severity: warning
    source: Baltimore County 3.4
    when: span_changed if reports > 7 or (divisions > 5 and branches == 0)
    per: unit
    expect: span_changed if not (reports > 7 or (divisions > 5 and branches == 0))
    message: "Span of control: {reports} heard to report to {unit} (the limits are 7, and 5 divisions and groups with no branch)."
    spoken: Span of control. {unit}.

  # 6.1: it is the second call's going unacknowledged that matters, so Command has a moment to answer it.
  staged_unit_unanswered:
    label: Staged unit answered
    about: A staged unit has called twice (the manual's figure) with no answer.
    severity: warning
    source: Baltimore County 6.1
    when: staged if calls >= 2
    per: unit
    within: 10 s
    expect: unit_answered
    cancelled_by: unit_left
    message: "{unit} has called twice from staging, and no answer was heard."
    spoken: Staged unit calling. {unit}.

  staging_not_named:
    label: Staging area
    about: An extra alarm is asked for, and no staging area is named.
    severity: warning
    source: Baltimore County 6.2
    when: alarm_request if level >= 2 or box or 'alarm' in resources
    within: 60 s
    expect: [staging_named, alarm_request if staging]
    earlier: any time
    unless: incident.controlled
    message: No staging area heard {within} after the call for an extra alarm.
    spoken: Staging area needed.

  safety_officer_missing:
    label: Safety officer
    about: No safety officer is assigned at a working fire.
    severity: warning
    source: Baltimore County 1.5
    when: fire_confirmed
    within: 15 min
    restart: true
    needs: {safety: "'safety' in incident.functions"}
    unless: incident.controlled or incident.outdoors
    message: No safety officer heard assigned {within} into a working fire.
    spoken: Safety officer not heard.

  irit_missing:
    label: Two out before entry
    about: A crew enters a fire with no two-out, no RIT, and no rescue or incipient exception announced.
    severity: warning
    source: Baltimore County App. C
    when: entry if incident.working and not incident.controlled
    expect: [irit_established, rit_established, irit_exception]
    skipped_by: rescue_started
    earlier: any time
    message: "Entry heard[ by {unit}] with no two-out, RIT or exception announced."
    spoken: Two out not heard.
