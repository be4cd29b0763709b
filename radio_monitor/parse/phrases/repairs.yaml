# Mishearings. `heard` becomes `word` only at the @ of one of the phrases under `in`, and only `when` the
# conversation is in that state, if one is named. An event that rests on a repair is marked `repaired`.

# Units
- word: ladder
  heard: "latter|later|letter|lever|ryder|rider|leather|lattar|lather|latte|louder|lader|bladder|matter"
  in: ["^ @ ~ <number> !<thing_measure>", "(from|to|is|and|command|dispatch|mayday) @ ~ <number> !<thing_measure>"]
- word: ladder
  heard: "latter"
  in: "@ (<number>|to|too|for|won)"
- word: engine
  heard: "indian|injun|engin|agent|ancient|in gin|and gin|engineer|ending|asian|angel|region|inching|engines|edging"
  in: ["^ @ ~ <number> !<thing_measure>", "(from|to|is|command|dispatch|mayday) @ ~ <number> !<thing_measure>"]
- word: truck
  heard: "track|trunk|chuck|struck|trek|drug|trick|trucks|truk|shock"
  in: ["^ @ ~ <number> !<thing_measure>", "(from|to|command|dispatch|mayday) @ ~ <number> !<thing_measure>"]
- word: battalion
  heard: "italian|the italian|medallion|stallion|batallion|battalions|but alien"
  in: "@ ~ <number> !<thing_measure>"
- word: medic
  heard: "medics|medical|medicare|magic|metic|maddock|med ic"
  in: "^ @ ~ <number> !<thing_measure>"
- word: squad
  heard: "squat|squid|quad|squaw|scott"
  in: "^ @ ~ <number> !<thing_measure>"
- word: quint
  heard: "quit|clint|quinn|squint"
  in: "^ @ ~ <number> !<thing_measure>"
- word: "2"
  heard: "to|too"
  in: ["^ <kind> ~ @ (<after_unit>)", "(from|to|is|command|dispatch|mayday) <kind> ~ @ (<after_unit>)", "division ~ @ !(<desk>|the)", "(par of|par with|crew of) @ $", "with @ <members>"]
- word: "4"
  heard: "for|fore"
  in: ["^ <kind> ~ @ (<after_unit>)", "(from|to|is|command|dispatch|mayday) <kind> ~ @ (<after_unit>)", "(par of|par with|crew of|par times) @", "with @ (<members>|$)"]
- word: "1"
  heard: "won|juan"
  in: ["<kind> ~ @", "level @"]
- word: "8"
  heard: "ate"
  in: "<kind> ~ @"
- word: "3"
  heard: "tree|free"
  in: ["<kind> ~ @ (<after_unit>)", "(par of|par with|crew of) @", "with @ (<members>|$)"]
- word: to command
  heard: "the command|2 command|to commend"
  in: "^ dispatch ~ @ ,"
- word: command
  heard: "commend|comment|come and|come on|demand|commander|comand|commando|the man|common"
  in: ["^ @ from (<unit>|rit)", "^ (<unit>|rit|dispatch|all units) (to|from) @ !(in|down|up|out)", "(establishing|assuming|terminating|transferring) [<street>] @", "^ @ <is> (terminated|established|transferred)"]

# MAYDAY: a near sound, said over again or with a unit in trouble. Once is never enough on its own.
- word: mayday
  heard: "made a|made day|made it|may they|may de|may date|maybe|payday|pay day|heyday|hey day|maida|mady|maddie|medday|mid day|midday|my day|monday|maiden|major|mate a|nayday|bayday|mayor|made|mede|meidei|mate|may"
  in: ["@ mayday", "mayday ~ @ (mayday|$|<unit>)"]
- word: mayday
  heard: "made a|made day|may they|may de|may date|payday|pay day|heyday|hey day|maida|mady|medday|mid day|midday|my day|maiden|mate a|nayday|bayday|mede|meidei"
  in: ["@ @ @", "@ @ (<unit>|<rank>|this is|<command>)", "@ @ [<word>+] (<stuck>|<low_air>|<fell>|<member> [is] <down>)"]
- word: mayday
  heard: "maybe|major|monday|made it|mayor|maddie|baby|lady"
  in: ["@ @ @ (<unit>|<rank>|this is|<command>)", "@ @ [<word>+] (<stuck>|<low_air>|<fell>|<member> [is] <down>)"]
- word: mayday
  heard: "made a|made day|may they|payday|heyday|maida"
  in: ["(copy|copies|cancel|clear|clearing|acknowledge|acknowledges) (your|the) @ $", "the @ <is> (cleared|cancelled)", "^ @ <unit> ... (<stuck>|<low_air>|<fell>)"]

- word: mayday
  heard: "made day|main day|may they|mate day|maid day|made a day"
  in: ["(copy|copies|have a|had a|has a|declaring a|calling a|transmitting a|the|your) @ ($|on|from|for|in)", "^ @ (<unit>|<rank>|this is|<command>)"]

