# Fiction, written to test the rules. docs/profiles.md explains the format.
profile: default
scenarios:
  - name: by the book
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, Battalion 1, respond to a house fire at 14 Alder Street.
      04:00 Engine 1 on scene, two story house, smoke showing, working fire, offensive attack, establishing Alder Street Command.
      05:00 Truck 5 on scene.
      05:10 Truck 5 from Command, take primary search.
      06:00 Engine 2 on scene.
      06:10 Engine 2 from Command, you are RIT.
      07:00 Battalion 1 on scene, assuming Alder Street Command.
      08:00 Engine 1 has water on the fire.
      11:00 Command from Truck 5, primary all clear.
      17:00 Command to all units, give me a PAR.
      17:10 Engine 1 has PAR.
      17:15 Truck 5 has PAR.
      17:20 Engine 2 has PAR.
      21:00 Dispatch from Command, fire is under control.
      23:00 Engine 2 from Command, RIT is released.
      30:00 Command from Truck 5, secondary all clear.
      40:00 Dispatch from Command, loss is stopped.
      55:00 Alder Street Command is terminated.
    until: 3:00:00
    expect: [14:00 advisory elapsed_time]

  - name: a working fire at which nothing more is heard
    transcript: |
      00:00 Engine 1 on scene, two story house, we have a working fire.
    until: 3:00:00
    expect:
      - 02:00 warning command_not_established
      - 10:00 warning rit_not_established
      - 10:00 warning primary_search_overdue
      - 10:00 elapsed_time
      - 20:00 elapsed_time
      - 20:00 par_overdue
      - 30:00 elapsed_time
      - 40:00 elapsed_time
      - 50:00 elapsed_time
      - 1:00:00 resolved par_overdue

  - name: asking, denying and expecting satisfy no benchmark
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      03:00 Truck 5 from Command, tell me when the primary is clear.
      05:00 Command, do you have a RIT established?
      07:00 Dispatch from Command, the fire is not under control.
    until: 10:30
    expect: [10:00 rit_not_established, 10:00 primary_search_overdue, 10:00 elapsed_time]

  - name: the ten minutes count from the working fire, not from the first smoke
    transcript: |
      00:00 Engine 1 on scene, light smoke showing, establishing command.
      02:00 Dispatch from Command, make this a working fire.
      02:10 Dispatch copies, working fire.
    until: 13:00
    rules: [rit_not_established]
    expect: [12:00 rit_not_established]

  - name: several companies and nobody in command
    transcript: |
      00:00 Engine 1 on scene.
      00:40 Truck 5 on scene.
      03:00 Engine 1 has command.
    until: 30:00
    expect: [02:00 command_not_established, 03:00 resolved command_not_established]

  - name: the RIT is put to work and not replaced
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      01:00 Engine 7 from Command, you are RIT.
      03:00 Engine 7 from Command, take ventilation.
      05:00 Engine 9 from Command, you are RIT.
    until: 09:00
    expect: [04:00 warning rit_not_replaced Engine 7, 05:00 resolved rit_not_replaced]

  - name: the RIT is replaced as it is put to work
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      01:00 Engine 7 from Command, you are RIT.
      03:00 Engine 7, take ventilation. Engine 9, you are RIT.
    until: 09:00
    expect: []

  - name: the RIT is released before under control
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      01:00 Engine 7 from Command, you are RIT.
      05:00 Engine 7 from Command, RIT is released.
    until: 09:00
    expect: [05:00 warning rit_released_early]

  - name: no secondary search or loss stop after under control
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing command.
      03:00 Primary all clear.
      05:00 Dispatch from Command, fire under control.
      05:10 Dispatch copies, fire under control.
    until: 50:00
    expect: [20:00 advisory secondary_search_overdue, 35:00 advisory loss_stop_overdue]

  - name: an incident ends when its units clear
    transcript: |
      00:00 Engine 1 on scene, smoke showing, establishing command.
      06:00 Engine 1 is clear and available.
    until: 40:00
    expect: []

  - name: a car fire needs no RIT and no search
    transcript: |
      00:00 Engine 1, respond to a vehicle fire at 80 Mill Road.
      04:00 Engine 1 on scene, one car fully involved, establishing command.
    until: 15:00
    rules: [rit_not_established, primary_search_overdue]
    expect: []

  - name: two named commands on one channel keep their own benchmarks
    transcript: |
      00:00 Engine 1 on scene, working fire, establishing Alder Street Command.
      01:00 Engine 9 on scene, working fire, establishing Quarry Road Command.
      05:00 Alder Street Command to Dispatch, fire is under control.
    until: 12:00
    rules: [rit_not_established]
    expect: [11:00 rit_not_established]

  - name: a medical call in the middle of a fire takes none of its traffic
    transcript: |
      00:00 Engine 1, Truck 5, respond to a house fire at 14 Alder Street.
      01:00 Engine 1 on scene, working fire, establishing command.
      01:30 Truck 5 on scene.
      02:00 Medic 4, respond to 300 Quarry Road for chest pain.
      03:00 Medic 4 on scene.
      04:00 Command to all units, give me a PAR.
    until: 06:00
    expect: [05:00 par_no_response Truck 5]

  - name: an answer on another channel is another incident's
    transcript: |
      @channel Fireground 1
      00:00 Mayday, mayday, mayday, Engine 41.
      @channel Fireground 2
      00:05 Command copies, primary all clear.
    until: 00:15
    expect: [00:00 mayday, 00:10 mayday_unacknowledged]

  - name: each fault of the monitor is one alert until it ends
    inputs:
      - {at: 00:01, fault: feed_lost}
      - {at: 00:02, fault: feed_lost}
      - {at: 00:03, fault: feed_silent}
      - {at: 00:04, fault: backlog}
      - {at: 00:05, fault: storage_low}
      - {at: 00:06, fault: output_lost}
      - {at: 00:07, fault: recogniser_failed}
      - {at: 00:08, fault: rule_failed}
      - {at: 00:09, fault: workers_lost}
      - {at: 00:20, recovered: feed_lost}
    expect:
      - 00:01 critical feed_lost
      - 00:03 advisory feed_silent
      - 00:04 warning backlog
      - 00:05 warning storage_low
      - 00:06 warning output_lost
      - 00:07 critical recogniser_failed
      - 00:08 warning rule_failed
      - 00:09 warning workers_lost
      - 00:20 resolved feed_lost

  - name: the end of a fault that never began is silent
    inputs:
      - {at: 00:01, recovered: feed_lost}
      - {at: 00:03, recovered: feed_silent}
      - {at: 00:04, recovered: backlog}
      - {at: 00:05, recovered: storage_low}
      - {at: 00:06, recovered: output_lost}
      - {at: 00:07, recovered: recogniser_failed}
      - {at: 00:08, recovered: rule_failed}
      - {at: 00:09, recovered: workers_lost}
    expect: []
