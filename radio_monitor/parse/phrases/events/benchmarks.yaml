working_fire:
  about: A working fire is declared (also 10-75, all hands, working still).
  wording:
    - say:
        - "working [structure|structural|house|building|apartment|commercial|residential|basement|attic|kitchen|garage|dwelling] fire"
        - "working (job|incident|still)|(<have>|is|be) a (worker|job) ($|here|at|on|in)"
        - "1075|all hands [are] (working|operating|going to work|fire)|(using|use|going to|going) all hands"
        - "confirmed (structure|house|building) fire"
        - "(<have>|is) (a|an) [good] (working 1|worker|job $|going job)|(fire|it|this 1) is working $|(code|signal) (red|30) ... (structure|house|fire)|(structure|house|building) fire <is> confirmed"
        - "(<have>|is) an active fire (in|inside) the <building_word>|^ confirmed fire"
    - say: "(<want>|transmit|strike|make (this|it)|upgrade [this|it] to|be|fill out) [a|an|the] (working [structure] fire|worker|working (still|incident|job)|1075|all hands)"
      moods: [ordered, expected]
  except: "working fire (alarm|extinguisher|hydrant|pump|escape)|1075 <street>|<kind> 1075"
  examples:
    "We have a working fire": {}
    "transmit the ten seventy five": {}
    "Battalion 7, we're using all hands": {unit: Battalion 7}
  not: ["This is not a working fire", "Is it a working fire?", "Possible working fire", "Crews are working the fire alarm panel"]

walkaround_complete:
  about: The 360 is done.
  wording:
    - say:
        - "(360|walkaround|lap|hot lap) [survey|sizeup|walkaround] [of the <building_word>] <is> (<done>|clear|shows|showed|reveals|revealed|confirms)"
        - "(completed|finished|did|done|done with|made) <the> [full] (360|walkaround|lap|hot lap)"
        - "(been|walked|went|gone|made it|got) [all the way|completely] around the (building|structure|house)|(walked|seen|saw|checked|looked at|a look at|eyes on|viewed) all [4|the] sides|(walked|circled) the (building|structure|house|perimeter)"
        - "(360|walkaround) <is> (good|performed|conducted|negative|all clear|made|in $)|(on|from|after|per) (my|the|our) (360|walkaround) (i|we|there|no|nothing|fire|smoke|it)"
  examples:
    "360 complete, no basement": {}
    "command has completed the walk-around": {}
  not: ["360 is not complete", "Unable to complete a 360", "I'm doing my 360"]

water_supply:
  about: A lasting water supply is in place.
  wording:
    - say:
        - "(water supply|water source|supply|<hydrant> supply|water|draft|relay|(tanker|water) shuttle) [to <company>] <is> (established|secured|secure|in place|set up|<done>)"
        - "(established|secured|<have> (a|our)|on (a|our)) [a|an|our|the|your] [own] [<lasting>] (water supply|water source|draft) !(problem|problems|issue|issues|officer|group)"
        - "(<have>|on|^) <lasting> (water supply|water source)"
        - "(established|secured) [a|our|the] (water|supply|<hydrant>)|(<have>|on) (positive|<hydrant>|city|our own|continuous|a steady) water|<have> a (good|charged|live) <hydrant>"
        - "(<hydrant>|supply line|<number> inch|ldh) <is> (charged|flowing|hooked up|connected|secured|made|open and flowing)"
        - "(hooked|connected|tied) [up|in] (to|into) (the|a) <hydrant>|(<have>|getting) water from the <hydrant>|water supply is good"
        - "(we|<company>) <is> (on|hooked to|tied into|working off|flowing off|off) (a|the) <hydrant> (and|with) (flowing|good (water|pressure)|water)"
        - "(we|<company>) <is> (drafting|being (supplied|fed)|supplied by|off [of] tank water)|<hydrant> <is> (good|live|on line|hot|established)|(supply|ldh|<number> inch) [line] <is> (laid|in|down) and (charged|flowing)|(dump tank|drop tank|porta tank|shuttle) <is> (set up and|up and) (running|full)|shuttle <is> running"
        - "<hydrant> and (it is|we are) (charged|flowing)"
        - "water coming (from|off) the <hydrant>|<company> is (supplying|feeding) <company>|water supply <is> (up and running|up $|flowing|on line|charged|all set|set $)|^ we are on (the|a) <hydrant> !<word>"
    # From a company that is arriving, these words name its job.
    - say: "<have> water supply !(problem|problems|issue|issues|officer|group)"
      unless: "on scene|arrived|arriving|<ordinal> due"
  except: "(air|power) supply|(you|will) (have|got) [the] water supply|(is|are) on water supply|has the water supply $"
  examples:
    "Water supply established": {}
    "engine 3 has a positive water supply": {unit: Engine 3}
    "Hydrant is charged": {}
  not: ["We need a water supply", "Working on a water supply", "We lost our water supply", "No water supply established"]

