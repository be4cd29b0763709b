# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: hudson-mabas
scenarios:
  - name: by the book
    transcript: |
      00:00 Engine 3163, Ladder 3160, Tender 3165, respond to a structure fire at 14 Alder Street.
      02:00 Engine 3163 en route with four.
      02:20 Tender 3165 en route with two.
      02:40 Ladder 3160 en route with five.
      06:00 Engine 3163 on scene, two story house, working fire, establishing Alder Street Command.
      07:00 Dispatch from Command, upgrade to a box alarm, staging at the town hall.
      08:00 Dispatch from Prairie Fire, we have to take a pass on the tender.
      08:40 Tender 71, respond to 14 Alder Street for the box alarm.
      09:00 Ladder 3160 on scene.
      09:10 Ladder 3160 from Command, you are RIT.
      12:00 Primary all clear.
      15:00 Dispatch from Command, strike the box.
      22:00 Secondary all clear.
      35:00 Loss stopped.
      50:00 Alder Street Command is terminated.
    until: 3:00:00
    expect: []

  - name: a box alarm with no staging area
    transcript: |
      00:00 Dispatch from Command, give me a box alarm.
    expect: [01:00 warning staging_not_named]

  - name: a pass that nobody fills
    transcript: |
      00:00 Dispatch from Prairie Fire, we have to take a pass on the engine.
    expect: [02:00 warning pass_not_filled]

  - name: crews under the minimum
    transcript: |
      00:00 Engine 3163 en route with three.
      00:20 Tender 3165 en route with one.
      00:30 Brush 8 en route with two.
      00:40 Squad 3162 responding with a crew of three.
      05:00 Engine 3163 on scene with three.
    expect:
      - 00:00 warning unit_understaffed Engine 3163
      - 00:20 unit_understaffed Tender 3165
      - 00:40 unit_understaffed Squad 3162
