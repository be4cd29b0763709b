alarm_request:
  about: More resources are asked for or sent. `level` is the alarm, `box` marks a box alarm, and `resources` lists the kinds.
  moods: [ordered]
  details: {level: level, staging: staging_area, resources: resource, box: is_box}
  wording:
    - say:
        - "(<want>|strike|striking|struck|transmit|transmitting|sound|dispatch|dispatching|start|starting|sending|tone out|toning out|pull|fill out|fill|activate|activating|upgrade|upgrading|go to|going to|make (this|it)|bump|take (this|it) to) [out] [me|us|you] [this|it] [(incident|box|fire|call|alarm)] [up] [to] [a|an|the] [full] [mabas] [box] (<alarm_level>|box alarm|mabas [box]|(another|next|additional|extra|greater|full|general) alarm|working still|full (assignment|box|first alarm))"
        - "(strike|transmit|go ahead and give me) (a|the) second $|(strike|transmit|give me) (a|the) (third|fourth|fifth) $|fill [out] the (box|assignment)"
        - "(start|special call|add) <companies> (to|on) [the|this] (scene|box|call|assignment|fire|address)"
        - "^ <ordinal> alarm <is> (requested|please|struck|transmitted|dispatched|has been)"
        - "(<want>|dispatch|dispatching|start|add|special call|tone out|page) [me|us] [a|an|the] mayday (task force|upgrade|alarm|assignment|response)"
        - "(<want>|dispatch|start|add|special call|tone out|page) [me|us] [a|an] (another|additional|extra|more|second|third|(<number>|couple [of]|few) [more|additional|extra]) [<word>] (<resource>|ladder|ladders|rit)"
        - "(<want>|start|add|special call|tone out|page) [me|us] (a|an) [<name>|als|medical|tanker|engine] <resource>|<want> (mutual aid|ems|manpower)"
        - "(<want>|add|put) <companies> [added|assigned|sent|started|dispatched] (to|on) (the|this) (scene|box|call|assignment|fire|run|incident)|(<want>) <companies> (added|started|dispatched|toned out)"
        - "(<want>|start|send) [me|us] [some] (more|additional) (help|manpower|resources|hands|companies|units|apparatus)|(go ahead with|put in|hit|drop|ring|bang out|punch out|knock out|call|order|ordering|declare|declaring) [me] (a|the) <alarm_level>"
        - "(this is|we are) (now|going to) (a|an) <alarm_level>|(balance|rest) of the (box|assignment|alarm)|(upgrade|upgrading) (the|this) (box|assignment|alarm)|(second|another|re) (page|tone) (for|out)"
        - "(upgrade|upgrading|go|going|bump) [this|it|us] [up] to a (second|third|fourth|fifth) $|(i|we) will take (another|a second|<number> more|an (extra|additional)) (<resource>|alarm)"
        - "(tone out|page|page out|special call|start) <companies> ... (for me|i need|we need)|^ <ordinal> alarm (on|for) (the|this) (box|fire|incident)"
    - say: "(<want>|start|add|special call|tone out) (<companies>|[a|an] (ladder|rit)|a second !<word>)"
      when: to_dispatch
    - say: "(and|plus|also) (a|an|the) (<alarm_level>|additional <resource>)|, a <alarm_level>"
      with: "<want>"
    - say: "^ <ordinal> alarm [assignment] <company>"
    - say: "(going to|will) need [a|an] (<alarm_level>|another alarm|(another|additional|<number> more) <resource>)"
      moods: [expected, ordered]
      unless: "if|probably|may|might"
  except: "(<resource>|ladder) (to|on|at) [the] (<place>|move up|cover|fill in)|<want> <the> (chief|company|engine|truck) to"
  examples:
    "Dispatch from Command, give me a second alarm, staging at the high school": {level: 2, staging: the high school, also: [staging_named]}
    "request a mayday task force upgrade": {resources: [task force]}
    "I need an additional engine, a truck and an ambulance": {resources: [engine, ladder, medic]}
    "Requesting a MABAS box alarm to the third alarm level": {level: 3, box: true}
  not: ["We may need a second alarm", "Cancel the second alarm", "Do you want a second alarm?", "Need a ladder to the Charlie side window"]

