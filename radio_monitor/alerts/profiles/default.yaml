# The rules that every profile has. docs/profiles.md explains each key.
# A time is this project's default unless it is marked `timing: procedure`. Set your own.
name: default
title: Common fireground practice

escalate_after: 30 s
end_after_silence: 1 h

vocabulary: [Engine, Ladder, Truck, Battalion, Command, Division, RIT, PAR, side Alpha, side Charlie,
  working fire, primary all clear, knockdown, under control, loss stopped]

benchmarks:
  working_fire: Working fire
  command_established: Command
  walkaround_complete: 360 complete
  water_supply: Water supply
  rit_established: RIT
  water_on_fire: Water on fire
  primary_all_clear: Primary all clear
  knockdown: Knockdown
  utilities_secured: Utilities
  under_control: Under control
  secondary_all_clear: Secondary all clear
  loss_stopped: Loss stopped

mayday_checklist:
  - Make sure that Command answers. If not, answer it yourself and read back LUNAR.
  - Hold the channel for emergency traffic.
  - Confirm that the RIT is deployed.
  - Send the extra resources that Command asks for, with a medic unit.
  - Listen on the other channels for the firefighter.

unit_kinds:
  engine: [Engine, Pumper, Wagon, Quint]
  ladder: [Ladder, Truck, Tower, Aerial, Platform, Tiller, Quint]
  squad: [Squad]
  rescue: [Rescue, Squad]
  tender: [Tender, Tanker]
  brush: [Brush, Grass]
  medic: [Medic, Ambulance, EMS, Paramedic]
  chief: [Battalion, Chief, Car, Deputy, District, Assistant]

categories:
  call:
    heard_in: [dispatch, size_up, arrival]
    values:
      commercial fire: [commercial fire + not fire alarm, commercial + structure fire, commercial + building fire,
        commercial + working fire, warehouse fire, business fire, restaurant fire, store fire, school fire,
        structure fire + warehouse, structure fire + business, fire + strip mall + not fire alarm]
      residential fire: [residential fire + not fire alarm, house fire + not fire alarm, residence fire + not fire alarm,
        dwelling fire, apartment fire + not fire alarm, residential + structure fire, residential + working fire,
        structure fire + house, structure fire + dwelling, structure fire + residence, house on fire]
      structure fire: [structure fire, building fire, working fire, box alarm]
      trench rescue: [trench, confined space]
      water rescue: [water rescue, ice rescue, swift water, drowning, person in the water]
      hazmat: [hazmat, haz mat, hazardous material, hazardous materials, chemical spill, chemical leak]
      carbon monoxide with symptoms: [carbon monoxide + symptoms + not no + not without,
        co + symptoms + not no + not without, carbon monoxide + dizzy, co + dizzy, carbon monoxide + headache,
        co + headache, carbon monoxide + headaches, co + headaches, carbon monoxide + sick + not no,
        co + sick + not no, carbon monoxide + ill + not no, carbon monoxide + unconscious, co + unconscious]
      carbon monoxide: [carbon monoxide, co alarm, co detector, co activation]
      commercial alarm: [commercial + alarm + not medical, fire alarm + school, fire alarm + store, fire alarm + business]
      residential alarm: [residential + alarm + not medical, fire alarm + residence, fire alarm + house,
        residential + smoke detector]
      alarm: [fire alarm, automatic alarm, alarm activation + not medical, alarm sounding, alarms sounding,
        smoke detector, smoke alarm, heat detector, water flow alarm, waterflow alarm, sprinkler alarm]
      crash with entrapment: [entrapment + not no entrapment + not without entrapment, extrication,
        accident + trapped + not no, crash + trapped + not no, accident + pinned, crash + pinned]
      vehicle fire: [vehicle fire, car fire, auto fire, car on fire, vehicle on fire]
      crash with injuries: [with injuries, with injury, injury accident + not non, injury crash + not non,
        personal injury, pedestrian struck, crash injuries, accident injuries]
      interstate crash: [interstate + crash, interstate + accident, interstate + mva, interstate + mvc,
        interstate + collision]
      crash: [crash, accident, collision, mva, mvc, rollover]
      outside fire: [dumpster, trash fire, brush fire, grass fire, field fire, rubbish fire, mulch fire]
      odor inside: [odor + inside, smell + inside, odor + in the house, odor + in the building]
      odor: [odor, smell of gas, gas smell]
      wires: [wires arcing, arcing wires, wires down, wire down, arcing]
      property: [emergency to property, flooded basement, basement flooding, broken water pipe, broken pipe, burst pipe,
        water leak]
      medical: [medical, ems call, chest pain, chest pains, difficulty breathing, trouble breathing, shortness of breath,
        cardiac, unconscious, unresponsive, seizure, stroke, overdose, diabetic, sick person, sick call, fall victim,
        for a fall, lift assist, abdominal pain, allergic reaction, year old, patient, ill person]
  building:
    heard_in: [dispatch, size_up]
    revised_by: [size_up]
    values:
      high-rise: [high rise, highrise]
      commercial: [commercial, warehouse, strip mall, store, restaurant, school, office building, factory, church, big box]
      residential: [residential, residence, house, dwelling, single family, ranch, townhouse, duplex, apartment]
  roadway:
    heard_in: [dispatch, size_up, arrival]
    values:
      roadway: [interstate, mile marker, northbound, southbound, eastbound, westbound, in the roadway, on the highway,
        on the freeway, on the ramp, crash, accident, collision, mva, mvc, rollover, pedestrian struck]
  threat:
    heard_in: [dispatch, size_up, arrival, command_established, staged, enroute]
    values:
      active threat: [active shooter, active shooting, active threat, active assailant, active killer, violent intruder,
        armed intruder, hostile event, violent incident, mass shooting]