# RIT
- word: rit
  heard: "writ|ritt|rick|ricks|rid|ritz|wrist|grit|brit|written|rich|rip|red|rate|rat|fast|rig|wit|rift|rik|right"
  in:
    - "@ (entry (made|through)|<is> (established|deployed|activated) $|team <is> (established|deployed|activated|in place))"
    - "firefighter and @ <is> out"
    - "(deploy|deploying|activate|activating) [the] @ (team|$)"
- word: rit
  heard: "writ|ritt|rick|rid|ritz|wrist|grit|brit|rat|rik"
  in:
    - "@ (team|crew|group|leader|officer|entry|<company>|update|to command|from command)"
    - "@ <is> (established|deployed|deploying|activated|released|entering|making entry|inside|in place|in position|ready|out of the|out with|going in|set up|standing by)"
    - "@ <have> (located|found|par|made|entered|the (firefighter|downed))"
    - "(command from|command to|deploy|deploying|activate|release|releasing|establish|establishing|established as|assume|assuming|assigned|as|second|backup|another) [the|a] @ !of"
    - "(you are|you will be|we are|<company> is|<company> will be|<company>) [the|your|our] @ ($|with|on|at)"
    - "^ [command] @ , (we|firefighter|air|starting|removal)"
- word: rit
  heard: "writ|ritt"
  in: "@ !of"
- word: rit
  heard: "fast"
  in: ["(you are|<company> is|will be|assigned|as) [now] [the|your|our] @ ($|with <number>)", "^ @ (to command|<is> (in place|in position|released))", "command from @"]

- word: rit
  heard: "<name>|rich|which|with|red|bridge|quick|freak|fish|it|wet|risk|rate|rest|brick|trip|grid"
  when: rescue
  in:
    - "^ @ ~ (entry (made|through)|<is> (entering|making entry|deployed|deploying) $|<have> (located|found|made contact with) the <downed>)"
    - "^ @ ~ (to|calling) <command>|^ <command> from @ ,"
- word: rit
  heard: "rich|which|with|red|bridge|quick|freak|wet|risk|rate|brick|grid|writ|rick|rid|ritz|wrist|grit|brit"
  in:
    - "^ @ and the <downed> <is> out|<downed> and [the] @ <is> out of"
    - "(on|to) the @ ~ (bottle|pack|bag)|on deck @ $"
    - "^ (second|backup) @ <is> established|^ @ entry made"
- word: rit
  heard: "rift|ritter|ritters|quick|risk|rich"
  in: ["^ @ ~ <is> (making entry|being deployed)", "^ @ ~ <company> (to|from)"]
- word: firefighter
  heard: "firefator|fire sater|fire fater|sky sider|fire writer|fire cider|fire fight or|fire fight|firefight|fire fire"
  in: ["@ <is> (located|<down>|trapped|missing)", "(downed|down|missing|trapped) @", "(located|found|contact with) the @"]
- word: exited
  heard: "existed|excited|exit it"
  in: "(has|have) @ (the|as) <building_word>"
- word: made
  heard: "mate|maid|may|aid"
  in: "entry ~ @ (through|via|with|on|at|$)"

- word: rit
  heard: "get|with|it|wit|but|that|great|grid|rich|quick|red"
  in: ["^ @ entry (made|<name>|leads) (<place>|through|via|with|on|at|$)", "^ @ is out of the <building_word> with [a|the] [downed] firefighter"]
- word: rit
  heard: "written|rich|red|grid|rate|risk"
  in: "(established|in place|set up|standing by) as @"
- word: made
  heard: "leads|<name>"
  in: "rit entry ~ @ , <place>"
- word: we
  heard: "you"
  in: "^ rit (to|the) command @ have (located|found)"
- word: members
  heard: "numbers|number"
  in: "(entry|par|rit|crew) [<word>+] with <number> @ $"
- word: starting
  heard: "second|stating|staring|parting"
  in: "^ @ removal (to|through|via)"

# PAR
- word: has par
  heard: "is powered|has powered|is power|is r|has r|is far|is part|is parked"
  in: ["<company> @ (with|of) <number> ($|<members>)", "^ <company> @ !<word>"]
  when: par
- word: has par
  heard: "is powered|has powered|is r|has r|is power"
  in: "<company> @ ((with|of) <number> ($|<members>)|!<word>)"
- word: par
  heard: "hot|power|car|bar|pot|park|part|heart|hard|far"
  in: ["<everyone> @ check $", "<everyone> [report|give me] (your|a) @ $", "(get|need|want) a @ (on|from) <everyone>", "^ (<unit>|<job>) <command> @ !<word>"]
- word: par
  heard: "power|part|far|bar|car|parr|park|pa|pah|paw|pour|parts|pard|tar|hour|apart|pur|per|pot"
  in:
    - "(<have>|with) [a] [full|good] @ (of|with|times) <number> !<thing_measure>"
    - "(<unit>|rit) @ (of|with|times) <number> ($|<members>)"
    - "(standby for|conduct|conducting|calling for) a @ ($|check|on|of all|report)"
    - "out of the <building_word> with [a] @ $"
    - "@ <is> complete ... accounted"
    - "<all_crews> ... (give me|need) (a|your) @ $"
