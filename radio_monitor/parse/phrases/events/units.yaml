dispatch:
  about: Units are sent to a call. `mode` is emergency or non-emergency.
  moods: [ordered, guessed, hearsay]
  details: {incident_type: incident_type, address: address, mode: response_mode}
  outranks: [size_up, assignment, hazard, enroute, distress]
  wording:
    - say: "<companies> [you are|please] [to] (respond|are due|is due|dispatched|be enroute|start|take in|turn out|you are (due|going to (a|an|<address>))|you (have|got) (a|an) (call|run|<call_type>))|(dispatching|toning out|respond) <companies>"
    - say: "^ respond [emergency|non emergency] (to|for|on) [<address> for] [a|an] [report of] [a|an] [reported|possible] <call_type>"
    - say:
        - "^ all units [respond to|for] [a|an] [report of] [a|an] [reported|possible] (active shooter|structure fire|motor vehicle) ... at"
        - "^ station <number> [and <number>] [for] [a|an] [reported|possible] <call_type>"
        - "<company> (you <have>|check on|check out|investigate) (a|an) [reported|possible] <call_type> (at|behind|near|on) <address>"
    - say: "^ respond [emergency|non emergency] (to|for)"
      with: "<company>"
    - say:
        - "^ [attention] <companies> [for|to|with|on] [a|an] [report of] [a|an] [reported|possible] <call_type>"
        - "^ [attention] <companies> [to|at] <address> ... <call_type>|^ [attention] <company> [and] <companies> [<word>+] <call_type>"
        - "<call_type> ... <address> [<word>] [<word>] [<word>] [<word>] <company> [and] <company>"
        - "^ [box [alarm] [<number>+]] [reported|report of a] <call_type> [at] <address> <company>"
        - "<company> [and] <company> ... (for|on) (a|an|the) [report of] [a|an] <call_type>"
        - "^ (box alarm|still alarm|box <number>) ... <companies>"
      unless: "on scene|arrived|arriving|enroute|responding|we|showing|staged|give me|requesting|emergency traffic|urgent|mayday|<command>|<side>"
  examples:
    "Engine 1, Engine 2, Truck 5, Medic 3, respond to 418 Alder Street for a residential structure fire":
      {units: [Engine 1, Engine 2, Truck 5, Medic 3], incident_type: residential structure fire, address: 418 Alder Street}
    "medic 7 chest pain 52 quarry road": {units: [Medic 7], incident_type: chest pain, address: 52 quarry road}
    "Engine 6 respond non-emergency, CO alarm, 9 Birch Lane": {mode: non-emergency}
  not: ["Engine 1 responding to Alder Street", "Engine 4 did not respond"]

enroute:
  about: A unit is on its way, with `count` members, in `mode`.
  details: {count: count, mode: response_mode}
  wording:
    - say:
        - "(<company>|^ <we>|^) <is> (enroute|responding|on the way|on our way|on my way|rolling|inbound|10 76|10 17) !(out|up|down to the|in)"
        - "(show|put|mark) (us|me|<company>) (enroute|responding)"
        - "<company> <is> (out the door|on the road|headed (that way|your way|over|to the scene)|heading (that way|your way|to the scene)|leaving (quarters|the station)|mobile $|underway)"
        - "<us> <is> (leaving|out of|coming from|pulling out of) [the] (barn|firehouse|station|quarters)"
    - say: "<us> <will> be (responding|enroute)"
      unless: "<later>"
  except:
    - "(enroute|responding|on the way|on our way) [back] (to|for) [the] (quarters|station|<place>|you|rehab)"
    - "(<outsider>|help|rit|water|ems) <is> (enroute|responding|on the way)|^ responding (units|companies)"
  examples:
    "Engine 3163 en route with four": {unit: Engine 3163, count: 4}
    "truck 2 responding code 3": {unit: Truck 2, mode: emergency}
  not: ["Is Engine 4 en route?", "The power company is en route", "Patient is not responding"]

response_upgraded:
  about: The response is raised to emergency.
  moods: [ordered]
  wording:
    - say:
        - "(upgrade|upgrading|upgraded|step up|bump up) ... (emergency|emergent|code 3|hot|lights and sirens|priority 1)"
        - "(upgrade|upgrading|upgraded) [the|our|your|this] (response|detail|<all_crews>)|step it up"
  examples:
    "Upgrade all units to emergency": {}
  not: ["No need to upgrade the response"]

