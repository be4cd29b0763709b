# How a transmission is put together: call signs, the call-up and clauses.

# Call signs that are not a kind and a number.
titles:
  Command: "<command>"
  Dispatch: "<dispatch>"
  All units: "<everyone>"
  RIT: "<rit> [officer]"
  RIT Leader: "rit (leader|commander|group supervisor)"
  Attack: "[fire] attack [team|crew]"
  Search: "search [team|crew]"
  Vent: "(vent|ventilation) [team|crew]"
  Backup: "backup [team|crew]"
  Interior: "interior [team|crew]"
  Roof: "roof [team|crew]"
  Safety: "safety [officer|chief]"
  Operations: "operations|ops"
  Staging: "staging [officer]"
  Accountability: "accountability [officer]"
  Investigations: "investigations"
  Rehab: "rehab"
  Lobby: "lobby [control]"
  Attack Group: "[fire] attack (group|sector)"
  Search Group: "search (group|sector)"
  Vent Group: "(vent|ventilation) (group|sector)"
  Rescue Group: "rescue (group|sector)"
  Medical Group: "(medical|ems) (group|sector)"
  Entry Group: "entry (group|coordinator)"
  Salvage Group: "salvage (group|sector)"
  Water Supply Group: "water supply (group|officer|sector)"
  Exposure Group: "exposure (group|sector)"
  Extrication Group: "extrication (group|sector)"
  Roof Division: "roof (division|sector|group)"
  Basement Division: "basement (division|sector)"
  Interior Division: "interior (division|sector|group)"
  Division Alpha: "alpha (division|sector)"
  Division Bravo: "bravo (division|sector)"
  Division Charlie: "charlie (division|sector)"
  Division Delta: "delta (division|sector)"
  Fire Branch: "fire branch"
  Rescue Branch: "rescue branch"
  Medical Branch: "(medical|ems) branch"

# A number that is no part of the unit's name before it: "engine five two story".
measure: >-
  <number> ~ (story|and a half|members|personnel|firefighters|guys|men|people|on board|aboard|of us|in <number> out|family|decker|minutes|minute|psi|pounds|percent|blocks|block|
  miles|car|vehicle|patient|patients|victim|victims|lines|rooms|short|missing|<street>|by <number>)

# A kind and a number that name no unit.
not_a_unit:
  - "(an|another|additional|extra|more|(need|me|send) <number>) ~ <kind> ~ <number> ~ (<kind>|engines|trucks|medics|and|more)"
  - "(a|l|e|r|m|b|t) <number> ~ (story|and a half|alarm|inch|foot|by)"
  - "(in|of|inside|apartment|storage) unit <number>"
  - "(the|a|my|our) (car|company|safety|ems|unit|rescue|utility|district|boat|chief) <number>"
  - "and ~ rescue ~ <number> ~ (psi|pounds|percent)"
  - "(gas|power|electric|alarm) company|(roof|attic|ground|extension|a) ~ ladder ~ <number> (foot|feet)"

# Words that change nothing, and are dropped before any phrase is looked for.
ignored:
  - "{skip=uh|uhh|um|umm|er|ah|actually|basically|really|definitely|totally|absolutely|officially|finally|literally|successfully}"
  - "{skip=just} !about|{skip=you know|i mean} ,"
  - "{skip=we} we|{skip=i} i|{skip=the} the|{skip=is} is|{skip=we are} we are|{skip=i am} i am|{skip=we have} we have"
  - "<unit> {skip=is (crew|guys|people|team|members)}"

# Where a bare number is a call sign. `maybe` is one only if a known unit has that number.
bare_number:
  - "^ <desk> (from|this is|to) {unit=<number>} !<measure>"
  - "^ {unit=<number>} (to|from|calling) (<desk>|<unit>)"
  - "^ {unit=<number>} (to|from) {unit=<number>} $"
  - "^ [<desk>|mayday+] {unit=<number>} [we] (<have> [a] par|is (on scene|enroute|responding|staged|clear|available|out of the)|on scene|arrived|enroute|responding|<ordinal> (arriving|due)|copies)"
  - "^ [<desk>|mayday+] {maybe=<number>} !<thing_measure> (,|<finite>|<number> $|par|we|i|you|command)"
  - "this is {maybe=<number>} !<measure>"

preamble: "(mayday|urgent|emergency [traffic]|priority [traffic]|<filler>|copy [that]|roger [that]|received)+"

# Tried in order, from the first word after the preamble.
call_up:
  - "{to=<signs>+} (from|this is|it is) {from=<sign>}"
  - "[this is] {from=<sign>} (to|calling) {to=<signs>}"
  - "<label> [~ <label>] (from|this is) {from=<crew_sign>}|(main|alarm|fire alarm|radio) [from] {from=<crew_sign>}"
  - "go ahead {to=<crew_sign>}"
  - "{to=<desk>+|<everyone>} {from=<desk>} !(is|has|established|terminated|transferred|will|post)"
  - "{to=<desk>+} {from=<crew_sign>} !(and <unit>)"
  - "{to=<desk>+} {from=<job> [team|crew]} (,|$)"
  - "{to=<companies>|<crew_sign>|<job>} {from=<desk>} !(is|has|established|terminated|transferred|will|post|mode|and)"
  - "{to=<division>|<post>|rit leader} , {from=<company>|<rit_sign>} , !<unit>"
  - "{to=<company>} , {from=<company>} , (we|i|you|charge|go ahead|what|do you|are you|can you)"
