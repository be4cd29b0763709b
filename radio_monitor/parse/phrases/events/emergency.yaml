mayday:
  about: A MAYDAY is declared, relayed or added to. `unit` is the unit in trouble; `update` marks LUNAR details that came later.
  details: {location: whereabouts, name: name, assignment: assignment, air: air, resources: needs, problem: problem}
  # The word itself is the phrase. ../mayday.yaml lists what excuses it.
  examples:
    "Mayday, mayday, mayday. Ladder 18 Bravo, Firefighter Okafor, third floor rear bedroom, doing the primary search, I'm trapped, 900 psi, need a ladder on side Delta.":
      {unit: Ladder 18, name: Firefighter Okafor, location: third floor rear bedroom, assignment: primary search, air: 900 psi, problem: trapped, resources: a ladder on side Delta}
    "mayday engine two ninety two fell through the floor in the basement out of air": {unit: Engine 292, location: basement, air: out of air}
    "Mayday": {}
    "no no I can't get out mayday": {problem: can't get out}
    "No, mayday, I'm stuck": {}
    "Command from Engine 6, mayday for Truck 3, they are cut off on division 2": {unit: Truck 3, location: division 2}
    "Does anybody copy my mayday?": {}
    "Mayday mayday, this is not a drill": {}
    "made a made a made a engine 7 lost in the cellar": {unit: Engine 7, repaired: true}
    "Mayday. Who: Lieutenant Voss, Squad 2. What: entangled. Where: attic.": {unit: Squad 2, name: Lieutenant Voss, location: attic, problem: entangled}
    "I'm in the kitchen, about 1200 psi": {during: mayday, update: true, location: kitchen, air: about 1200 psi}
  not:
    - "No mayday, we're fine"
    - "This is not a mayday"
    - "Mayday drill tomorrow at station 4"
    - "Mayday mayday mayday, this is a drill"
    - "If you get turned around call a mayday"
    - "Maybe we made a mistake"
    - "I'm in the kitchen, about 1200 psi"

possible_mayday:
  about: It sounded like a MAYDAY (with a `score`, from the audio), or somebody asks whether there was one.
  examples:
    "Did somebody just call a mayday?": {}
  not: ["Did somebody call for a fan?"]

distress:
  about: A firefighter is in trouble, and nobody said "mayday".
  moods: [guessed, ordered]
  wording:
    - say:
        - "(i|we) (am|are|got|have been|have gotten|have become|became|am getting|are getting) [(still|both|all|completely|kind of|a little|now)+] (<stuck>|<hurt>)"
        - "(i|we) [are|am|have] (<fell>|<no_way_out>|<low_air>)"
        - "(my|our) (<low_air>|(leg|legs|foot|arm|pack|scba) (is|are) (<stuck>|broken|caught))"
        - "(my|our) (scba|mask|regulator|facepiece|pack) [is|has] (failed|failing|quit|died|froze|stopped|broken|leaking|cracked|malfunctioning|not working|came off)"
        - "(i|we) [have] lost (my|our|the) (<line>|crew|partner|way|bearings|mask)"
        - "(i|we) do not know where (i am|we are)"
        - "<member> [(from|of|off|on) <company>] <is> [still] (<stuck>|<hurt>|<down>|missing !(a|an|the|his|her|their|some)|not (moving|responding to me|answering)|unaccounted|<fell>|<low_air>|fell)"
        - "(<have>|there is|with) (a|an|1|2|<number>) (down|downed|missing|trapped|lost|injured|unconscious) (firefighter|firefighters|member|members)"
        - "(missing|lost|can not (find|locate|account for|raise|reach)|lost (contact with|track of|sight of)|no contact with|separated from) [a|1|2|the|my|our] <member>"
        - "(lost [all|radio] contact with|no contact with) (<company>|[the] (interior|attack|search|roof) (crew|team))"
        - "(came down|come down|collapsed|fell|caved in|fell in) on [top of] [a|the|my|our|<number>] (me|us|<member>|<company>|crew)"
        - "(floor|roof|stairs) (gave way|gave out|collapsed) (under|beneath) (me|us|<member>|<company>)"
        - "(i|we) (need|could use) help [now|right now|in here] ... (<stuck>|<low_air>)|(i|we) need (rit|to be rescued) (now|in here)"
        - "(i am|i have gone|i went) down $|i fell ($|and|through|into)|(i|we) can not (see|find) ... (way out|exit)"
        - "(can not find|lost|no sign of) <name> [<word>+] (behind me|with me|on the <line>|not answering|no answer)"
        - "(my|our) (exit|egress|way out) (is|has been) (blocked|cut off|gone)|fire [has] cut (us|me) off|(i|we) (have|got) no (air|way out)"
        - "(i am|we are|i got|we got) off (the|my|our) <line> [and] [i|we] can not"
        - "<company> [is] (not (answering|responding to) [the|their] (radio|par|roll call))"
        - "get (me|us) out of here|^ help (me|us) $|^ help help"
        - "<member> [has] (went down|gone down|dropped $|is out cold|took a fall|got (hit|hurt|burned|trapped|caught)|never came out|did not (come|make it) out)"
        - "(i|we) need help (in|up|down|back) here|(i|we) (am|are) (burning|getting burned|cooking|going to (die|pass out)|in a bad (spot|way))"
        - "(i|we) (have|got) no idea where (i am|we are)|(i|we) (am|are) (bailing|going to have to bail)"
        - "(floor|roof|stairs) (gave way|gave out|let go|collapsed|dropped) [and] (i|we) (am|are) in the (basement|cellar|attic|hole)"
        - "(<company>|<member>|crew) <is> still (in there|inside|under (it|there)) [and] ... (trapped|pinned|not answering|no answer)"
        - "(pass|pass alarm|pass device) <is> (going off|sounding|activated|in alarm) ... (inside|<place>|not answering|no answer)"
        - "(can not|unable to) (raise|reach|get ahold of) (<company>|interior|attack|[the] (interior|attack|search) (crew|team)) ... (inside|interior|<place>|collapse)"
        - "firefighter (emergency|in distress|needs help)|(firefighters|members|guys) (under|in) the (collapse|debris|rubble)"
        - "(fell|came down|landed|collapsed) on (my|our) (leg|legs|back|head|arm|chest)|(floor|roof|stairs) (dropped|went|fell|gave) out from under (me|us|<member>)"
        - "(i am|we are) hanging (out|from|off) [of] [a|the] ... (window|ledge|roof|gutter)|(fire|flames) (is|has gotten|got) (behind|between) (us|me) ... (<no_way_out>|stairs|exit|door|way out)"
        - "<member> <is> still (in there|inside) [and] [i|we] can not (raise|reach|find|get to)|<name> fell through [the (floor|roof)] $"
        - "(i|we) <have> (a|1|2) (guy|guys|man|men) (down|trapped|missing) (in here|up here|down here|inside)"
        - "(can not|unable to) (raise|reach|find) <name> [<word>+] pass <is> (going off|sounding)"
        - "i am not getting [any] air"
        - "(lost|missing) a (guy|man) (in there|inside)|^ get (me|us) out $|(fell|came down|collapsed) on the <word> (crew|team)"
    - say:
        - "(<company>|<division>|interior|attack|crew|crews) [crew] <is> (<stuck>|<fell>|<low_air>|<no_way_out>|in trouble|missing $|unaccounted)"
        - "^ (<low_air>|<no_way_out>|man down)|and <no_way_out>"
        - "^ (trapped|lost|disoriented|pinned|entangled) (in|on|under|and) [the] (<place>|debris|wires|<low_air>|<stuck>)"
        - "<have> a man (down|missing|trapped)"
        - "(<company>|<member>|crew) [<word>+] (they|he|she) (are|is) (<stuck>|<low_air>|<fell>)"
      unless: "<civilian>|vehicle|car|respond|overdose|parking lot|sidewalk|<street>"
  except:
    - "trapped (in|behind|by) [the|a] (traffic|train)"
    - "<held_up> [<word>+] (cross street|directions|the address|gps|say again|repeat (that|your)|(heading|headed|going) [back] <compass>|enroute|responding|<street>)"
    - "can not move (the|it|this|that|him|her|<civilian>)|member of"
    - "<low_air> [<word>+] ((coming|come|heading|head|backing|back|on our way|going|making our way) (out|to rehab)|exiting|outside)"
    - "<low_air> ... (bottle change|change bottles|swap|new bottles|fresh bottles)"
    - "(firefighter|member) <is> not responding to (the|this) (call|page)"
  examples:
    "Command, Engine 9, we're trapped on the second floor": {unit: Engine 9, location: second floor, problem: trapped}
    "i'm lost i can't find the hose line": {}
    "Firefighter down, side Charlie": {location: side Charlie}
    "Truck 4 is running out of air in the basement": {unit: Truck 4, air: running out of air}
    "my partner fell through the floor": {}
    "I think I'm turned around in here": {}
  not:
    - "We have a victim trapped on the second floor"
    - "Engine 5 is stuck in traffic"
    - "We lost water"
    - "We are not trapped"
    - "Are you low on air?"
    - "Engine 2 is low on air, coming out"
    - "Caller is trapped in the bedroom and can't get out"

mayday_ack:
  about: Somebody answers a MAYDAY. A read-back may carry LUNAR fields; `unit` is the unit in trouble.
  wording:
    - say:
        - "<copy> [that] [on] [the|your|a|that] [<company> [is]] mayday"
        - "(<copy> your|<desk> <copy> [the|your] [<company>]) mayday mayday [mayday]"
        - "<copy> [that] <company> [you have|you are (calling|declaring)|with|has|calling|declaring|your] [a] mayday"
        - "(i|we|command|dispatch) (have|has|got|hear|hears|heard) (your|the|<company> is) mayday"
        - "(got|heard|hear|have) your mayday"
        - "mayday [from <company>] <is> (received|acknowledged|copied|understood|heard) !(a|an|the|something|someone)"
        - "(<company>|unit|firefighter|member) (calling|with|declaring|transmitting) [the|a] mayday [go ahead|go|identify|say again|repeat|give me|what]"
        - "go ahead [with] [your|the] mayday"
        - "(i|we|command|dispatch) (hear|hears|heard|read|reads|have|got) you [<company>] [on|with] [the|your] mayday"
        - "mayday [from <company>] <is> (noted|confirmed by command)|(aware of|responding to|answering) (the|your) mayday"
        - "mayday (firefighter|unit|caller|crew) (go ahead|identify|this is command|from command|say again)"
        - "<copy> [that] you (are|have) [(declaring|calling|transmitting|declared|called)] a mayday|(direct|clear) on (the|your|that) mayday"
      unless: "(you|anyone|someone) (copy|hear|get|receive|acknowledge) [my|our|the|that] mayday"
    - say:
        - "(what is|give me|say|state|repeat|need|confirm|send|tell me) [me] your (location|lunar|air|position|name|status|situation)"
        - "where are you|(rit|help) is (on the way|on it is way|coming|enroute|on their way)|we are coming (to get|for) you"
        - "(activate|turn on|sound|set off) your pass|stay (calm|put|where you are)"
      when: [mayday, to_victim_or_nobody, not_by_victim]
      moods: [asked, ordered]
    - say: "<copy>|go ahead|i hear you"
      when: [mayday_unanswered, to_victim, not_by_victim]
    - say: "^ <copy>"
      unless: "<copy> [that] <company>"
      when: [mayday_unanswered, mayday_was_last, by_command, to_victim_or_nobody, not_by_victim]
  except: "all clear on the mayday|<company> (calling|declaring|transmitting|with) [a] mayday !(go|identify|say again|repeat|give me|what)"
  examples:
    "Engine 41, Command, I copy your mayday, second floor, low on air": {unit: Engine 41, location: second floor, air: low on air}
    "command copies the mayday from truck six": {unit: Truck 6}
    "Mayday received": {}
    "Unit calling mayday, go ahead": {}
    "Engine 41, what's your location?": {during: mayday, unit: Engine 41}
  not: ["Do you copy my mayday", "Engine 41, what's your location?", "Engine 3 calling a mayday"]

mayday_cleared:
  about: A MAYDAY is cleared or cancelled. `unit` is the unit that was in trouble.
  moods: [ordered]
  wording:
    - say:
        - "mayday [situation|event|operation|operations|traffic] [(for|on|from) <company>] <is> (cleared|cancelled|resolved|terminated|lifted|ended|concluded|rescinded|withdrawn|mitigated)"
        - "mayday [situation|event|operation] [(for|on|from) <company>] ~ <be> [now] (clear|over|secured|complete) !(by|here|there|on the|in the|near|at the|the)|mayday ~ [all] clear $"
        - "(clearing|clears|cancel|cancelling|cancelled|cancels|terminate|terminating|disregard|rescind|rescinding|lifting|ending|end of|scratch|retract|retracting) ~ [the|that|my|our|this|<company> [is]] [last] mayday"
        - "(clear|cleared|withdraw) ~ (the|that|my|our|this|<company> is) [last] mayday|^ clear ~ mayday $"
        - "(the|that|this) mayday (on|in|for|from|involving|at|with) ... <is> (cleared|cancelled|over $|resolved|terminated)"
        - "all clear on the mayday|no longer [a|in|in a|have a|need the] mayday|mayday is no longer (active|in effect)"
        - "mayday ~ <be> [now] (all clear|done|finished|called off|stood down|closed|taken care of|no longer needed)|(call off|calling off|stand down [from|on]|standing down [from|on]|secure from|securing from|clear of|belay|forget|take back|kill) (the|that|my|our) mayday"
    - say: "^ (disregard|cancel that|cancel|false alarm) $"
      when: [mayday, by_victim]
  except: ["clear [the] mayday (channel|traffic)", "need to (clear|cancel) the mayday"]
  examples:
    "All units, the mayday is cleared": {}
    "engine 12 cancel my mayday i found the stairs": {unit: Engine 12}
    "Command is clearing the mayday for Truck 4": {unit: Truck 4}
  not: ["Do not clear the mayday", "Is the mayday cleared?", "We'll clear the mayday once we have a PAR"]

emergency_traffic:
  about: Emergency traffic, or an urgent message, is called.
  moods: [ordered]
  wording:
    - say: ["emergency [radio] traffic", "urgent urgent", "^ urgent (,|$|message|traffic|<sign>)", "(with|have|is|got) an urgent !(care|need|request)", "^ emergency emergency"]
  except:
    - "emergency [radio] traffic <is> (cleared|clear|over|lifted|cancelled|terminated|ended|complete)"
    - "(clear|clearing|lift|lifting|end|ending|end of|cancel|terminate|terminating|non) [the|of|from] emergency [radio] traffic"
    - "(responding|enroute|respond|transporting|running) [to <word>] emergency traffic"
    - "(for|except|except for|to) emergency [radio] traffic only|emergency [radio] traffic only"
  examples:
    "Emergency traffic, emergency traffic": {}
    "urgent urgent urgent ladder 5 to command": {unit: Ladder 5}
  not: ["Emergency traffic is cleared", "No emergency traffic", "Medic 2 responding non-emergency traffic", "It's not urgent"]

evacuation:
  about: Firefighters are ordered out of the building, or away from it.
  moods: [ordered]
  outranks: [exit, assignment]
  wording:
    - say:
        - "(evacuate|abandon|vacate) [the|this|that] [entire|fire] (<building_word>|roof)"
        - "units evacuate|evacuate evacuate|abandon abandon|withdraw withdraw|get out [now] get out"
        - "^ (evacuate|withdraw|abandon) (now|immediately|$)"
        - "abandon (your|all|the) (position|positions|<line>|apparatus|operations)"
        - "<all_crews> [from <desk>|<desk>] [<at_place>] [need to|needs to|are to|must|to|will] [immediately] (evacuate|withdraw|abandon|(get out|back out|pull out|come out|bail out|exit) !(of the|the|of your|at|on)|(get out of|back out of|pull out of|come out of|exit) the (<building_word>|<place>)|get off the roof|clear the <building_word>|leave the <building_word>|fall back|retreat)"
        - "^ (everyone|all <crews>) (out !(with|and accounted|is|are|has)|off the roof)"
        - "(get|pull|pulling|want|need|bring|order|ordering|withdraw|withdrawing|back|backing|evacuate|evacuating) (<all_crews>|(the|your|our|all) (crews|companies|guys|firefighters)) (out|off the roof|from the <building_word>)"
        - "(withdraw|withdrawing|evacuate|evacuating) all [interior] <crews>"
        - "^ withdraw from the (<building_word>|roof)|^ (get|back|pull) out of (the <building_word>|there) (now|right now|immediately)"
        - "(sound|sounding|give|transmit|hit|blow|activate|order|ordering|ordered|need|want|declaring|calling for|issue|issuing) [me|us] [the|an|a] [emergency|immediate|full] (evacuation|evacuate|withdrawal|abandon) !(of [the] (<civilian>|<name>))"
        - "(emergency|immediate) evacuation|tactical withdrawal|(evacuation|evacuate) (order|tone|tones|signal)|this is an evacuation"
        - "^ (get out|bail out|pull out|back out|clear out) (get out|bail out|pull out|back out|now|right now|immediately)"
        - "^ (clear|empty|dump|exit|leave) the (building|structure) (now|immediately|clear the|all units|everyone)"
        - "(get|pull|bring|back) (them|those guys|your (crew|people|men)) (out of (there|the <building_word>) (now|right now|immediately)|out (now|right now|immediately))"
        - "^ [everyone|<all_crews>] (out of the (building|structure)|off the roof) (now|right now|immediately)"
        - "(sound|sounding|blow|hit|give me) [the|3] (air horns|airhorns|horns|air horn)|(drop|leave) (your|the) (<line>|tools|everything) and (get out|run|go|come out)"
        - "(we are|command is) (evacuating|abandoning|withdrawing from|pulling out of) the (building|structure) ... <all_crews>|(we are|command is) (abandoning|withdrawing from) the (building|structure)"
        - "(get|pull|bring|back) (those guys|your (crew|crews|people|men|guys)) out of (there|the <building_word>)|evacuation evacuation"
        - "^ (get off the roof|withdraw to the (exterior|outside)|fall back to the (exterior|outside))|(tone|tone out|call|call for|broadcast|announce) (an|the) evacuation"
  except:
    - "(<outsider>|management|security) ... (evacuate|evacuation|to get out)"
    - "(evacuate|evacuation [of]|vacate) ... (<civilian>|next door|neighboring|adjacent|exposure|exposures|across the street|block)"
    - "(evacuate|vacate) [the] <building_word> (next door|of (<civilian>|all <civilian>))"
    - "(help|helping|assist|assisting|trying|continue|continuing) [to|with] evacuate"
    - "(everyone|all <crews>) out ... (accounted|par)|(got|have|has|is|are|says|reports|confirms) (everyone|all <crews>) out"
    - "evacuation (order|tone|tones|signal) <is> (lifted|cancelled|over|rescinded)|(lift|lifting|test|testing) [of] the evacuation"
  examples:
    "All units, evacuate the building": {}
    "everybody out everybody out now": {}
    "Abandon your position": {}
    "Dispatch from Command, sound the evacuation tones": {}
    "all interior crews withdraw": {}
  not:
    - "Residents are evacuating the building"
    - "Have police evacuate the house next door"
    - "We may need to evacuate the building"
    - "Do not evacuate the building"
    - "Homeowner says everyone is out"

hazard:
  about: A danger to crews is reported. `hazard` is collapse, electrical, hole, gas, flashover, explosive or hoarding.
  moods: [guessed, ordered, hearsay]
  details: {hazard: hazard, location: place}
  wording:
    - say:
        - "(wire|wires|(power|electrical|service|live|overhead) (line|lines|wire|wires|drop)|lines) <is> (down|arcing|on the ground|sparking|energized|live|hanging|burning|across)"
        - "(downed|live|arcing|energized|down) [power|electrical] (wire|wires|line|lines)"
        - "(roof|floor|floors|wall|walls|ceiling|stairs|chimney|parapet|porch|facade|truss|trusses|<building_word>) <is> [getting|starting to|feels|feeling|looks|looking|about to|going to|ready to] [very|real|pretty|a little|kind of] (sagging|sag|spongy|soft|bowing|bulging|leaning|unstable|cracking|compromised|collapsing|collapsed|collapse|weak|failing|burned through|burnt through|burned out|caving|come down|coming down|unsafe)"
        - "(sagging|spongy|soft|bowing|bulging|leaning|unstable|weak|compromised) (roof|floor|wall|ceiling|stairs|chimney|parapet)"
        - "(partial|structural|imminent|potential|possible|signs of|risk of|danger of|had a|have a) collapse|collapse (zone|hazard|potential|risk|danger|is imminent|imminent)"
        - "(hole|holes) in the (floor|stairs|<floor>|<room> floor)|open (shaft|elevator shaft|pit)|(stairs|floor) (are|is) (gone|missing)|(crack|cracks) in the [<side>] wall"
        - "(propane|acetylene|oxygen|gas|fuel|lp) (tank|tanks|cylinder|cylinders|bottles)|(gas|propane) (leak|is leaking|leaking)|gas (meter|line) <is> (burning|on fire|broken|ruptured)"
        - "(bowstring|lightweight) [wood] (truss|trusses)|truss (roof|construction)|solar panels|(hoarder|hoarding|collyer) [conditions|house]"
        - "(signs of|impending|imminent|pre|possible|potential|about to) (flashover|backdraft|flash)|(flashover|backdraft) conditions"
        - "ammunition|ammo|explosives|fireworks|(hazardous|pool) (materials|chemicals)"
        - "(watch out|look out|use caution|be careful|beware|heads up) [for|of|on|around] ... (pool|hole|dog|dogs|wires|wire|ice|drop|well|shaft|glass|chimney|overhang|bars)"
        - "(stay|keep) (away from|clear of|off|out from under) [the] ... (wall|roof|chimney|overhang|porch|stairs|wires|parapet|awning|floor)"
        - "(burglar|security|window) bars|bars on the windows|(heavy|hvac|ac) (units|load|unit) on the roof|(aggressive|vicious|loose) (dog|dogs)"
        - "(safety|be advised [of] [a]) hazard|^ hazard"
        - "(roof|floor|wall|ceiling|chimney|porch|stairs|parapet) <is> (came down|caved in|fell in|gave way|let go|pulling away|separating|cracked|dropping|sinking|shaky|sketchy|bouncy|bowed|pushing out|going to (go|fall|fail))"
        - "(service|power) (drop|line|wire) ... (burned off|on the (fence|ground|car)|arcing|hanging)|(fence|gutters|siding|car) <is> (energized|hot)"
        - "(smell|odor) of gas|(empty|open|uncovered|inground|in ground) (pool|well|pit|trench)|no (floor|stairs) (in|inside|past|behind)|(missing|no) (railing|steps|treads)|meth lab|lithium [ion] batteries"
        - "(a|big|large) (hole|opening) [right] (inside|at|by|behind|near|past) the [<which>] (door|stairs|entrance)|(stairs|steps|floor) ... <is> (burned out|burnt out|burned away|burned through|collapsed|compromised)"
  examples:
    "All units be advised, power lines down on side Bravo": {hazard: electrical, location: side Bravo}
    "the roof is spongy": {hazard: collapse}
    "we've got a hole in the floor just inside the front door": {hazard: hole, location: front door}
  not: ["No wires down", "Is the roof sagging?", "The roof is solid"]

conditions_worsening:
  about: The fire is gaining.
  moods: [guessed]
  wording:
    - say:
        - "(conditions|visibility|it|things|smoke|heat|fire) <is> [rapidly|quickly] (deteriorating|worsening|getting worse|going downhill|worse|intensifying|getting hotter|changing for the worse|deteriorated|worsened)"
        - "(deteriorating|worsening) conditions|losing (ground|the <building_word>|it|the fire)|not making (any|much) (progress|headway)|not making (progress|headway)"
        - "fire <is> [rapidly|still] (spreading|extending|growing|gaining|getting (away|ahead)|running the|spread|extended|out of control)"
        - "(have|got) extension (to|into|in)"
  examples:
    "Conditions are deteriorating": {}
    "fire has extended into the attic": {}
  not: ["Conditions are improving", "Let me know if conditions get worse", "Fire is not spreading"]

tone:
  about: A paging or alert tone. Also said in words, when the MAYDAY tone is announced or asked for.
  moods: [ordered]
  wording:
    - say: "(warble|mayday [alert]) (tone|tones)|(the|a) warble|alert tone 2"
      set: {pattern: warble}
  examples:
    "Dispatch, give me the mayday tone": {pattern: warble}
  not: ["No warble tone was heard"]

emergency_button:
  about: A radio's emergency button, from signalling or the feed. Never from words.
radio_id:
  about: A radio's id, from signalling or the feed. Never from words.
pass_alarm:
  about: A PASS alarm is sounding on the air. Never from words.
open_mic:
  about: A microphone is stuck on. Never from words.