arrival:
  about: A unit is on scene, in `order`, taking `function`.
  details: {order: order, function: function, side: side, count: count}
  wording:
    - say:
        - "(<company>|^ <we>|^) [<rit>] <is> [out] [<ordinal> [due|in|arriving]] (on scene|arrived|arriving|1084|1023|1097|pulling up)"
        - "^ (chief|captain|lieutenant|deputy) [<person>] <is> (on scene|arrived)"
        - "(show|put|mark|have) (us|me|<company>) [as] (on scene|arrived|arriving|out at|out on)"
        - "<company> <is> (at|out at|off at|off with|out with) (<address> ... (showing|evident|story)|[a|an] <building>)|<company> <is> off at <address>"
        - "(<company>|^ we) <is> (pulled up|84 (at|$)|(out|off) at the (address|box|location)|got here|got on scene|(marking|showing|checking|signing) (on scene|arrived|on $|out at)|out at <address> with|rolling up|on the fireground|at the address|on the block|making [the] scene|made [the] scene)"
        - "<company> on arrival !(you|take|go|i need|stage|report|<order>)"
        - "<us> <is> (with you on scene|number <number> on scene|made it on scene|(signing|marking|going) (off|out) on scene)|<company> we are here !<word>"
    - say: "<company> <is> [the] <ordinal> (arriving|due|in $|to arrive)|^ <we_are> <ordinal> (arriving|due)"
      unless: "enroute|responding|respond|minutes out|out of service"
  except:
    - "(arrived|arriving) [back] (at|in) [the] (hospital|quarters|station|[<name>+] (hospital|medical|general|memorial|regional)|saint)"
    - "<outsider> <is> (on scene|arrived|arriving)|^ (arriving|on scene) (units|companies|crews)|<all_crews> on scene"
    - "^ <ordinal> (arriving|due) (unit|engine|company|truck|units) !<number>"
  examples:
    "Ladder 18 is second due, search": {unit: Ladder 18, order: 2, function: search}
    "E77 4th arriving, we have vent": {unit: Engine 77, order: 4, function: ventilation}
    "dispatch engine twelve on location with three": {unit: Engine 12, count: 3}
    "Truck 1 arrived side Charlie": {unit: Truck 1, side: Charlie}
    "latter for on scene": {unit: Ladder 4, repaired: true}
  not: ["Engine 4, are you on scene?", "Engine 4 will be on scene in two minutes", "Police are on scene", "Medic 2 arrived at the hospital"]

staged:
  about: A unit waits for orders.
  details: {location: waiting_place}
  outranks: [staging_named]
  wording:
    - say:
        - "(<company>|^ we|^ i) [on scene] <is> [level <number>] (staged|staging !(officer|manager|area|is|will)|in staging|at staging)"
        - "^ [level <number>] staged|(on scene|arrived|arriving|due) [and] [level <number>] (staged|staging)"
        - "(<company>|^ we|on scene|arrived|arriving) <is> [at|in|on|holding] level (1|2)"
        - "(<company>|on scene) <is> (standing by|holding) (at|on) (<address>|[the|a] (<hydrant>|corner))"
        - "on scene (on|at) (a|the) <hydrant>"
        - "(<company>|^ we) (will be (staged|staging) (at|on|in)|<is> (standing by|waiting|holding|parked) (in|at) staging)"
        - "(<company>|^ we) <is> (holding short|holding back|parked|waiting|standing by|sitting) [(a|<number>) (block|blocks) <word>|<at_place>|(at|on) (<address>|the <word>)] ... (uncommitted|(for|awaiting) [an] (assignment|orders))|(show|put) (us|me|<company>) (staged|staging|in staging|level 1)"
        - "<us> <is> (uncommitted|holding (a|<number>) (block|blocks))"
    - say: "^ (we|i) <will> stage (at|on|in)"
      unless: "<later>"
  examples:
    "Engine 8 is staged at Fifth and Alder": {unit: Engine 8, location: Fifth and Alder}
    "truck 3 level one": {unit: Truck 3}
  not: ["Engine 8, stage at the corner", "Where are you staged?"]