lead: "<signs>|<job> ,"
signature:
  - "(this is|it is) {from=<crew_sign>}"
  - "<desk> from {from=<crew_sign>}"
  - "^ {from=<crew_sign>} to <desk>"

# After one leading call sign: these make it the subject, and those the one who is called.
predicate: "is !(the|there|your|that|it)|is (the|your) <role>|are !(you|we|the)|has|will|copies|acknowledges|needs|wants|requests|requesting|reports|<copy>|terminated|established|calling|ordering"
addressing:
  - "[<filler>+|go ahead and] (you|your|what|where|how|when|once|after|(on|upon) [your] arrival (you|i|<order>)|if|say|advise|report|confirm|let me know|tell me)"
  - "(do|did|are|can|could|have|will|would) you|is (the|your) !<role>|is (there|that)"
  - "[i|we] <want> (you|your|[a] par|[a] can|a (status|progress|roll call|primary|secondary))"
  - "i (need|want) [some] <the> <task> <at_place>|<the> (<task>|roof|<floor>) (is|are) [all] yours"
  - "[i|we] <copy> [that] (your|you|[the] mayday)"
  - "i am (assigning|making|putting|sending|giving|passing|transferring) [command to] you"
  - >-
    [<filler>+|go ahead and] (go|take|handle|hit|get|pull|stretch|lay|bring|start|begin|set up|establish|assume|stage|hold|standby|respond|check|
    make|open|secure|shut|grab|head|move|proceed|come|back out|exit|evacuate|assist|relieve|throw|advance|deploy|cover|protect|conduct|
    perform|do a|stay|return|cancel !(my|our)|disregard !(my|our)|switch|activate|give <company> a hand|help|(vent|ventilate|search|ladder|attack|backup) (the|<company>))

# Where a new statement starts, with or without punctuation.
clause_start:
  - "(we|i|you|they|he|she|it|there|that|this) <finite>"
  - "[the|our|my] <topic> (is|are|has|have|was|were|will)"
  - "<company> (is|has|will|needs|was)"
  - "but|however|be advised|so|because|although|except"
  - "(give|send) me|let me know|(what|where) is|(do|are|can|did) you|nothing (showing|evident)"
same_clause: "(involving|on|of|in|for|to|at|with|from|and) [the|our] (<unit>|fire|search|water|power|gas|air|command|scene|hydrant|rit|mayday)"

# What can stand before the `^` of a phrase.
opening: "<filler>|<copy> [that]|<crew_sign>|<desk>|<job> ,|mayday|urgent|at this time|we can|you can|go ahead and|then|<on_arrival>|(show|mark|log|put) (us|me|<company>) [down] [as]|for (your|the) (log|record|times|information)|benchmark|good news|looks like|(to let|letting) you know"

# A job after one of these is the talker's own, in a report of arrival.
takes_job: "be|take|taking|assuming|for|as|have|has|got|going|is|are|on|doing|the|an|making|due|arriving|in|scene|arrived|and|<unit>"

# A call sign after one of these is not the one who acts.
takes_object: "to|for|with|from|on|at|in|of|by|behind|backup|assist|assisting|relieve|relieving|replace|replacing|supply|supplying|feeding|under|into|near|tell|up|help|join|found|located"
# ...unless it only says whose member somebody is: "Captain Ruiz on Engine 301".
belongs_to: "<rank> [<person>] (on|of|from|with)"

everyone: "<everyone>"

# After a PAR report, the companies that it answers for.
answered_for: "[(of|with) <number> [<members>]] [with|on|for|of|including|that is] [both] (!(<company> <unanswered>) <company> [and])+"

# For moods.yaml: the words that a cue reaches across.
determiner: "a|an|the|any|our|your|yet|good|full|real|actual|confirmed|more|further|longer|quite|fully|completely|been|be|even|visible|active|sign of|signs of"
link: >-
  a|an|the|any|his|that|this|it|our|your|my|their|me|us|you|we|they|him|her|them|to|of|on|for|with|in|at|and|or|as|about|if|whether|when|
  be|been|is|are|have|has|had|get|got|getting|give|call|calling|make|put|mark|declare|say|report|go|do|able|ready|yet|quite|all|some|
  good|full|positive|complete|know|sure|<unit>|<spot>|<kind>|someone|anyone|already|not|still|going|need
dependent: "the|a|an|our|your|under|out|knocked|established|secured|clear|located|<done>|on|in|off|inside|defensive|offensive|stopped|accounted|par"
trailer: "<at_place>|the|fire|search|there|here|benchmark|report|(for|from|by) <unit>|at this time|for you|but"
tag: "(not yet|correct|right|negative|is that (correct|right)|yes or no|or not|pending|in progress|to follow) !<word>"
own_question: >-
  what|where|who|how|which|when|anything|any|(do|did|does|can|could|are|is|have|will|would|should) (you|we|i|anyone|someone|the|there|<unit>)|
  you (want|need|copy)|want|need|copy|okay
not_a_cue:
  - "(i|we) can confirm|training (center|academy|facility|grounds|tower)|not a drill"
  - "(you can|go ahead and|will|going to) (show|mark|put|place|call|give|consider|declare|make|transmit) !([<word>+] (once|when|after|if|as soon as|in <number>|in a|shortly|soon))"
  - "(did) get|making [good] progress (on|with)|<on_arrival>|(give|get) me a (second|minute) (,|here|to|and|i|we)"
  - "no (problem|worries|further|injuries)"
  - "may (street|road|avenue)|will (road|street)"
