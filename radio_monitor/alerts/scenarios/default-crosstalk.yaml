# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: default
scenarios:
  - name: a copy for another company does not answer a MAYDAY
    transcript: |
      00:00 Mayday mayday mayday, Engine 2, trapped in the basement.
      00:06 Command copies, Truck 5, primary is clear.
    until: 00:30
    rules: [mayday_unacknowledged]
    expect: [00:10 mayday_unacknowledged]

  - name: a copy for the unit in trouble answers its MAYDAY
    transcript: |
      00:00 Mayday mayday mayday, Engine 2, trapped in the basement.
      00:05 Copy Engine 2, trapped in the basement, RIT is coming.
    until: 00:30
    rules: [mayday_unacknowledged]
    expect: []

  - name: answering one of two MAYDAYs leaves the other waiting
    transcript: |
      00:00 Mayday mayday mayday, Engine 2, trapped second floor.
      00:03 Mayday mayday mayday, Truck 5, lost in the basement.
      00:07 Truck 5, Command copies your mayday.
    until: 00:30
    rules: [mayday_unacknowledged]
    expect: [00:10 mayday_unacknowledged Engine 2]

  - name: relays by Dispatch and by units on their way are one MAYDAY
    transcript: |
      00:00 Mayday mayday mayday, Engine 2, Firefighter Jones, trapped second floor.
      00:10 <Dispatch> All units, mayday on the fireground, Firefighter Jones, second floor.
      00:30 <Battalion 1> Dispatch, Battalion 1, I copied the mayday, I'm two minutes out.
      00:50 Engine 9 responding to the mayday.
      01:10 Medic 4 is standing by for the mayday.
    until: 02:00
    rules: [mayday]
    expect: [00:00 mayday]

  - name: a RIT that comes out empty-handed has not brought the firefighter out
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      03:00 Mayday mayday mayday, Engine 2, Firefighter Ortiz, second floor rear bedroom, fire attack, low on air, I need a ladder.
      03:05 Command copies your mayday Engine 2, help is coming.
      03:20 Command to RIT, deploy to the second floor.
      03:50 RIT entry made through the front door with four members.
      06:00 Command from RIT, we're low on air, RIT is out of the building without the firefighter.
      06:30 All units, PAR.
      06:40 PAR complete.
      07:00 Mayday is cleared.
    until: 12:00
    rules: [mayday_cleared_early]
    expect: [07:00 mayday_cleared_early]

  - name: another company's emergency traffic is another alert
    transcript: |
      00:00 Emergency traffic, Engine 2, wires down on the Charlie side.
      00:40 Command from Truck 5, emergency traffic, the roof is sagging.
    until: 01:00
    rules: [emergency_traffic]
    expect: [00:00 emergency_traffic, 00:40 emergency_traffic Truck 5]

  - name: emergency traffic that is repeated and relayed is one alert
    transcript: |
      00:00 Emergency traffic!
      00:05 Command from Engine 2, emergency traffic, the roof is sagging.
      00:20 Command to all units, emergency traffic, the roof is sagging.
      00:30 Engine 2, emergency traffic, roof is sagging.
    until: 01:00
    rules: [emergency_traffic]
    expect: [00:00 emergency_traffic]

  - name: a RIT company that clears has been released
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Truck 5 is RIT.
      05:00 Truck 5 is clear and available.
    until: 12:00
    rules: [rit_released_early]
    expect: [05:00 rit_released_early]

  - name: a RIT brings the crew that it announced
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      00:30 Truck 5 en route with two.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      02:00 Truck 5, you're RIT.
    until: 04:00
    rules: [rit_understaffed]
    expect: [02:00 rit_understaffed]

  - name: a unit that never came does not hold an incident open
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a structure fire at 12 Alder Street.
      01:00 Dispatch, Engine 1 on scene, two story wood frame, smoke showing, working fire, Engine 1 has Alder Command, offensive.
      01:20 Engine 2 on scene.
      01:30 Truck 5 on scene.
      04:00 Truck 5 is clear.
      04:10 Engine 2 is clear.
      04:20 Engine 1 is clear and available.
    until: 30:00
    expect: []

  - name: a fire is not part of an earlier medical call
    transcript: |
      00:00 Medic 4, chest pain, 9 Pine Court.
      03:00 Medic 4 on scene.
      15:00 Engine 1 on scene at 12 Alder Street, two story house, working fire.
      16:00 Engine 1 has command.
    until: 30:00
    rules: [elapsed_time, command_not_established, par_overdue]
    expect: [25:00 elapsed_time]

  - name: terminating one command leaves the other running
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing Oak Street Command.
      01:00 Engine 7 on scene, working fire, establishing Mill Road Command.
      03:00 Oak Street Command is terminated.
    until: 25:00
    rules: [rit_not_established, par_overdue]
    expect: [11:00 rit_not_established, 21:00 par_overdue]
