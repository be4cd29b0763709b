# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: joint-response
scenarios:
  - name: by the book
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Medic 4, Engine 61 as RAT, and the Mini-IMAT, respond to a residential fire at 14 Alder Street.
      00:50 Engine 1 responding emergency.
      04:00 Engine 1 on scene, two story house, working fire, Engine 1 is attack, establishing command.
      04:30 Engine 2 on scene.
      04:40 Engine 2 from Command, take the backup line.
      05:00 Truck 5 on scene.
      05:10 Truck 5 from Command, take primary search.
      06:00 Engine 61 on scene.
      06:10 Engine 61 from Command, you are the RAT.
      07:00 Dispatch from Command, send me two more engines.
      09:00 Primary all clear.
      13:00 Fire under control.
      20:00 Secondary all clear.
      30:00 Command is terminated.
    until: 2:00:00
    expect: []

  - name: a commercial fire with too few units
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Medic 4, respond to a commercial fire at 9 Mill Road.
    until: 03:00
    expect: [00:30 warning response_short, 02:00 advisory response_team_missing]

  - name: the rest of the response is dispatched in time
    transcript: |
      00:00 Engine 1, Medic 4, respond to a crash with entrapment at 9 Mill Road.
      00:20 Rescue 3, Medic 6, respond to the crash with entrapment at 9 Mill Road.
    until: 03:00
    expect: []

  - name: an entrapment needs two medics
    transcript: |
      00:00 Engine 1, Rescue 3, Medic 4, respond to a crash with entrapment at 9 Mill Road.
      01:00 Medic 6, respond to 9 Mill Road.
    expect: [00:30 response_short, 01:00 resolved response_short]

  - name: every company is committed
    transcript: |
      00:00 Engine 1 on scene, working fire, Engine 1 is attack, establishing command.
      01:00 Truck 5 on scene.
      01:10 Truck 5 from Command, take primary search.
    until: 05:00
    expect: [03:10 advisory consider_more_resources]

  - name: conditions worsen
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      03:00 Command from Engine 1, conditions are deteriorating.
      05:30 Dispatch from Command, give me a second alarm.
    expect: [05:00 consider_more_resources, 05:30 resolved consider_more_resources]

  - name: only the first due runs to an alarm
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, respond to a commercial fire alarm at 9 Mill Road.
      00:40 Engine 1 responding emergency.
      00:50 Engine 2 responding non-emergency.
      01:00 Truck 5 responding emergency.
    expect: [01:00 advisory response_mode Truck 5]

  - name: carbon monoxide with no symptoms, until it is upgraded
    transcript: |
      00:00 Engine 1, Medic 4, respond to a carbon monoxide alarm, no symptoms, at 9 Mill Road.
      00:40 Engine 1 responding lights and sirens.
      01:00 Engine 1 to Dispatch, upgrade the response to emergency.
      01:10 Medic 4 responding emergency.
    expect: [00:40 response_mode Engine 1, 01:00 resolved response_mode]

  - name: Command says that every company is committed
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      03:00 Dispatch from Command, all companies are committed and the fire is not under control.
    until: 08:00
    rules: [consider_more_resources]
    expect: [05:00 consider_more_resources]
