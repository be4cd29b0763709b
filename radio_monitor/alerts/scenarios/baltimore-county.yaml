# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: baltimore-county
scenarios:
  - name: by the book
    transcript: |
      00:00 Engine 5, Engine 13, Truck 8, Battalion 2, respond to a dwelling fire at 14 Alder Street.
      04:00 Engine 5 arrived, side Alpha of a two story brick dwelling, fire showing from the first floor. We have laid a supply line and are making an interior attack. Lieutenant Okafor of Engine 5 has Alder Street Command.
      04:30 Two out is in place.
      04:40 Engine 5 making entry.
      05:00 Truck 8 is staged at Alder and Third.
      05:10 Truck 8 from Command, take primary search.
      06:00 Engine 13 arrived.
      06:10 Engine 13 from Command, you are RIT.
      07:00 Battalion 2 arrived.
      07:30 Dispatch from Battalion 2, Battalion 2 is assuming Alder Street Command.
      08:00 Dispatch from Alder Street Command, progress report, working fire in a two story dwelling, interior attack, holding all units for an hour.
      09:00 Dispatch from Command, give me a second alarm, staging at the Alder Street school.
      10:00 Battalion 3 from Command, you are safety.
      11:00 Command from Truck 8, primary search is negative.
      15:00 Command to all units, give me a PAR.
      15:10 Engine 5 is PAR.
      15:15 Truck 8 is PAR.
      15:20 Engine 13 is PAR.
      16:00 Dispatch from Command, progress report, fire in the attic, all crews are out.
      16:30 Command to all units, we are going defensive.
      23:00 Dispatch from Command, fire is under control.
      40:00 Alder Street Command is terminated.
    until: 3:00:00
    expect: [14:00 elapsed_time]

  - name: an initial report with no side, action or command
    transcript: |
      00:00 Engine 5, Truck 8, respond to a dwelling fire at 14 Alder Street.
      04:00 Engine 5 arrived, two story dwelling, smoke showing.
    expect: [04:00 warning size_up_incomplete]

  - name: an arrival with no initial report at all
    transcript: |
      00:00 Engine 5, Truck 8, respond to a dwelling fire at 14 Alder Street.
      04:00 Engine 5 arrived.
    expect: [05:00 size_up_incomplete]

  - name: one company at a rubbish fire gives a short report
    transcript: |
      00:00 Engine 6 arrived, we have a dumpster fire with no exposures. Engine 6 can handle.
    until: 30:00
    expect: []

  - name: progress reports are due at ten minutes, overdue at fifteen, then every thirty
    transcript: |
      00:00 Engine 5 arrived, side Alpha of a two story dwelling, fire showing, making an interior attack. Engine 5 has command.
      17:00 Dispatch from Command, progress report, we are making progress, holding all units.
    until: 50:00
    rules: [progress_report_due]
    expect:
      - 10:00 advisory progress_report_due
      - 15:00 warning progress_report_overdue
      - 17:00 resolved progress_report_due
      - 17:00 resolved progress_report_overdue
      - 47:00 progress_report_overdue

  - name: a transfer of command with no progress report
    transcript: |
      00:00 Engine 5 arrived, side Alpha of a two story dwelling, fire showing, making an interior attack. Engine 5 has command.
      03:00 Battalion 2 arrived and is assuming command.
    until: 06:00
    expect: [05:00 progress_report_overdue]

  - name: Limited Command goes on too long
    transcript: |
      00:00 Engine 301 arrived, side Charlie of a three story apartment, fire showing, making a rescue. Engine 301 has Limited Command.
      06:00 Battalion 2 arrived and is assuming command.
    expect: [05:00 warning limited_command_too_long, 06:00 resolved limited_command_too_long]

  - name: Limited Command is relieved in time
    transcript: |
      00:00 Engine 301 arrived, side Charlie of a three story apartment, fire showing, making a rescue. Engine 301 has Limited Command.
      03:00 Engine 13 arrived, assuming command.
    until: 09:00
    rules: [limited_command_too_long, command_passed_off_scene]
    expect: []

  - name: command is passed to a unit still on its way
    transcript: |
      00:00 Engine 5 arrived, side Alpha of a two story dwelling, fire showing, making an interior attack. Engine 5 has command.
      00:30 Battalion 2 en route.
      01:00 Engine 5 is passing command to Battalion 2.
    expect: [01:00 warning command_passed_off_scene Battalion 2]

  - name: eight companies report to one division
    transcript: |
      00:00 Battalion 2 arrived, establishing command.
      01:00 Engine 1, Engine 2, Engine 3 and Engine 4, report to Division 2.
      02:00 Truck 1, Truck 2 and Truck 3, report to Division 2.
      03:00 Squad 4, report to Division 2.
      04:00 Engine 9, report to Division 2.
    expect: [03:00 warning span_of_control Division 2]

  - name: six divisions and groups with no branch
    transcript: |
      00:00 Battalion 2 arrived, establishing command.
      01:00 Engine 1 from Command, you are Division 1.
      01:10 Engine 2 from Command, you are Division 2.
      01:20 Engine 3 from Command, you are Division 3.
      01:30 Truck 1 from Command, you are Roof Division.
      01:40 Truck 2 from Command, you are Vent Group.
      01:50 Squad 4 from Command, you are Search Group.
    expect: [01:50 span_of_control]

  - name: a staged unit calls twice
    transcript: |
      00:00 Truck 8 is staged at Alder and Third.
      00:20 Engine 13 is staged at the hydrant.
      00:25 Engine 13 from Command, copy, stand by.
      01:00 Truck 8 is staged at Alder and Third.
      01:30 Engine 13 is staged at the hydrant.
      02:00 Truck 8 from Command, take the roof.
    until: 03:00
    expect: [01:10 warning staged_unit_unanswered Truck 8, 02:00 resolved staged_unit_unanswered]

  - name: a staged unit's second call is answered
    transcript: |
      00:00 Truck 8 is staged at Alder and Third.
      01:00 Truck 8 is staged at Alder and Third.
      01:06 Command copies.
    until: 03:00
    expect: []

  - name: a second alarm with no staging area
    transcript: |
      00:00 Dispatch from Command, give me a second alarm.
      00:10 Dispatch copies, second alarm.
      01:30 Dispatch from Command, staging will be at the Alder Street school.
    expect: [01:00 warning staging_not_named, 01:30 resolved staging_not_named]

  - name: the PAR and the progress report come before going defensive
    transcript: |
      00:00 Engine 5 arrived, side Alpha of a two story dwelling, fire showing, offensive attack. Engine 5 has command.
      05:00 Command to all units, we are going defensive.
      05:20 Command to all units, give me a PAR.
    until: 08:00
    expect: [05:00 critical defensive_without_par]

  - name: entry with no two out, and no safety officer
    transcript: |
      00:00 Engine 5 arrived, side Alpha of a two story dwelling, fire showing, offensive attack. Engine 5 has command.
      01:00 Engine 5 making entry.
    until: 16:00
    rules: [irit_missing]
    expect: [01:00 irit_missing, 15:00 safety_officer_missing]

  - name: a bare call from a staged unit is its second call
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 14 is staged at York and Bosley.
      02:30 Command from Engine 14.
    until: 05:00
    rules: [staged_unit_unanswered]
    expect: [02:40 staged_unit_unanswered Engine 14]
