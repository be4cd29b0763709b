# Hudson, Wisconsin: Standard Operating Guideline 300.08, Mutual Aid and MABAS (2016).
name: hudson-mabas
title: Hudson mutual aid and MABAS guideline
extends: default

vocabulary: [MABAS, box alarm, working still, Tender, strike the box]

# Here, striking the box says that the incident is under control.
implies:
  box_struck: under_control

rules:
  staging_not_named:
    label: Staging area
    about: A box alarm is asked for, and no staging area is named.
    severity: warning
    source: Hudson, Box Alarm
    when: alarm_request if box or level or 'alarm' in resources
    within: 60 s
    expect: [staging_named, alarm_request if staging]
    earlier: any time
    unless: incident.controlled
    message: No staging area heard {within} after the call for a box alarm.
    spoken: Staging area needed.

  pass_not_filled:
    label: Pass filled
    about: An agency takes a pass, and no other is sent.
    severity: warning
    source: Hudson, Taking a Pass
    when: pass_taken if not (from_command and repeated)
    within: 2 min
    expect: [dispatch, move_up, alarm_request if since.pass_taken > 0, enroute if unlisted]
    unless: incident.controlled
    message: "{agency|An agency} took a pass, and no other was heard sent in {within}."
    spoken: Pass not filled.

  unit_understaffed:
    label: Minimum staffing
    about: A crew is announced under 4 for an engine, ladder or squad, or under 2 for a tender or brush truck (the guideline's figures).
    severity: warning
    source: Hudson, Minimum Staffing
    when:
      - event: enroute
        if: &short >-
          count and incident.call != 'medical' and
          ((crew.kind in ['engine', 'ladder', 'squad'] and count < 4) or (crew.kind in ['tender', 'brush'] and count < 2))
      - {event: arrival, if: *short}
    per: unit
    expect:
      - event: enroute
        if: &full count >= 4 or (crew.kind in ['tender', 'brush'] and count >= 2)
      - {event: arrival, if: *full}
    cancelled_by: unit_left
    message: "{unit} announced a crew of {count}, under the minimum for its kind."
    spoken: Understaffed. {unit}, crew of {count}.
