# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: default
scenarios:
  - name: one alert for each unit that does not answer, resolved by a late answer
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      00:30 Truck 5 on scene.
      00:40 Rescue 3 on scene.
      00:50 Engine 8 responding.
      01:00 Command to all units, give me a PAR.
      01:10 Engine 2 has PAR.
      01:40 Truck 5 from Command, do you have PAR?
      02:30 Truck 5 has PAR.
    until: 05:00
    expect:
      - 02:00 critical par_no_response Truck 5
      - 02:00 critical par_no_response Rescue 3
      - 02:30 resolved par_no_response Truck 5

  - name: everyone answers, in few words
    transcript: |
      00:00 engine one on scene establishing command
      00:20 engine two on scene
      00:30 truck five on scene
      00:40 engine six is staged at fifth and pine
      00:50 battalion two on scene
      01:00 command to all units roll call
      01:10 engine two par of three
      01:15 truck five four
      01:20 dispatch copies par in progress
    until: 05:00
    expect: []

  - name: a PAR of named units asks nothing of the others
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      00:30 Truck 5 on scene.
      01:00 Truck 5 from Command, give me a PAR.
    until: 05:00
    expect: [02:00 par_no_response Truck 5]

  - name: a division answers for the companies that it names or was given
    transcript: |
      00:00 Battalion 1 on scene, establishing command.
      00:10 Engine 1 on scene.
      00:20 Engine 2 on scene.
      00:30 Truck 1 on scene.
      00:35 Truck 5 on scene.
      00:40 Truck 1 from Command, report to Division 3.
      01:00 Command to all units, give me a PAR.
      01:10 Command from Division 2, Division 2 is PAR for Engine 1 and Engine 2.
      01:20 Division 3 has PAR.
    until: 05:00
    expect: [02:00 par_no_response Truck 5]

  - name: a unit first heard as a bare number answers under its full name
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Command, 292 is on scene.
      01:00 Command to all units, give me a PAR.
      01:10 Engine 292 has PAR.
    until: 05:00
    expect: []

  - name: a unit that has cleared owes no PAR
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      00:30 Medic 4 on scene.
      00:50 Medic 4 is clear and available.
      01:00 Command to all units, give me a PAR.
      01:10 Engine 2 has PAR.
    until: 05:00
    expect: []

  - name: Command's word that the PAR is complete settles it
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      01:00 Command to all units, give me a PAR.
      01:40 Dispatch from Command, PAR is complete, all units accounted for.
    until: 05:00
    expect: []

  - name: a second PAR needs fresh answers
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene.
      01:00 Command to all units, give me a PAR.
      01:10 Engine 2 has PAR.
      02:30 Command to all units, give me a PAR.
    until: 05:00
    expect: [03:30 par_no_response Engine 2]

  - name: a count under the last, and a member missing
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      00:20 Engine 2 on scene with four.
      00:30 Truck 5 on scene.
      01:00 Command to all units, give me a PAR.
      01:10 Engine 2 has a PAR of three.
      01:20 Truck 5 does not have PAR, we are missing one.
      01:50 Engine 2 has a PAR of four.
    until: 05:00
    rules: [par_short, par_no_response]
    expect:
      - 01:10 critical par_short Engine 2
      - 01:20 par_short Truck 5
      - 01:50 resolved par_short Engine 2

  - name: a PAR is due every twenty minutes until under control
    transcript: |
      00:00 Engine 1 on scene, establishing command.
      02:00 Command to Dispatch, we have a working fire.
      22:00 Command to all units, give me a PAR.
      50:00 Command to Dispatch, the fire is under control.
    until: 1:15:00
    rules: [par_overdue]
    expect:
      - 20:00 warning par_overdue
      - 22:00 resolved par_overdue
      - 42:00 par_overdue
      - 50:00 resolved par_overdue

  - name: an evacuation, relayed, with no PAR
    transcript: |
      00:00 Command to all units, evacuate the building, evacuate the building.
      00:15 Dispatch to all units, evacuate the building.
    until: 05:00
    expect: [00:00 critical evacuation, 01:00 critical par_after_evacuation_missing]

  - name: an evacuation and a change to defensive, with a PAR
    transcript: |
      00:00 Engine 1 on scene, working fire, offensive attack, establishing command.
      00:20 Engine 2 on scene.
      03:00 Command to all units, evacuate the building, we are going defensive.
      03:30 Command to all units, give me a PAR.
      03:35 Dispatch to all units, evacuate the building.
      03:40 Engine 2 has PAR.
    until: 09:00
    expect: [03:00 evacuation, 03:40 resolved evacuation]

  - name: residents evacuating is no evacuation order
    transcript: |
      00:00 Engine 1 on scene, nothing showing, residents are evacuating the building.
    until: 05:00
    expect: []

  - name: defensive with no PAR
    transcript: |
      00:00 Engine 1 on scene, working fire, offensive attack, establishing command.
      02:00 Command to Dispatch, we may go defensive.
      04:00 Command to all units, we are going defensive.
      04:10 Dispatch copies, defensive operations.
    until: 09:00
    expect: [05:00 critical defensive_without_par]

  - name: defensive from the start needs no PAR and no search
    transcript: |
      00:00 Engine 1 on scene, warehouse fully involved, we're going defensive, establishing command.
    until: 12:00
    rules: [defensive_without_par, primary_search_overdue]
    expect: []
