# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: default
scenarios:
  - name: a MAYDAY with no incident, which nobody answers
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41, second floor, I'm lost.
    until: 30:00
    expect:
      - 00:00 critical mayday Engine 41
      - 00:10 critical mayday_unacknowledged Engine 41
      - 00:30 warning lunar_incomplete Engine 41
      - 00:30 escalated mayday
      - 01:00 critical rit_not_deployed Engine 41
      - 02:00 warning mayday_upgrade_missing

  - name: a rescue done by the book raises only the MAYDAY
    transcript: |
      00:00 Engine 41 on scene, two story house, fire showing, Engine 41 is attack.
      00:30 Battalion 1 on scene, establishing Alder Street Command.
      01:00 Truck 5 on scene.
      01:30 Engine 7 on scene.
      01:40 Engine 7 from Command, you are RIT.
      02:00 Engine 9 on scene.
      02:50 Truck 5 to Command, primary search is all clear.
      03:00 Mayday, mayday, mayday. Engine 41, Firefighter Okafor, second floor rear bedroom, on fire attack, low on air, I need a ladder.
      03:06 Engine 41 from Command, I copy your mayday.
      03:20 Command to Engine 7, deploy the RIT.
      03:40 Dispatch from Command, give me a second alarm.
      04:00 Engine 9 from Command, you are the backup RIT.
      04:20 Command from RIT, entry made through the front door with four.
      05:40 RIT to Command, we are at the top of the stairs, air is good.
      06:30 RIT to Command, firefighter located.
      07:30 RIT to Command, air supply is secured.
      08:30 RIT to Command, starting removal, coming out the Charlie side window.
      10:00 RIT to Command, firefighter and RIT are out of the structure with PAR.
      10:20 Command to all units, give me a PAR.
      10:30 Engine 41 has PAR.
      10:35 Truck 5 has PAR.
      10:40 Engine 7 has PAR.
      10:45 Engine 9 has PAR.
      11:00 Dispatch from Command, the mayday is cleared.
    until: 15:00
    expect:
      - 03:00 mayday Engine 41
      - 10:00 advisory elapsed_time
      - 11:00 resolved mayday

  - name: repeats, a relay and late details are one MAYDAY, and restart no timer
    transcript: |
      00:00 mayday mayday mayday engine forty one
      00:06 mayday mayday mayday
      00:15 Command from Truck 5, Engine 41 is calling a mayday.
      00:20 Engine 41 from Command, go ahead with your mayday.
      00:40 Engine 41, Firefighter Okafor, in the basement, on search, low on air, need a RIT.
    until: 01:30
    expect:
      - 00:00 mayday Engine 41
      - 00:10 mayday_unacknowledged
      - 00:20 resolved mayday_unacknowledged
      - 00:30 lunar_incomplete
      - 00:40 resolved lunar_incomplete
      - 01:00 rit_not_deployed

  - name: another unit's MAYDAY is another alert, and needs its own answer
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41, trapped on the second floor.
      00:05 Command copies your mayday, Engine 41.
      00:40 Mayday, mayday, mayday, Truck 5, fell through the roof.
      00:45 Engine 41 from Command, copy your mayday, help is coming.
    until: 00:55
    rules: [mayday, mayday_unacknowledged]
    expect:
      - 00:00 mayday Engine 41
      - 00:40 mayday Truck 5
      - 00:50 mayday_unacknowledged Truck 5

  - name: a MAYDAY with no unit from another place is raised
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41, trapped on the second floor.
      00:50 Mayday, mayday, I'm in the basement, I can't get out.
    rules: [mayday]
    expect: [00:00 mayday Engine 41, 00:50 mayday]

  - name: an answer at the tenth second is on time
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:10 Command copies the mayday.
    until: 00:20
    expect: [00:00 mayday]

  - name: a MAYDAY that Command declares for a crew needs no answer
    transcript: |
      00:00 Dispatch from Command, I am declaring a mayday for Engine 41.
    until: 00:20
    expect: [00:00 mayday Engine 41]

  - name: talk of a MAYDAY that is over is not a new one
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      02:00 Firefighter and RIT are out of the structure.
      03:00 Dispatch from Command, PAR is complete and the mayday is cleared.
      03:30 Command to Medic 4, the mayday firefighter is on side Alpha.
      05:00 Mayday, mayday, mayday, Engine 41, I'm trapped.
    rules: [mayday, mayday_cleared_early]
    expect: [00:00 mayday, 03:00 resolved mayday, 05:00 mayday Engine 41]

  - name: talk of a MAYDAY is not one
    transcript: |
      00:00 Reminder to all stations, mayday drill tomorrow at nine.
      00:20 Negative, there is no mayday.
    until: 05:00
    expect: []

  - name: distress is a possible MAYDAY until the word confirms it
    transcript: |
      00:00 Command from Engine 41, I'm lost and low on air.
      00:40 Mayday, mayday, mayday, Engine 41.
    until: 00:50
    expect:
      - 00:00 critical possible_mayday Engine 41
      - 00:40 resolved possible_mayday
      - 00:40 mayday Engine 41
      - 00:50 mayday_unacknowledged

  - name: a trapped civilian is not distress
    transcript: |
      00:00 Command from Truck 5, we have a civilian trapped on the second floor.
    until: 01:00
    expect: []

  - name: a PASS alarm is a possible MAYDAY once, and part of a MAYDAY that is open
    inputs:
      - {at: 00:00, signal: pass_alarm}
      - {at: 00:20, signal: pass_alarm}
      - {at: 01:00, signal: pass_alarm}
    transcript: |
      00:40 Mayday, mayday, mayday, Engine 41.
    rules: [mayday, possible_mayday]
    expect: [00:00 possible_mayday, 00:40 resolved possible_mayday, 00:40 mayday]

  - name: the answer to a MAYDAY that the receiver missed
    transcript: |
      00:00 Engine 41 from Command, I copy your mayday.
      00:10 Command copies your mayday, second floor.
    until: 01:00
    expect: [00:00 warning mayday_answer_only]

  - name: each radio's emergency button is one alert
    inputs:
      - {at: 00:00, signal: emergency_button, fields: {radio: 1A2B}}
      - {at: 00:05, signal: emergency_button, fields: {radio: 1A2B}}
      - {at: 00:20, signal: emergency_button, fields: {radio: 77C0}}
    expect: [00:00 critical emergency_button, 00:20 emergency_button]

  - name: a radio's id is not its emergency button
    inputs:
      - {at: 00:00, signal: radio_id, fields: {radio: 1A2B}}
    rules: [emergency_button]
    expect: []

  - name: emergency traffic and its relay are one alert, and a later call is another
    transcript: |
      00:00 Emergency traffic, emergency traffic, wires down on the Bravo side.
      00:10 Dispatch to all units, emergency traffic, wires down on the Bravo side.
      06:00 Emergency traffic, the roof is sagging.
    expect: [00:00 critical emergency_traffic, 06:00 emergency_traffic]

  - name: clearing the channel for a MAYDAY is not a second emergency
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:05 Command copies the mayday. All units, emergency traffic only.
    rules: [mayday, emergency_traffic]
    expect: [00:00 mayday]

  - name: every step of a rescue is late
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41, Firefighter Okafor, second floor, on search, need a RIT.
      00:05 Command copies your mayday, Engine 41. Dispatch, give me a second alarm.
      00:30 RIT is deployed.
      03:00 RIT entry made through the front door with three members.
      09:00 RIT to Command, firefighter located.
      11:30 RIT to Command, air is secured.
      15:00 RIT to Command, beginning removal through the front door.
      26:00 RIT to Command, firefighter and RIT are out with PAR.
    until: 29:00
    expect:
      - 00:00 mayday
      - 02:30 critical rit_entry_overdue
      - 03:00 resolved rit_entry_overdue
      - 03:30 warning backup_rit_missing
      - 05:00 warning rit_update_overdue
      - 08:00 critical firefighter_not_located
      - 11:00 critical air_not_secured
      - 11:00 rit_update_overdue
      - 13:30 rit_update_overdue
      - 14:30 warning removal_not_started
      - 17:00 rit_update_overdue
      - 25:00 critical rit_not_out
      - 28:00 warning par_after_rescue_missing

  - name: a later step settles the earlier deadlines, and a read-back restarts none
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:05 RIT is deployed.
      00:25 RIT to Command, firefighter located.
      01:00 Command copies, firefighter located.
    until: 07:00
    rules: [mayday_unacknowledged, lunar_incomplete, rit_not_deployed, rit_entry_overdue, firefighter_not_located]
    expect: [02:25 air_not_secured]

  - name: entry and removal without their details
    transcript: |
      00:00 RIT is deployed.
      00:30 RIT entry made.
      00:40 RIT entry was made on side Alpha with two members.
      01:30 RIT to Command, firefighter located.
      02:00 RIT to Command, we are starting removal.
    until: 02:30
    expect:
      - 00:30 warning rit_entry_incomplete
      - 00:40 resolved rit_entry_incomplete
      - 00:40 warning rit_understaffed
      - 02:00 advisory removal_exit_missing

  - name: a RIT of two is one alert from standing by to entry
    transcript: |
      00:00 Engine 7 is RIT with two members.
      01:00 RIT is deployed.
      01:30 RIT entry made through the front door with two members.
    expect: [00:00 rit_understaffed Engine 7]

  - name: a MAYDAY cleared with the firefighter still inside
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:05 Command copies the mayday.
      00:20 Dispatch from Command, the mayday is cleared.
      00:25 Dispatch copies, the mayday is cleared.
    until: 05:00
    expect: [00:00 mayday, 00:20 resolved mayday, 00:20 critical mayday_cleared_early Engine 41]

  - name: a MAYDAY cleared after the rescue but before the PAR
    transcript: |
      00:00 Truck 5 on scene.
      00:10 Mayday, mayday, mayday, Engine 41.
      00:15 RIT is deployed.
      01:00 Firefighter and RIT are out of the structure with PAR.
      01:10 Command to Dispatch, clear the mayday.
    rules: [mayday_cleared_early]
    expect: [01:10 mayday_cleared_early]

  - name: a MAYDAY keeps its incident open
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:20 Command is terminated.
    until: 2:00:00
    rules: [mayday]
    expect: [00:00 mayday, 01:00 rit_not_deployed]

  - name: an operator's dismissal ends a false MAYDAY's deadlines
    transcript: |
      00:00 Mayday, mayday, mayday.
    inputs:
      - {at: 00:05, action: dismiss, fields: {alert: 1}}
    until: 30:00
    expect: [00:00 mayday, 00:05 resolved mayday]