- word: par
  heard: "part|far|parr|pa|pah|pard|apart|parts|bar|park"
  in: ["(<unit>|rit|we|<crews>) <have> [a] [full] @ $", "^ @ (check|<is> complete $)", "do you have [a] @ $"]
- word: par
  heard: "parr|pard"
  in: "@ !<name>"
- word: par
  heard: "power|car|pour|paw|hour|tar"
  when: par
  in: ["(<unit>|rit|we|<crews>) <have> [a] [full] @ $", "^ @ <is> complete"]
- word: has par
  heard: "haspar|as par|has bar|hasbro|is par|as far|has for"
  in: "<unit> @ ($|(of|with) <number>)"

# Benchmarks
- word: primary
  heard: "primarily|primer|prime mary|priory|primaries|prime"
  in: "@ (search|<is> (all clear|clear|negative))"
- word: search
  heard: "surge|church|searched|such|serge|source"
  in: "(primary|secondary) @"
- word: secondary search
  heard: "second research|secondary research|second dairy search|second very search"
  in: "@ <is> (<searched>|underway|in progress)"
- word: loss stopped
  heard: "lost out|loss out|lost up|law stuff|lost off"
  in: "under control [and] @ $"
- word: emergency
  heard: "the agency|agency|urgency|emergencies|insurgency"
  in: "^ @ traffic"
- word: water on
  heard: "order of|order on|daughter on|quarter on|water of|what are on"
  in: "(has|have|got) @ the fire $"
- word: arriving
  heard: "arising|a rising|riding|driving|writing|arrive in"
  in: "<company> <ordinal> @ (,|$|<task>)"
- word: all clear
  heard: "i will clear|all clean|oh clear|all year|all cleared|old clear|hall clear|auclair"
  in: "(<primary>|<secondary>) [is] @"
- word: loss stopped
  heard: "lost stopped|lost stop|law stopped|laws stopped|law stop|loss stop|loss topped|lost top|lost stock|last stopped|los stopped|loss stops|lost is stopped"
  in: "^ [we have] @ ($|at)|(control|mark|have) @"
- word: under control
  heard: "under controlled|undercontrol|under patrol|under the control|and control|on the control|in control|under contract"
  in: "fire [is] @ $"
- word: fire
  heard: "far|fires|buyer|wire|higher|fryer"
  in: ["^ @ <is> (under control|knocked down)", "water on the @ $", "working @ $"]
- word: working
  heard: "walking|work in|workin|work and"
  in: "(have|got|is|be|with) a @ [structure|house] fire"
- word: knockdown
  heard: "not down|knocks down|lockdown|lock down|nocdown"
  in: "(have|got) [a] [good] @ on the fire"
- word: knocked
  heard: "knock|knocks|knox"
  in: "fire <is> @ $"
- word: secured
  heard: "secure it|cured|security|secures"
  in: "(air supply|utilities|water supply) <is> @"
- word: air
  heard: "hair|heir|error|their|ear|are|era"
  in: ["^ @ supply <is> (secured|established)", "(low on|running out of) @ $"]
- word: located
  heard: "locate it|low cated|locator|locate"
  in: "^ firefighter @ $"
- word: on scene
  heard: "unseen|on screen|on seeing|on sea|onseen|obscene|on scenes|and scene|on seam|on team|on low tension|on vacation|on the seen|on steam|on sin"
  in: "(<company>|<company> is) @"
- word: on scene
  heard: "on , seen|on , scene"
  in: "<company> [is] @"
- word: staged
  heard: "stage|stays"
  in: "<company> is @ (at|level)"
- word: due
  heard: "do|dew|view"
  in: "(<company>|on scene|arriving) <ordinal> @ !(you|we|not)"
- word: alarm
  heard: "alone|along|arm|a lot|alarms"
  in: "(give me|strike|transmit|request|requesting) a (second|third|fourth) @"
- word: evacuate
  heard: "evacuated|evaluate|vacuum|evacuates|a vacuum"
  in: "@ the building @ the building|all units @ the (building|structure)"
- word: defensive
  heard: "defense|the fence of|defensively|defenses"
  in: "(going|go|switching to|switch to) @ ($|mode|operations)"
- word: offensive
  heard: "offense|a fence of|offensively"
  in: "(going|go|switching to) @ $|@ (mode|strategy|attack)"
- word: roll
  heard: "role|row"
  in: "@ call"
- word: side
  heard: "sight|site|sighed|size"
  in: "@ ~ <side_name>|<side_name> ~ @ !up"
- word: floor
  heard: "flour|flower|flaw"
  in: "on the <ordinal> ~ @"
- word: the
  heard: "to|2|they|of"
  in: "(copies|acknowledges) @ mayday"
