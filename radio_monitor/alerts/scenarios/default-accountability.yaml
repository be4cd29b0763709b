# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: default
scenarios:
  - name: the commander's company owes a PAR once it is inside
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 1 is making entry with three.
      05:00 All units, PAR.
      05:10 Engine 2 has PAR.
      05:15 Truck 5 has PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Engine 1]

  - name: a relieved commander owes a PAR
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      03:00 Battalion 1 on scene, assuming command.
      05:00 All units, PAR.
      05:10 Engine 2 has PAR.
      05:15 Truck 5 has PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Engine 1]

  - name: functions answer by their short names
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 2, you have fire attack.
      02:10 Truck 5, take ventilation.
      05:00 All units from Command, give me a PAR.
      05:10 Engine 1 has PAR.
      05:20 Fire attack has PAR.
      05:30 Vent has PAR.
    until: 07:00
    rules: [par_no_response]
    expect: []

  - name: Interior and Roof answer for the crews that are there
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 2 making entry.
      02:10 Truck 5, go to the roof and ventilate.
      05:00 All units, PAR.
      05:20 Interior has PAR.
      05:30 Roof has PAR.
    until: 07:00
    rules: [par_no_response]
    expect: []

  - name: a division answers for the crews on its floor
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 2, take a line to the second floor.
      02:10 Truck 5, search the second floor.
      05:00 All units, PAR.
      05:10 Engine 1 has PAR.
      05:20 Division 2 has PAR for all companies.
    until: 07:00
    rules: [par_no_response]
    expect: []

  - name: a division's all companies are only its own
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 2, report to Division 2.
      05:00 All units, PAR.
      05:20 Command from Division 2, all companies have PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5]

  - name: a division with no known companies answers for none
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      05:00 All units, PAR.
      05:20 Division 2 has PAR for all companies.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5, 06:00 par_no_response Engine 2]

  - name: a company's PAR complete is only its own
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      05:00 All units, PAR.
      05:10 Engine 2 has PAR.
      05:20 Command from Engine 2, everyone is accounted for, PAR complete.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5]

  - name: a division does not answer for a company sent elsewhere
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Engine 2 and Truck 5, report to Division 2.
      03:00 Truck 5, go to the roof and ventilate.
      05:00 All units, PAR.
      05:20 Division 2 has PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5]

  - name: a company that reports on its work is on scene
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, structure fire, 12 Alder Street.
      01:00 Engine 1 on scene, working fire, Engine 1 has command.
      02:00 Truck 5, take ventilation.
      03:30 Command from Truck 5, roof is open.
      05:00 All units, PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5]

  - name: a unit asked again must answer again
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      05:00 All units, PAR.
      05:10 Engine 2 has PAR.
      06:30 Engine 2, Command, give me another PAR.
    until: 12:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5, 07:30 par_no_response Engine 2]

  - name: calling the PAR again restarts no timer
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      05:00 Command to all units, PAR check.
      05:10 Engine 1 has PAR.
      05:15 Engine 2 has PAR.
      05:40 I say again, all units, I need a PAR.
    until: 07:30
    rules: [par_no_response]
    expect: [06:00 par_no_response Truck 5]

  - name: a PAR is owed only to the command that called it
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing Oak Street Command.
      00:20 Oak Street Command, Engine 2 on scene.
      01:00 Engine 7 on scene, working fire, establishing Mill Road Command.
      01:20 Mill Road Command, Truck 9 on scene.
      05:00 Oak Street Command to all units, PAR.
    until: 07:00
    rules: [par_no_response]
    expect: [06:00 par_no_response Engine 2]

  - name: the commander's company may answer in two words
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      01:00 Command to all units, PAR check.
      01:10 Engine 1, PAR.
      01:15 Engine 2, PAR.
    until: 03:00
    expect: []
