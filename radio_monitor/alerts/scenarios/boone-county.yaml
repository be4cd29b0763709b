# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: boone-county
scenarios:
  - name: by the book, with a MAYDAY
    transcript: |
      00:00 Engine 211, Ladder 271, Engine 292, Ladder 213, Engine 342, Battalion 210, respond to a residence fire at 14 Alder Street.
      04:00 Engine 211 on scene, two story house, fire showing, working fire, Engine 211 is attack and has Alder Street Command.
      04:40 Ladder 271, second arriving, search.
      05:00 Engine 211 has a water supply.
      05:20 Engine 292, third arriving, backup.
      05:40 Command to all units, 360 is complete.
      06:00 Ladder 213, fourth arriving, vent.
      06:30 Engine 342, fifth arriving, on deck RIT.
      07:00 Battalion 210 on scene, assuming Alder Street Command.
      07:30 Battalion 290 on scene.
      07:40 Battalion 290 from Command, you are safety.
      08:00 Command from Ladder 213, utilities are secured.
      09:00 Command from Ladder 271, primary all clear.
      10:00 Mayday, mayday, mayday. Engine 211, Firefighter Okafor, in the basement, on fire attack, half a tank, need a ladder.
      10:05 Engine 211 from Command, copy your mayday. RIT Engine 342, deploy.
      10:30 Dispatch from Command, give me a Mayday Task Force upgrade.
      10:50 Ladder 213 from Command, you are now on deck RIT.
      11:00 RIT Leader from RIT Engine 342, RIT entry made through the front door with 4 members.
      12:30 RIT Leader from RIT Engine 342, firefighter located.
      13:20 RIT Leader from RIT Engine 342, air supply secured.
      14:10 RIT Leader from RIT Engine 342, removal has begun, exiting by the Charlie side door.
      15:40 Firefighter and RIT out of the structure with PAR.
      16:00 Command to all companies, give me a PAR.
      16:10 Engine 211 has PAR.
      16:15 Ladder 271 has PAR.
      16:20 Engine 292 has PAR.
      16:25 Ladder 213 has PAR.
      16:30 Engine 342 has PAR.
      21:00 Dispatch from Command, fire under control.
      28:00 Command from Ladder 271, secondary all clear.
      35:00 Dispatch from Command, loss stopped.
      36:00 Ladder 213 from Command, RIT is released.
      50:00 Alder Street Command is terminated.
    until: 3:00:00
    expect: [10:00 mayday Engine 211, 14:00 elapsed_time, 16:30 resolved mayday]

  - name: by the book
    transcript: |
      00:00 Size up, one story ranch, smoke showing, Ladder 272 attack, Ladder 272 has command.
      00:30 E292, 2nd arriving, E292 search.
      01:00 L213, 3rd arriving, L213 backup.
      01:20 Medic 21 on scene.
      01:30 E342, 4th arriving, E342 vent.
      02:00 Engine 211, fifth arriving, on deck.
      02:30 360 complete, water supply established.
      06:00 Primary all clear, utilities secured.
      08:00 Fire under control.
      12:00 Secondary all clear.
      15:00 Loss stopped.
      20:00 Command terminated.
    until: 2:00:00
    expect: []

  - name: no order of arrival, until it is given late
    transcript: |
      00:00 Engine 211 on scene, two story house, fire showing, attack, establishing command.
      00:40 Ladder 271 on scene.
      01:10 Ladder 271 is second arriving, search.
      01:30 Engine 292 on scene.
      01:40 Engine 292, third arriving, backup.
      01:50 Battalion 210 on scene.
      02:00 Dispatch from Command, give me a second alarm.
      04:00 Engine 44 on scene.
    until: 04:50
    expect: [00:55 warning arrival_order_missing Ladder 271, 01:10 resolved arrival_order_missing]

  - name: two companies claim one place
    transcript: |
      00:00 Engine 211 on scene, two story house, fire showing, attack, establishing command.
      00:40 Ladder 271, second arriving, search.
      00:50 Engine 292, second arriving, search.
      01:00 Engine 292, correction, third arriving, backup.
    expect: [00:50 warning arrival_order_conflict Engine 292, 01:00 resolved arrival_order_conflict]

  - name: the wrong function for the place, unless the change is announced
    transcript: |
      00:00 Engine 211 on scene, two story house, fire showing, attack, establishing command.
      00:40 Ladder 271, second arriving, ventilation.
      01:00 Engine 292, third arriving, deviating from backup, we are taking search.
    expect: [00:40 warning arrival_function_mismatch Ladder 271]

  - name: at a commercial fire the fifth company goes above and the sixth is RIT
    transcript: |
      00:00 Engine 211 on scene, large commercial building, smoke showing, attack, establishing command.
      01:00 Ladder 213, fourth arriving, search.
      01:20 Engine 342, fifth arriving, on deck RIT.
      01:40 Engine 44, sixth arriving, on deck RIT.
    expect: [01:20 arrival_function_mismatch Engine 342]

  - name: at a high-rise fire the sixth company has the lobby
    transcript: |
      00:00 Engine 211 on scene, twelve story high rise, fire showing, attack, establishing command.
      01:20 Engine 342, fifth arriving, floor above.
      01:40 Engine 44, sixth arriving, lobby control.
      02:00 Engine 45, seventh arriving, ventilation.
    expect: [02:00 arrival_function_mismatch Engine 45]

  - name: with nothing showing the third company stages
    transcript: |
      00:00 Engine 211 on scene, two story house, nothing showing, investigating, establishing command.
      00:40 Ladder 271, second arriving, assisting investigations.
      01:00 Engine 292, third arriving, attack.
    until: 30:00
    expect: [01:00 arrival_function_mismatch Engine 292]

  - name: a working fire with none of its benchmarks
    transcript: |
      00:00 Engine 211 on scene, two story house, working fire, attack, establishing command.
      00:40 Ladder 271, second arriving, search.
    until: 16:00
    expect:
      - 05:00 warning water_supply_missing
      - 05:00 warning walkaround_missing
      - 10:00 warning function_unfilled
      - 10:00 rit_not_established
      - 10:00 primary_search_overdue
      - 10:00 elapsed_time
      - 15:00 warning utilities_not_secured
      - 15:00 warning safety_officer_missing

  - name: one more engine is not the task force
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 211.
      00:30 Dispatch from Command, send me an additional engine.
      02:30 Dispatch from Command, I also need another ladder and a medic.
    rules: [mayday_upgrade_missing]
    expect: [02:00 mayday_upgrade_missing, 02:30 resolved mayday_upgrade_missing]

  - name: the RIT stays until loss stopped
    transcript: |
      00:00 Engine 211 on scene, working fire, establishing command.
      01:00 Engine 342 from Command, you are RIT.
      03:00 Fire under control.
      04:00 Engine 342 from Command, RIT is released.
    expect: [04:00 rit_released_early]

  - name: the On Deck company must be replaced, even after under control
    transcript: |
      00:00 Engine 211 on scene, working fire, establishing command.
      01:00 Engine 342 from Command, you are RIT.
      03:00 Fire under control.
      04:00 Engine 342 from Command, take overhaul.
    expect: [05:00 rit_not_replaced Engine 342]

  - name: the On Deck company is replaced
    transcript: |
      00:00 Engine 211 on scene, working fire, establishing command.
      01:00 Engine 342 from Command, you are RIT.
      02:00 Engine 342 from Command, take ventilation.
      02:20 Ladder 213 from Command, you are on deck.
    until: 04:00
    expect: []

  - name: an active threat with roles unfilled
    transcript: |
      00:00 Engine 211, Medic 21, respond to an active shooter at 500 College Road.
      03:00 Engine 211 on scene, establishing unified command with police.
      04:00 Medic 21 from Command, you are Medical Group.
    until: 20:00
    expect: [13:00 warning active_threat_role_missing]

  - name: an active threat with every role filled
    transcript: |
      00:00 Engine 211, Medic 21, respond to an active shooter at 500 College Road.
      03:00 Engine 211 on scene, establishing unified command with police.
      04:00 Medic 21 from Command, you are Medical Group.
      05:00 Ladder 271 from Command, you are Staging.
      06:00 Battalion 210 from Command, you are Entry Group.
    until: 20:00
    expect: []

  - name: a crash with no blocking
    transcript: |
      00:00 Engine 211, Medic 21, respond to a crash on the interstate northbound at mile marker 133.
      05:00 Engine 211 on scene.
    until: 20:00
    expect: [08:00 advisory roadway_not_blocked]

  - name: a crash with blocking
    transcript: |
      00:00 Engine 211, Medic 21, respond to a crash on the interstate northbound at mile marker 133.
      05:00 Engine 211 on scene, blocking the right two lanes.
    until: 20:00
    expect: []
