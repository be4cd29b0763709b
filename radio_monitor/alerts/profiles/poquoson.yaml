# City of Poquoson, Virginia: SOP EO 2.00, MAYDAY and Rapid Intervention Teams (2024).
name: poquoson
title: Poquoson MAYDAY and rapid intervention procedure
extends: default

vocabulary: [IRIT, two out, second alarm, priority traffic]

mayday_checklist:
  - Make sure that Command answers. If not, answer it yourself and repeat the LUNAR.
  - Sound the warble (Alert Tone 2) on the tactical and the primary dispatch channel.
  - Dispatch a second alarm.
  - Give the incident a dispatcher of its own.
  - Suspend routine work, and listen on every channel for the firefighter.
  - Accept a clearing only after the firefighter is out and a full PAR is in.

rules:
  mayday_upgrade_missing:
    label: Second alarm for the MAYDAY
    about: No second alarm is asked for after a MAYDAY.
    source: Poquoson VIII
    expect: alarm_request if level >= 2 or 'alarm' in resources
    message: No second alarm heard {within} after the MAYDAY.
    spoken: Second alarm not heard.

  irit_missing:
    label: Two out before entry
    about: A crew enters a fire with no two-out, no RIT, and no rescue or incipient exception announced.
    severity: warning
    source: Poquoson VII
    when: entry if incident.working and not incident.controlled
    expect: [irit_established, rit_established, irit_exception]
    skipped_by: rescue_started
    earlier: any time
    message: "Entry heard[ by {unit}] with no two-out, RIT or exception announced."
    spoken: Two out not heard.

  rit_required:
    label: RIT before a second team
    about: A second team enters, and there is no full RIT.
    severity: warning
    source: Poquoson V
    when: >-
      entry if incident.teams_inside > 1 and not incident.controlled
      and (heard.irit_established or heard.irit_exception)
    expect: rit_established
    skipped_by: rescue_started
    earlier: any time
    message: "A second team[ ({unit})] has entered, and no full RIT has been heard."
    spoken: RIT required. Second team inside.

  mayday_par_missing:
    label: PAR during the rescue
    about: No PAR is called after the RIT is deployed.
    severity: warning
    source: Poquoson VIII
    when: rescue_started
    within: 3 min
    expect: [par_request, par_finished]
    earlier: 60 s
    cancelled_by: mayday_closed if not cleared
    message: No call for a PAR heard {within} after the RIT was deployed.
    spoken: PAR needed.

  mayday_tone_missing:
    label: MAYDAY tone
    about: No warble tone or call for priority traffic follows a MAYDAY.
    severity: warning
    source: Poquoson VIII
    when: mayday_declared if only
    within: 30 s
    expect:
      - tone if pattern in ['warble', 'hi_lo']
      - channel_restricted
      - emergency_traffic if from_command or (not talker and since.mayday > 0)
    unless: not incident.mayday_open
    message: No warble tone or priority-traffic call heard {within} after the MAYDAY.
    spoken: Mayday tone not heard.
