# Fiction, written to test the rules. Routine calls raise nothing, under any profile.
profile: default
scenarios:
  - name: a medical call
    transcript: |
      00:00 Engine 1, Medic 4, respond to 300 Quarry Road for a 70 year old male with chest pain.
      00:40 Engine 1 responding with three.
      00:50 Medic 4 en route.
      05:00 Engine 1 on scene.
      06:00 Medic 4 on scene.
      12:00 Medic 4 to Dispatch, the bleeding is under control.
      25:00 Engine 1 is clear.
      26:00 Medic 4 transporting one to County General.
    until: 2:00:00
    expect: []

  - name: a medical call with no dispatch heard
    transcript: |
      00:00 medic four on scene
      01:00 engine one on scene
      30:00 engine one available
    until: 2:00:00
    expect: []

  - name: a false alarm
    transcript: |
      00:00 Engine 1, Engine 2, Truck 5, respond to 9 Mill Road for a commercial fire alarm.
      00:40 Engine 1 responding.
      04:00 Engine 1 on scene, one story commercial, nothing showing, investigating.
      05:00 Truck 5 on scene.
      05:30 Engine 2 on scene on a plug to the north.
      06:00 Engine 1 is going inside to check the panel.
      24:00 Engine 1 to Dispatch, false alarm, burnt toast, no fire. All units are clear.
    until: 2:00:00
    expect: []
