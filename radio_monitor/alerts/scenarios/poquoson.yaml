# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: poquoson
scenarios:
  - name: by the book
    transcript: |
      00:00 Engine 41 on scene, one story house, smoke showing, working fire, establishing command.
      00:40 Battalion 4 from Engine 41, IRIT is established.
      01:00 Engine 41 making entry on side Alpha with two.
      02:00 Engine 42 on scene.
      02:10 Engine 42 from Command, you are RIT.
      02:30 Ladder 4 on scene.
      03:00 Ladder 4 making entry for a primary search.
      06:00 Ladder 4 to Command, primary all clear.
      09:00 Command to Dispatch, fire is under control.
      10:00 Engine 42 from Command, RIT is released.
      14:00 Secondary all clear.
      25:00 Command is terminated.
    until: 2:00:00
    expect: []

  - name: a MAYDAY handled by the book
    transcript: |
      00:00 Battalion 4 on scene, working fire, establishing command.
      00:10 Engine 41 on scene.
      00:20 Ladder 4 on scene.
      00:30 Engine 42 on scene.
      00:40 Engine 42 from Command, you are RIT.
      02:00 Mayday, mayday, mayday! In the attic, this is Engine 41, Firefighter Okafor, I was on fire attack and I'm tangled in wires. Low on air and need wire cutters.
      02:06 Engine 41 from Command, I copy your mayday.
      02:15 Dispatch from Command, give me the mayday tone, priority traffic and a second alarm.
      02:30 Engine 42 RIT from Command, deploy.
      03:00 Engine 42 RIT making entry on side Alpha with a PAR of three.
      03:20 Engine 43 from Command, you are the second RIT.
      03:30 Command to all units, give me a PAR.
      03:40 Ladder 4 has PAR.
      03:45 Engine 43 has PAR.
      04:30 Engine 42 RIT, downed firefighter located.
      05:00 Engine 42 RIT, air supply secured.
      05:30 Engine 42 RIT, removing him through the front door.
      07:00 Engine 42 RIT, firefighter removed, RIT is out of the building.
      07:20 Command to all units, give me a PAR.
      07:30 Ladder 4 has PAR.
      07:35 Engine 43 has PAR.
      07:40 Engine 42 has PAR.
      07:45 Engine 41 has PAR.
      08:00 Dispatch from Command, clear the mayday.
    until: 09:50
    expect: [02:00 mayday Engine 41, 08:00 resolved mayday]

  - name: entry with no two out
    transcript: |
      00:00 Engine 41 on scene, fire showing, establishing command.
      01:00 Engine 41 making entry.
      01:30 Ladder 4 making entry.
      02:00 Two out is established.
    expect: [01:00 warning irit_missing Engine 41, 02:00 resolved irit_missing]

  - name: a rescue announced without a two out
    transcript: |
      00:00 Engine 41 on scene, fire showing, establishing command.
      00:30 Dispatch from Command, we have a victim at the window, attempting a rescue without an IRIT.
      01:00 Engine 41 making entry.
    until: 05:00
    expect: []

  - name: a second team enters on the two out alone
    transcript: |
      00:00 Engine 41 on scene, fire showing, establishing command.
      00:40 IRIT is established.
      01:00 Engine 41 making entry.
      03:00 Ladder 4 making entry.
    expect: [03:00 warning rit_required Ladder 4]

  - name: a MAYDAY with no tone, no second alarm and no PAR
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
      00:05 Command copies the mayday.
      00:40 RIT is deployed.
      01:00 Dispatch from Command, send me one more medic.
    until: 04:00
    rules: [mayday_tone_missing]
    expect:
      - 00:30 warning mayday_tone_missing
      - 02:00 mayday_upgrade_missing
      - 03:40 warning mayday_par_missing

  - name: the warble itself is heard
    transcript: |
      00:00 Mayday, mayday, mayday, Engine 41.
    inputs:
      - {at: 00:12, signal: tone, fields: {pattern: hi_lo}}
    until: 01:00
    rules: [mayday_tone_missing]
    expect: []