water_on_fire:
  about: Water is on the fire.
  wording:
    - say:
        - "water <is> on [the] [seat of the|main body of] fire"
        - "(putting|flowing|applying|<have>|getting) water (on|onto|to) (it|the (fire|seat))|(<company>|we) <is> flowing water"
        - "(hitting|darkening [down]) the fire|(<company>|we) <is> hitting it|<line> <is> (operating|flowing|in operation|working) on the fire"
        - "(flowing|operating|opened up|opening up|playing) on the (fire|seat)|(<have>|with) [a|the|<number>] <line> (on|in on|operating on|working on) the fire|water <is> (being applied|applied|going on|flowing on|flowing $)"
        - "(<company>|we) <is> (hitting|attacking|cooling) (the fire|the seat|it) (now|from)|(put|hit it with) [some] water on (it|the fire) (and|from)|first water"
        - "(started|begun|began) (flowing|applying) [water]|<line> is on the fire"
        - "<us> <is> (applying|throwing|putting) water !(supply|in)|nozzle <is> open on the fire"
  examples:
    "Engine 1 has water on the fire": {unit: Engine 1}
  not: ["Get some water on the fire", "No water on the fire yet"]

primary_search_started:
  about: The primary search is under way.
  wording:
    - say:
        - "(starting|started|beginning|begun|conducting|doing|performing|initiating|commencing) <the> <primary>"
        - "<primary> [<at_place>] <is> [still] (underway|in progress|started|begun|ongoing|being conducted)"
  examples:
    "Truck 2 is starting the primary": {unit: Truck 2}
    "primary search in progress": {}
  not: ["We have not started the primary"]

primary_all_clear:
  about: The primary search found nobody, in `location` if one is named.
  details: {location: place}
  outranks: [unit_clear]
  wording:
    - say:
        - "<primary> [and <secondary>] [<at_place>+] <is> [an] <searched>"
        - "<primary> (of|on|in|for) ... <is> <searched>"
        - "(all clear|negative|nothing|nothing found|clear|no victims|nobody) (on|in|from|after|during) <the> <primary> !(<is> (yet|not))"
        - "(completed|finished [up]|wrapped up|done with|negative|cleared|(a|an) (clear|all clear|clean|complete|completed)) <the> <primary>"
        - "all clear <is> (given|received|declared) (on|for) <the> <primary>"
        - "(nobody|nothing|no victims) [was|were] (found|located|inside|home) (on|in|during) <the> <primary>"
    - say: "(<have>|giving you|give you|with) an all clear|^ all clear (on|in) [the] <place>|(<company>|<division>|search) , all clear $|(search|searches) [<at_place>] <is> (all clear|negative|clear)"
      unless: "secondary|mayday|evacuation|gas|co|meter|police"
  except:
    - "<primary> ... <done> ... (found|located|with) (a|1|2|<number>) <civilian>"
    - "(negative|nothing) on the <primary> (we|it) (are|have|is) (still|not)"
  examples:
    "Primary search all clear": {}
    "truck 2 primary on the second floor is negative": {unit: Truck 2, location: second floor}
    "Primary is clear, secondary is not done": {}
    "Primary and secondary are both negative": {also: [secondary_all_clear]}
  not: ["Tell me when the primary is clear", "is the primary clear", "Primary is not complete", "I need a primary all clear", "Primary is almost done"]

secondary_all_clear:
  about: The secondary search found nobody.
  details: {location: place}
  outranks: [unit_clear]
  wording:
    - say:
        - "<secondary> [<at_place>+] <is> [an] <searched>"
        - "<secondary> (of|on|in|for) ... <is> <searched>"
        - "(all clear|negative|nothing|nothing found|clear|no victims|nobody) (on|in|from|after|during) <the> [<primary> and] [the] <secondary>"
        - "(completed|finished [up]|wrapped up|done with|negative|cleared|(a|an) (clear|all clear|clean|complete|completed)) <the> [<primary> and] <secondary>"
        - "(both|all) searches <is> <searched>"
        - "(nobody|nothing|no victims) [was|were] (found|located|inside|home) (on|in|during) <the> <secondary>"
  examples:
    "Secondary search complete, nothing found": {}
    "all clear on the secondary": {}
  not: ["Secondary is still in progress", "Do you have a secondary all clear?"]