assignment:
  about: A unit is given a job, or takes one. `supervisor` is whom it reports to, and `title` what it becomes.
  moods: [ordered, expected, conditional]
  details: {function: function, location: place, supervisor: supervisor, title: title}
  wording:
    - say:
        - "you (are|will be|are going to be|have|got|will have|have got|will take|can take) [now] [assigned] [to|as|on|doing] <the> (<task>|<division>|roof)"
        - "(assign|assigning|assigned|reassigning|reassign|putting|making) you [to|as|on] <the> (<task>|<division>|<place>)"
        - "(you are|you will be) (assigned|reassigned|reporting|working) (to|under|for)|your assignment (is|will be)"
        - "<the> (<task>|roof|<floor>) (is|are) [all] yours|you (are|will be) (backing up|assisting|relieving|supplying|feeding|searching|venting|protecting|covering|checking) (<company>|the|<place>)"
        - "(need|want|like) you [guys|and your crew] (to <order>|on <the> (<task>|<place>)|as <the> <task>)"
      about: addressee
    - say: "^ [go ahead and|you can|can you|you will|you are going to] <order>"
      when: addressed
      about: addressee
    - say:
        - "(assign|assigning|reassign|reassigning|put|putting|make|making) {unit=<company>} [to|as|on] <the> (<task>|<division>|<place>)"
        - "(have|need|want|send|sending) {unit=<company>} [to] (<order>|<the> <place>)"
        - "(<company>|<copy>|^ we) <is> (assigned|reassigned|reporting) [to|as] <the> (<task>|<division>|<place>)"
        - "(<company>|^ we|^ i) (will be|will take|will have|will handle|will do|is taking|are taking|taking|is assuming|assuming|is now|has the|is on) <the> <task> !(<is> (<searched>|established|secured|knocked))"
        - "<company> (is|has|will be) [the] (<post>|safety|accountability|[fire] attack|backup|ventilation|search $|<division> $)"
    - say: "(you <have>|you will have|giving you|assigning you|assigned to you (is|are)) <companies> $|<companies> (is|are|will) (report|reporting|assigned) to you"
      when: addressed
      about: subordinates
    - say: "^ [i|we] (need|want) [some] <the> (<task>|<line>) <at_place>"
      when: addressed
      about: addressee
    - say: "^ <task> [and <task>] [<at_place>] [please] !<word>"
      when: [addressed, by_command]
      about: addressee
      unless: "<searched>|established|secured|status|<copy>"
    - say: "^ <company> , (<task> <at_place>|[vertical|horizontal|roof] ventilation|fire attack|primary search|backup line) !<word>"
      unless: "arriving|on scene|arrived|due|from|<searched>|established|secured|par|we|underway|in progress|started"
    - say: "^ <company> ~ (attack|search|backup|vent|ventilation) !<word>"
      unless: "arriving|on scene|arrived|due|from|to|<desk>|par"
  except: "you (have|got) <the> <task> (<searched>|established|secured|yet)"
  examples:
    "Truck 2, take the primary search on the second floor": {unit: Truck 2, function: search, location: second floor}
    "engine 6 from command pull a backup line": {unit: Engine 6, function: backup}
    "Battalion 2, you are Division 2": {unit: Battalion 2, title: Division 2}
    "Engine 9, report to Division 3": {unit: Engine 9, supervisor: Division 3}
    "Engine 3, establish a water supply": {unit: Engine 3, function: water supply}
    "Chief 4 is assigned safety": {unit: Chief 4, function: safety}
  not: ["Engine 3, go ahead", "Truck 2, do not vent the roof"]

function_change:
  about: A unit announces that it departs from its standard job.
  moods: [expected, ordered]
  details: {function: function}
  wording:
    - say:
        - "(deviating|diverting|deviate|divert) (from|to|for)|(changing|change of|change in|switching) [our] (function|assignment|assignments)"
        - "(switching|changing) (to|over to) <task>|<task> instead|instead of <task>"
        - "for [a|an] (immediate|obvious) rescue"
  examples:
    "Engine 292 is deviating to rescue": {unit: Engine 292, function: rescue}
  not: ["We are not changing assignments"]

entry:
  about: A crew goes in.
  details: {location: way_in, count: count}
  wording:
    - say:
        - "(making|made) entry|entry <is> made|(going|gone|went|operating) (interior|inside)"
        - "(<company>|<we>|^|attack|search|of <number>|<number> <members>|^ <number>) <is> (entering|entered|going in !(service|to service|quarters)|heading inside)"
        - "(<company>|^ we) <is> (inside|interior|in the <building_word>|on air and in) ($|with|now|on|through)"
        - "(<company>|^ we) <is> [on air and|masked up and|masking up and] (heading in|headed in|heading inside|headed inside|going in $|moving in|pushing in|through the [<which>] door|in the [<which>] door|advancing (in|into|inside)|on the way in)"
        - "(<company>|^ we) <is> (stretching|taking|advancing) [a|the] [<word>] <line> (in|inside|through the [<which>] door)"
        - "<us> <is> ((headed|heading|going|moving|advancing|pushing) (into|inside) (<the_building>|the <room>)|(going|heading|making) [through|in] the <which> door)"
  except: ["<outsider> <is> (making entry|made entry|entering|going in|went inside|going inside)", "entering [the] (highway|interstate|address|complex|district|<street>)"]
  examples:
    "Engine 1 is making entry through the front door with three": {unit: Engine 1, location: front door, count: 3}
    "truck 6 going in": {unit: Truck 6}
  not: ["Do not make entry", "We're about to go in", "Police made entry"]