rules:
  # Emergencies

  mayday:
    label: MAYDAY
    about: A MAYDAY is declared.
    severity: critical
    source: Poquoson VI
    message: "MAYDAY[: {mayday.summary}]."
    spoken: "Mayday.[ {mayday.unit}.][ {mayday.location}.]"

  possible_mayday:
    label: Possible MAYDAY
    about: It sounded like one, trouble is reported without the word, or a PASS alarm is on the air.
    severity: critical
    source: Poquoson VI, VIII
    message: "Possible MAYDAY. {detail}[: {mayday.summary}].[ Heard: \"{words}\"]"
    spoken: "Possible mayday.[ {mayday.unit}.][ {mayday.location}.]"

  mayday_answer_only:
    label: MAYDAY answered but not heard
    about: A MAYDAY is acknowledged that the monitor did not hear; the portable may be out of the receiver's range.
    severity: warning
    source: Poquoson VIII
    when: mayday_ack if not incident.had_mayday and 'mayday' in words
    cancelled_by: mayday_declared
    same_within: 5 min
    message: "An answer to a MAYDAY was heard, but not the MAYDAY itself: \"{words}\""
    spoken: Mayday answered. The call itself was not heard.

  emergency_button:
    label: Emergency button
    about: A radio's emergency button is pressed.
    severity: critical
    source: Poquoson VI
    when: emergency_button
    per: radio
    same_within: 1 min
    message: "Emergency button heard[ from {unit}][, radio {radio}]."
    spoken: "Emergency button.[ {unit}.]"

  emergency_traffic:
    label: Emergency traffic
    about: Emergency traffic is called, other than to clear the channel for a MAYDAY.
    severity: critical
    source: Baltimore County App. B
    when: >-
      emergency_traffic if not (incident.mayday_open and
      ('mayday' in words or since.mayday == 0 or (since.mayday <= 60 and (from_command or not talker))))
    per: unit
    same_within: 1 min
    message: "Emergency traffic heard[ from {unit}][: \"{words}\"]"
    spoken: "Emergency traffic.[ {unit}.]"

  evacuation:
    label: Evacuation
    about: Crews are ordered out.
    severity: critical
    source: Baltimore County App. B
    when: evacuation if not (repeated and since.par_finished <= 180)
    expect: par_finished
    same_within: 3 min
    message: "Evacuation order heard[: \"{words}\"]"
    spoken: Evacuation ordered.

  # After a MAYDAY

  mayday_unacknowledged:
    label: MAYDAY acknowledged
    about: Nobody answers a MAYDAY. The alert gives the LUNAR to read back.
    severity: critical
    source: Poquoson VIII
    when: mayday_declared
    per: mayday
    within: 10 s
    expect: mayday_answered
    skipped_by: [rescue_for, mayday_out]
    cancelled_by: mayday_closed
    message: "No answer heard to the MAYDAY[ from {unit}] in {within}.[ Read back: MAYDAY, {mayday.details}.]"
    spoken: "Mayday not answered.[ {unit}.]"

  lunar_incomplete:
    label: LUNAR complete
    about: Location, unit, name, assignment or air, or resources needed has not been heard.
    severity: warning
    source: Poquoson VI
    when: mayday_declared
    per: mayday
    within: 30 s
    needs: {LUNAR: not mayday.missing}
    skipped_by: [mayday_found, mayday_out]
    cancelled_by: mayday_closed
    message: "LUNAR incomplete[ for {unit}]. Not heard: {mayday.missing}."
    spoken: "LUNAR incomplete. Ask for {mayday.missing}."

  rit_not_deployed:
    label: RIT deployed
    about: No RIT is deployed after a MAYDAY.
    severity: critical
    source: Boone County 2a; Poquoson VIII
    when: mayday_declared
    per: mayday
    within: 60 s
    expect: rescue_for if step == 'rit_deployed'
    skipped_by: [rescue_for, mayday_out]
    cancelled_by: mayday_closed
    message: "No RIT deployment heard {within} after the MAYDAY[ from {unit}]."
    spoken: RIT deployment not heard.

  mayday_upgrade_missing:
    label: More resources for the MAYDAY
    about: No more resources are asked for after a MAYDAY.
    severity: warning
    source: Boone County 2c; Poquoson VIII
    when: mayday_declared if only
    within: 2 min
    expect: alarm_request
    unless: not incident.mayday_open
    message: No request for more resources heard {within} after the MAYDAY.
    spoken: Mayday upgrade not heard.

  backup_rit_missing:
    label: Second RIT
    about: No second RIT stands by after the first is deployed.
    severity: warning
    source: Boone County 1k; Poquoson VIII
    when: rescue_started
    within: 3 min
    needs: {RIT: incident.rit_standing > 0}
    cancelled_by: mayday_closed if not incident.mayday_open
    message: No second RIT heard {within} after the RIT was deployed.
    spoken: Second RIT not heard.

  rit_entry_overdue:
    label: RIT entry
    about: A deployed RIT does not report its entry.
    severity: critical
    source: Boone County 2d
    when: rit_deployed if first
    per: rescue
    within: 2 min
    expect: rit_entry
    skipped_by: [firefighter_located, air_secured, removal_started, rit_out]
    cancelled_by: rescue_dropped
    message: "No RIT entry heard[ from {unit}] {within} after deployment."
    spoken: RIT entry not heard.

  rit_entry_incomplete:
    label: RIT entry location and count
    about: A RIT reports entry without its location or its head count.
    severity: warning
    source: Boone County 2d; Poquoson VIII
    when: rit_entry if first
    per: rescue
    needs: {location: rescue.entry_location, head count: rescue.entry_count}
    cancelled_by: [rit_out, rescue_dropped]
    message: RIT entry heard without its {missing}.
    spoken: RIT entry. Ask for {missing}.

  rit_understaffed:
    label: RIT of at least three
    about: A RIT has fewer than 3 members (the procedures' figure).
    severity: warning
    source: Boone County 1b; Poquoson IV
    when: rit_counted if count < 3
    expect: rit_counted if count >= 3
    message: "RIT[ ({unit})] heard with {count} members; the minimum is 3."
    spoken: RIT understaffed. Only {count}.

  rit_update_overdue:
    label: RIT updates
    about: Nothing is heard from a RIT that is inside.
    severity: warning
    source: Boone County 2f
    when: rit_heard
    per: rescue
    within: 2 min
    restart: true
    expect: [rit_heard, rit_out]
    cancelled_by: rescue_dropped
    message: "Nothing heard from the RIT[ ({unit})] for {within}."
    spoken: RIT update overdue.

  firefighter_not_located:
    label: Firefighter located
    about: The firefighter is not reported located after the RIT's entry.
    severity: critical
    source: Boone County 2h
    when: rit_entry if first
    per: rescue
    within: 5 min
    expect: firefighter_located
    skipped_by: [air_secured, removal_started, rit_out]
    cancelled_by: rescue_dropped
    message: No "firefighter located" heard {within} after RIT entry.
    spoken: Firefighter located, not heard.

  air_not_secured:
    label: Air secured
    about: The located firefighter's air supply is not reported secured.
    severity: critical
    source: Boone County 2i
    when: firefighter_located if first
    per: rescue
    within: 2 min
    expect: air_secured
    skipped_by: [removal_started, rit_out]
    cancelled_by: rescue_dropped
    message: No "air secured" heard {within} after the firefighter was located.
    spoken: Air secured, not heard.

  removal_not_started:
    label: Removal begun
    about: Removal is not reported after the air supply is secured.
    severity: warning
    source: Boone County 2j
    when: air_secured if first
    per: rescue
    within: 3 min
    expect: removal_started
    skipped_by: rit_out
    cancelled_by: rescue_dropped
    message: No start of removal heard {within} after air was secured.
    spoken: Removal not heard.

  removal_exit_missing:
    label: Planned exit
    about: Removal is reported without its planned exit.
    severity: advisory
    source: Boone County 2j
    when: removal_started if first
    per: rescue
    needs: {exit: rescue.exit_location}
    cancelled_by: [rit_out, rescue_dropped]
    message: Removal heard without its planned exit.
    spoken: Removal begun. Ask for the exit.

  rit_not_out:
    label: Firefighter and RIT out
    about: The firefighter and the RIT are not reported out after removal began.
    severity: critical
    source: Boone County 2k
    when: removal_started if first
    per: rescue
    within: 10 min
    expect: rit_out
    cancelled_by: rescue_dropped
    message: No "firefighter and RIT out" heard {within} after removal began.
    spoken: RIT out, not heard.

  par_after_rescue_missing:
    label: PAR after the rescue
    about: No PAR is called after the RIT is out.
    severity: warning
    source: Boone County 2l
    when: rit_out if first
    within: 2 min
    expect: [par_request, par_finished]
    message: No call for a PAR heard {within} after the RIT came out.
    spoken: PAR needed after the rescue.

  mayday_cleared_early:
    label: MAYDAY cleared after removal and PAR
    about: A MAYDAY is cleared before the firefighter is out and a full PAR is in.
    severity: critical
    source: Poquoson VIII
    when: mayday_closed if cleared
    per: mayday
    needs: {the firefighter out: mayday.out, a full PAR: mayday.par}
    expect: par_finished
    message: "The MAYDAY[ from {unit}] was cleared. Not heard first: {missing}."
    spoken: Mayday cleared early.

  # Accountability

  par_no_response:
    label: PAR answered
    about: A unit on scene does not answer a PAR. One alert for each unit; a division may answer for its companies.
    severity: critical
    source: Poquoson VI; Baltimore County 3.4
    when: par_asked
    per: unit
    within: 60 s
    expect: par_answered
    skipped_by: par_finished
    cancelled_by: unit_left
    message: No PAR heard from {unit}.
    spoken: No PAR. {unit}.

  par_short:
    label: Short PAR made good
    about: A unit reports a member missing, or a count under its last.
    severity: critical
    source: Boone County 2b
    when: par_answered if short
    per: unit
    expect: par_answered if not short
    skipped_by: par_finished
    message: "Short PAR heard[ from {unit}][: {count} counted, {last_count} before].[ Heard: \"{words}\"]"
    spoken: "PAR short.[ {unit}.]"

  par_overdue:
    label: Regular PAR
    about: No PAR of everyone since the first arrival or the last PAR, until under control.
    severity: warning
    source: Common practice
    when: [clock_started, par_called, par_finished if not called]
    within: 20 min
    restart: true
    expect: [par_called, par_finished if not called]
    only_if: incident.working
    unless: incident.controlled
    message: No PAR heard for {within}.
    spoken: PAR is due.

  par_after_evacuation_missing:
    label: PAR after evacuation
    about: No PAR is called after an evacuation order.
    severity: critical
    source: Baltimore County App. B
    when: evacuation if not repeated
    within: 60 s
    expect: [par_request, par_finished]
    message: No call for a PAR heard {within} after the evacuation order.
    spoken: PAR needed after evacuation.

  defensive_without_par:
    label: PAR on going defensive
    about: An offensive attack turns defensive, with no PAR just before or after.
    severity: critical
    source: Baltimore County 5.3
    when: turned_defensive
    within: 60 s
    expect: [par_request, par_finished]
    earlier: 60 s
    message: No call for a PAR heard {within} after the change to defensive.
    spoken: PAR needed. Gone defensive.

  # Command and benchmarks

  command_not_established:
    label: Command established
    about: Nobody takes command after the first arrival, at a fire or with several companies on scene.
    severity: warning
    source: Baltimore County 1.5; Boone County 4a; Hudson E
    when: [arrival if first, size_up if first]
    within: 2 min
    expect: [command_established, command_transferred]
    skipped_by: transmission if talker == 'Command'
    earlier: any time
    only_if: incident.working or (incident.companies_on_scene > 1 and not incident.routine)
    message: No command heard established {within} after the first arrival.
    spoken: Command not heard.

  rit_not_established:
    label: RIT established
    about: No RIT at a working fire.
    severity: warning
    source: Boone County 1g; Poquoson V
    when: fire_confirmed
    within: 10 min
    restart: true
    expect: rit_established
    skipped_by: rescue_started
    earlier: any time
    unless: incident.controlled or incident.outdoors
    message: No RIT heard established {within} into a working fire.
    spoken: RIT not heard.

  rit_not_replaced:
    label: RIT replaced
    about: The RIT company is given other work, and none replaces it.
    severity: warning
    source: Boone County 1i
    when: rit_reassigned
    per: unit
    within: 60 s
    needs: {RIT: incident.rit_standing > 0}
    unless: incident.controlled
    message: "{unit} was moved from RIT[ to {function}], and no replacement was heard in {within}."
    spoken: RIT not replaced.

  rit_released_early:
    label: RIT kept until under control
    about: The last RIT is released before the fire is under control.
    severity: warning
    source: Poquoson VIII
    when: rit_released
    needs: {under control: incident.controlled or incident.rit_standing > 0}
    message: The RIT was released before "{missing}" was heard.
    spoken: RIT released early.

  primary_search_overdue:
    label: Primary search
    about: No primary all clear at a working fire, unless it is defensive.
    severity: warning
    source: Boone County 4j
    when: fire_confirmed
    within: 10 min
    restart: true
    expect: primary_all_clear
    skipped_by: [secondary_all_clear, loss_stopped]
    earlier: any time
    only_if: incident.strategy != 'defensive'
    unless: incident.outdoors
    message: No primary all clear heard {within} into a working fire.
    spoken: Primary search overdue.

  secondary_search_overdue:
    label: Secondary search
    about: No secondary all clear after under control, unless it is defensive.
    severity: advisory
    source: Boone County 4j
    when: under_control if first
    within: 15 min
    expect: secondary_all_clear
    earlier: any time
    only_if: incident.working and incident.strategy != 'defensive'
    unless: incident.outdoors
    message: No secondary all clear heard {within} after under control.
    spoken: Secondary search overdue.

  loss_stop_overdue:
    label: Loss stopped
    about: No loss stopped after under control.
    severity: advisory
    source: Boone County 4j
    when: under_control if first
    within: 30 min
    expect: loss_stopped
    earlier: any time
    only_if: incident.working
    unless: incident.outdoors
    message: No "loss stopped" heard {within} after under control.
    spoken: Loss stop overdue.

  elapsed_time:
    label: Incident clock
    about: The time since the first arrival at a working incident, until under control.
    severity: advisory
    source: Common practice
    when: clock_started
    within: 10 min
    repeat: true
    only_if: incident.working
    unless: incident.controlled
    message: "{elapsed} minutes since the first arrival."
    spoken: "{elapsed} minutes on scene."

  # The monitor's own health

  feed_lost:
    label: Feed lost
    about: A feed has stopped.
    severity: critical
    source: The monitor
    message: "The monitor cannot hear {subject}[: {detail}]."
    spoken: Radio feed lost. {subject}.

  feed_silent:
    label: Feed silent
    about: A channel has been silent for longer than its settings allow.
    severity: advisory
    source: The monitor
    message: "{subject} has gone quiet[: {detail}]."
    spoken: Channel quiet. {subject}.

  backlog:
    label: Transcription behind
    about: Transcription cannot keep up.
    severity: warning
    source: The monitor
    message: "Transcription is falling behind[: {detail}]."
    spoken: Monitor is running behind.

  storage_low:
    label: Storage low
    about: The disk is nearly full, or cannot be written.
    severity: warning
    source: The monitor
    message: "Recording is at risk ({subject})[: {detail}]. Live alerts go on."
    spoken: Storage low.

  output_lost:
    label: Output lost
    about: The earpiece or another output cannot be reached.
    severity: warning
    source: The monitor
    message: "Alerts are not reaching {subject}[: {detail}]."
    spoken: Output lost. {subject}.

  recogniser_failed:
    label: Speech recognition failed
    about: The speech recogniser or the MAYDAY lane has failed.
    severity: critical
    source: The monitor
    message: "The monitor cannot make out words ({subject})[: {detail}]."
    spoken: Monitor cannot hear.

  workers_lost:
    label: Workers lost
    about: No transcription worker can be reached.
    severity: warning
    source: The monitor
    message: "The transcription workers are lost[: {detail}]. This machine is transcribing by itself, and may fall behind."
    spoken: Workers lost. Transcribing locally.

  rule_failed:
    label: Rule failed
    about: The parser or one rule hit a fault of its own. MAYDAYs and the other rules go on.
    severity: warning
    source: The monitor
    message: "Part of the monitor failed ({subject}), so some alerts may be missed[: {detail}]."
    spoken: Monitor fault. Some alerts may be missed.