knockdown:
  about: The main body of fire is knocked down.
  wording:
    - say:
        - "<fire> [<at_place>] <is> [pretty much|mostly] (knocked [down|out]|knockdown|darkened [down]|blacked out)"
        - "(<have>|with|achieved|reporting|reports) [a] [good|initial] (knockdown|knock)|^ [good] knockdown !(the|that|this|it)"
        - "(knocked|darkened) [down] (<the> [main|visible] <fire>|it [down])|<have> it knocked|(it|bulk of it) <is> knocked|^ knocked down $"
        - "(we|<company>) <is> knocked (it|the fire|that|most of it|the bulk)|(fire|it) <is> (darkened down|beat down|down to hot spots|knocked back)|(bulk|most|majority|body) of [the] fire <is> (down|out|extinguished)|(knockdown|knock) (on|of) the (fire|bulk|main body)|knockdown <is> (achieved|<done>|at <number>)"
        - "<have> the bulk of (it|the fire) $|<place> <be> (knocked [down]|darkened down)"
  except: "(<civilian>|pole|tree|wire|wires|door|fence|sign) <is> knocked"
  examples:
    "Fire is knocked down": {}
    "engine 1 we've got a good knock on it": {unit: Engine 1}
  not: ["We need to get this fire knocked down", "No knockdown yet", "Pedestrian was knocked down", "Knock down the fire in the hall"]

under_control:
  about: The fire is under control.
  wording:
    - say:
        - "(<fire>|incident|situation|scene|job|box) [<at_place>|at <address>] <is> [placed|brought|put|being placed] under control"
        - "^ [we are|it is|this is|this 1 is|everything is|reports|reporting|advises] [now] under control|<have> (it|this|things|everything) under control"
        - "(mark|marking|time|log|place|placing|show|declare|declaring|call|calling|put|putting|consider) [it|this|this 1|us|me|(the|this) (<fire>|incident|job|box)] [as] under control"
        - "<fire> <is> (controlled|contained)|(<have>|mark|reporting) fire control|and fire control ($|at|and)|^ fire control (at|and)"
        - "(<company>|<command>) <is> under control|(<have>|gained|achieved) control of the fire|under control (time|at <number>)|(give|giving) (me|you|us) (a|an) under control|<fire> <is> in check"
  except: "(bleeding|patient|crowd|traffic|pain|airway|seizure|dog|subject|suspect|leak|breathing) ... under control"
  examples:
    "Fire under control": {}
    "dispatch you can mark this one under control": {}
    "no extension fire is under control": {}
  not: ["Fire is not under control", "Bleeding is under control", "We should have it under control in ten minutes", "is the fire under control",
    "Engine 3, stage for an overdose. Fire Control, 2012."]

suppression_complete:
  about: The fire is out.
  wording:
    - say: "[all] [visible] <fire> [<at_place>] <is> (out !(of|the|a|<number>|on|in the|front|back|through)|extinguished|tapped [out])|extinguished the fire|(suppression|extinguishment) <is> <done>"
  examples:
    "The fire is out": {}
  not: ["Fire out the front windows", "Fire is out of control", "Is the fire out?"]

loss_stopped:
  about: Damage has stopped.
  wording:
    - say: "(loss|losses|property loss|damage) <is> (stopped|stop)|(stopped|stop) [the] loss $|stopped the loss|stop loss"
  examples:
    "Loss stopped": {}
    "fire under control lost stopped": {repaired: true, also: [under_control]}
  not: ["We don't have loss stopped yet", "Advise when loss is stopped"]

utilities_secured:
  about: Gas or power is off.
  moods: [hearsay]
  wording:
    - say:
        - "<utilities> [(to|at|for|in) <the_building>] <is> (secured|secure|shut off|shut down|off|controlled|disconnected|cut|killed|turned off|pulled|isolated|cut off)"
        - "(secured|shut off|shut down|disconnected|killed|turned off|pulled|controlled|isolated) <utilities> !(line|lines|company|saw)"
        - "(<have>|got|shut|turned|cut) <utilities> off !(when|if)|(killed|cut|dropped) [the] (power|electric) to|<utilities> <is> (dead|taken care of|handled|locked out|tagged out|down and|de energized|capped)|(breakers|main) <is> (thrown|off|tripped off)"
        - "utility control <is> <done>"
  except: "^ (shut off|shut down) <utilities>|(shut off|shut down) <utilities> (when|if|please)"
  examples:
    "Utilities are secured": {}
    "truck 4 gas and electric shut off": {unit: Truck 4}
  not: ["Get the utilities secured", "Utilities are not secured", "The power company is on the way"]

extrication_complete:
  about: A trapped patient is free.
  wording:
    - say: "extrication <is> <done>|(patient|patients|driver|victim|occupant|passenger) <is> (extricated|freed)|(completed|finished) [the] extrication"
  examples:
    "Patient has been extricated": {}
  not: ["Extrication is still in progress"]