exit:
  about: A crew comes out.
  wording:
    - say:
        - "(<unit>|^ <we>|attack|interior|search|all <crews>) [crew] <is> [safely|back] (out of <the_building>|out of the (basement|attic)|outside|exiting|exited|off the roof|coming out|backing out|heading out|on our way out|clear of <the_building>|made it out)"
        - "(<company> [[is] crew]|^ we|^ i) (<be>) [all|now|safely] out ($|with|and|for|safe)"
        - "^ [and] (exiting|exited|coming out|backing out|out of <the_building>)|self extricated|(found|made) (my|our) way out"
        - "(<company>|^ we) <is> (headed out|pulling out|withdrawing|withdrawn|evacuated $|come out|came out|back outside|on the exterior|down from the roof|on the ground|out front|in the [front] yard|out of there|left the <building_word>|leaving the <building_word>)"
        - "<us> <is> (all out $|back out|backed out|pulled out $|(coming|came) [down] off the roof)"
  except: "(smoke|fire|flames|<civilian>) <is> (coming out|exiting|out of)|coming out (of|from) the (roof|eaves|windows|window)|outside (team|vent)"
  examples:
    "Engine 4 is out of the building": {unit: Engine 4}
    "truck 2 coming out for bottles": {unit: Truck 2}
  not: ["All occupants are out of the building", "Engine 4 is out of service", "Smoke coming out of the eaves"]

unit_clear:
  about: A unit leaves the incident, or `all` do.
  wording:
    - say:
        - "(<company>|^ <we>) <is> (clear ($|and|of the scene|from|the scene|available|returning|in service|on the (run|call))|clearing ($|the scene|and)|cleared the scene|[back] in service|108|10 98|released|picking up and|(headed|heading|going) (back|home) [to (quarters|the (station|barn|house))] $|in quarters|back on the air|ready for service|available !(for (an|another) assignment|for assignment|in staging)|returning|back in quarters|leaving the scene|taking up|going available|going [back] in service)"
        - "^ [back] in service $|(<done>|clear|picking up|picked up|cancelled|released) and (available|returning|[back] in service)"
        - "(show|put|mark|place) (us|me|<company>) [back] (clear|in service|available|returning|108)"
        - "<us> <is> (freed up|(clearing|leaving|cleared) [the] (call|scene|run|box|incident)|ready for (the next|another) (1|call|run))|^ (heading|headed) (home|back to (quarters|the (barn|station))) $"
    - say: "all (units|companies|apparatus) [will be|can go|going] <is> (clear ($|and|of the scene|the scene)|clearing|cleared|[back] in service|available|returning|released)"
      set: {all: true}
    - say: "you (are|can) (released|return to (quarters|service)|go (available|[back] in service)|clear $|pick up and)"
      about: addressee
      moods: [ordered]
  except: "(<primary>|<secondary>|search) ... <company> <is> clear|so we are clear"
  examples:
    "Medic 6 is clear": {unit: Medic 6}
    "engine 5 back in service": {unit: Engine 5}
    "All units are clear": {all: true}
  not: ["Engine 5 is clear of the building", "Is Medic 6 available?", "Primary is clear"]

roadway_blocked:
  about: Apparatus shields a scene from traffic.
  wording:
    - say:
        - "(blocking|blocked|shut down|shutting down|closed|closing|taking|took) [off] [the|both|all] [<number>] [left|right|center|middle|inside|outside|northbound|southbound|eastbound|westbound] [<number>] (lane|lanes|road|roadway|highway|interstate|traffic|shoulder|ramp)"
        - "(lane|lanes|road|roadway|highway|interstate|ramp) [<number>] [and <number>] <is> (blocked|shut down|closed)"
        - "lane plus 1|(blocking|blocker|block) (position|is set|in place|is in place|established)|<company> <is> blocking"
  except: "(vehicle|vehicles|car|cars|tree|debris|semi) <is> blocking"
  examples:
    "Engine 7 is blocking the right two lanes": {unit: Engine 7}
  not: ["We need the road shut down", "Two cars blocking the left lane"]