staging_named:
  about: A staging area is named.
  moods: [ordered, expected]
  details: {location: staging_area}
  wording:
    - say:
        - "staging [area|location] [for <the> [<alarm_level>|box|incoming] [<crews>]] (is|will be|is going to be|to be) !(not|full|empty|needed)"
        - "(^|level 2|with|establish|establishing|set up|alarm|and) staging [area] (at|on|in|behind)"
        - "(them|<all_crews>|alarm [<crews>]) [to|can|will|should] (stage|report to staging) (at|on|in|behind)|stage (them|<all_crews>) (at|on|in)"
        - "(alarm|box) [and] stage (at|on|in)"
  examples:
    "Level two staging will be at the Grange hall": {location: the Grange hall}
  not: ["Where is staging?"]

box_struck:
  about: The box is struck out, in the MABAS sense. Nothing more is needed.
  moods: [ordered]
  outranks: [alarm_request]
  wording:
    - say:
        - "(strike|striking|struck) [out] (the|this|our) [mabas] box [alarm] !(for|at|<number>)"
        - "box [alarm] [<number>+] <is> (struck|stricken)|(strike|striking|struck) out [the] [mabas] (box|alarm)"
        - "(box|mabas) [alarm] ... <is> (struck|stricken) out"
  examples:
    "Fire is under control, strike the box": {also: [under_control]}
    "the box has been struck out": {}
  not: ["Do not strike the box yet", "Strike a second alarm"]

pass_taken:
  about: An `agency` cannot send what was asked for.
  moods: [expected, ordered]
  wording:
    - say:
        - "[{agency=<label> [<label>] [fire [department]]}] <is> [will|will have to|has to|have to|must|going to|going to have to|will be] (take|taking|takes|took|taken) a pass"
        - "[{agency=<label> [<label>] [fire [department]]}] <is> [will|will have to|has to|have to|must] (pass|passing|passes|passed) on (the|this|that) [mabas|mutual aid] (request|box|response|call|alarm|1|<resource>)"
        - "{agency=<label> [<label>] [fire [department]]} (is passing|must pass|has to pass|will have to pass|passes) ($|on)"
        - "(will|going to|we|must) [have to|need to] pass $|(we are|is|and) passing $|(show|mark|put) (us|{agency=<label>}) [down] (as|for) (passing|a pass)"
        - "{agency=<label> [<label>]} (can not|is unable to) (fill|cover|staff|send) (it|that|the (request|box|<resource>)|a (crew|<resource>))"
  except: "(take|taking|took) a pass (through|around|at|down|by|of)"
  examples:
    "Roberts Fire is taking a pass on the tender": {agency: Roberts Fire}
    "we'll have to pass on that request": {}
  not: ["I hear a PASS alarm", "We'll take a pass through the second floor"]

move_up:
  about: A company covers another's station.
  moods: [ordered, expected]
  details: {location: station}
  outranks: [assignment, alarm_request, enroute, dispatch]
  wording:
    - say:
        - "(move|moving|moved) up (to|and cover|and fill) [<label>|our|the] (station|quarters|cover|your|<label>)|(a|for|on) move up|^ move up $"
        - "(fill|filling) in (at|for|to)|(a|for) fill in|backfill|backfilling|change of quarters|(relocate|relocating) to [<label>] (station|<company>|quarters)"
        - "(cover|covering|standby at|standing by at) [<label>|our|your|the] (station|quarters|district|town|city)|station coverage|cover (assignment|company)"
        - "(move|moving|transfer|transferring|relocate|relocating|go|going|report) (to|into) [<label>] (station [<number>]|quarters) (for|to|and) (coverage|cover|fill|standby)|(move up|fill in) (company|engine|assignment|crew)|(standby|coverage) (at|for|in) (our|your|their) (station|quarters|house)"
        - "(sit|sitting) (in|at) [<label>] station|(transferred|relocated|moved|reassigned|sent|going) (to|into) [<label>] station <number> (to|for|and) (cover|coverage|fill|standby)"
        - "(fill|transfer to|transferring to) [<label>] station <number>|cover for <company> !<at_place>"
      about: addressee
  examples:
    "Engine 9, move up to Station 4": {unit: Engine 9, location: Station 4}
    "engine 22 is filling in at station 1": {unit: Engine 22}
  not: ["Move up to the second floor"]
