irit_established:
  about: Two members stand by outside as the initial team.
  outranks: [rit_established, exit]
  wording:
    - say:
        - "irit <is> (established|in place|set|set up|ready|in position|standing by|up)"
        - "(<have>|established|establishing|with|as|is|are) [an|the|our] irit"
        - "2 in [and] 2 out"
        - "2 out <is> (established|in place|set|ready|met|covered|standing by)"
        - "2 (outside|standing by) (as|for) (backup|standby|rescue)|(<have>|established|establishing|is|are|as) (our|the|your|a) 2 out|(established|establishing) 2 out"
        - "standby (team|crew) <is> (established|in place|ready)"
        - "irit (is|will be) (the|our|my) (driver|engineer|operator|medic|medics|<rank>|<company>)"
  examples:
    "Engine 41 to Battalion 4, IRIT is established": {unit: Engine 41}
    "two in two out in place": {}
  not: ["We don't have two out yet", "Engine 2 out of service"]

irit_exception:
  about: A crew goes in with no two-out. `reason` is rescue or incipient.
  moods: [expected, guessed]
  wording:
    - say:
        - "(rescue|life safety|life hazard|imminent life) exception|rescue mode|known (rescue|life hazard)|imminent (rescue|life threat)"
        - "(attempting|making|going in for|entering for|going for|effecting|performing) [a|the|an] [immediate] (rescue|grab)"
        - "rescue <is> (being attempted|in progress|attempt)|for [a|an] immediate rescue|(entry|in|inside) for [a|an|the] (rescue|grab)|rescue (without|with no) [a|an|the] (2 out|irit|rit)"
      set: {reason: rescue}
    - say: "incipient"
      set: {reason: incipient}
      unless: "(beyond|past) [the] incipient"
  examples:
    "We're attempting a rescue without an IRIT": {reason: rescue}
    "fire is in the incipient stage": {reason: incipient}
  not: ["This is beyond the incipient stage"]

rit_established:
  about: A company is the rapid intervention team (RIT, RIC, FAST, RAT, on deck).
  details: {count: count, location: place}
  wording:
    - say:
        - "<rit> [<company>] [<at_place>] <is> (established|in place|in position|set up|set|ready|staged|standing by|assembled|formed|up and ready|on standby|good to go|in service|assigned $)"
        - "(established|establishing|assuming|assumed|assumes|taking|(has|have) set up|set up as|setting up as|in place as|in position as|standing by as|ready as|staged as|serving as|acting as|assigned as|assigned|assigned to|designated|designated as|on scene as) [as] <the> [second|backup|new] (<rit>|on deck)"
        - "(<company>|we|i) (is|are|am|<have>) [now] <the> [second|backup|new] <rit> !(<is> (deployed|out|inside|entering|going))"
        - "(<company>|we) <is> on deck"
        - "(arriving|due|on scene) [<company>] (<rit>|on deck) ($|with)"
        - "<rit> is {unit=<company>} $"
        - "<have> [a|our|the] <rit> [<at_place>] ($|in place|established|set up|standing by|ready|outside|out front|on scene)"
        - "<rit> <is> (covered|staffed|manned|filled|on scene|on line|online|operational|available|geared up|tooled up|posted|up $|out front|(on|at) <side> with)"
        - "(<company>|we) <is> (covering|handling|filling|doing|staffing|providing|working as|functioning as|operating as) [the] <rit>"
        - "<rit> <is> <at_place> [and] (ready|set up|standing by|in place|established)|<rit> [duties|assignment|function] <is> (assumed|taken|covered|handled|established) by {unit=<company>}"
    - say: "you (are|will be|are going to be|have) [now] <the> [second|backup|new] (<rit>|on deck)"
      about: addressee
      moods: [ordered, expected]
      unless: "when you|on arrival|upon arrival|once you"
    - say: "^ take over [as] <the> <rit>"
      about: addressee
      moods: [ordered]
      when: addressed
    - say: "(we|<company>) will be <the> <rit>"
      with: "set up|in place|in position|standing by|ready|on scene"
      unless: "when|once|as soon as|minutes|enroute|responding"
  except: "rit ... ready to (deploy|enter|go in $|make entry)|rit (pack|bag|bottle|air|tarp|equipment|kit)"
  examples:
    "RIT Engine 291 is established on side Alpha with four": {unit: Engine 291, count: 4, location: side Alpha}
    "ladder 7 is on deck": {unit: Ladder 7}
    "FAST truck in position": {}
    "Engine 5, you are RIT": {unit: Engine 5, also: [assignment]}
    "writ is established with three members": {count: 3, repaired: true}
  not: ["Do we have a RIT established?", "I need a RIT established", "RIT is not in place yet", "We have a patient on deck two"]

rit_deployed:
  about: RIT is sent in.
  moods: [ordered]
  outranks: [assignment, rit_established, alarm_request]
  wording:
    - say:
        - "(deploy|deploying|deployed|activate|activating|activated|launch|launching|commit|committing|committed) <the> [second|backup] <rit_sign>"
        - "(send|sending|sent|put|putting) in <the> <rit_sign>|(send|sending|sent|putting) <the> <rit_sign> (in|inside|after|to (the|<place>|get|find|you|your))"
        - "<rit_sign> [from <desk>|<desk>] [you are|you have been|we are] <is> [being] (deployed|deploying|deploy|activated|activate|launched|committed|going to work|go to work|go go|go in|go get|go now|get in there)"
        - "rit (activation|deployment) !(bag|plan)"
        - "[<company>] <is> (deploy|deploying|deployed|activated) as <the> rit"
        - "<rit_sign> <is> [being] (put to work|sent in|sent|dispatched inside|in play|going after|going for|going to get|moving in|you are up|you are on|go $|get in|get moving)"
        - "(put|putting) <the> <rit_sign> to work|<want> <the> <rit_sign> (in there|inside|deployed|activated|to go in|to deploy)"
        - "get <the> <rit_sign> (in there|inside|in $|going|moving)"
        - "<rit_sign> you are going in"
      about: rit
    - say: "<rit_sign> <is> (on the way|on it is way|on their way|coming|enroute|heading) [in|to you|for you|to get you]"
      when: mayday
      about: rit
    - say: "^ [you are] (deploy|deployed|go in|going in|go get (him|her|them)|make entry)"
      when: [mayday, to_rit]
      about: addressee
    - say: "^ <we_are> (deploying|deployed) !(a|the|<line>)"
      when: by_rit
  except: "(need|have|going) to (deploy|activate|send)|(let|letting) <the> <rit_sign> go"
  examples:
    "Deploy the RIT to the second floor": {}
    "rit engine 211 is deploying": {unit: Engine 211}
    "Command is activating the RIC": {}
  not: ["Be ready to deploy the RIT", "Do not deploy RIT", "Has RIT been deployed?"]

rit_entry:
  about: RIT has gone in, by `location`, with `count` members.
  details: {location: way_in, count: count}
  outranks: [entry, rit_update, rit_established]
  wording:
    - say:
        - "<rit_sign> entry (<is> (made|<done>)|$|(through|via|at|on|by) [the] <place>|<side>|with <number>)"
        - "<rit_sign> [of <number>|members] [we] <is> (making entry|made entry|entering|entered|going in|going inside|going interior|heading in|in the door|inside|in with|in the <building_word>|making our way in)"
        - "<rit_sign> [of <number>] [we] <is> (in $|in through|in via|in the <which> door|through the [<which>] door|on air and (in|entering|going in)|gone in|went in|headed in|making the <place>|crossing the threshold)"
    - say: ["(making|made) entry|entry <is> made|entering|entered|(going|heading) (in|inside)", "^ <we_are> (in|inside) (through|via|with)"]
      when: by_rit
  examples:
    "RIT entry made through the Bravo side door with 4 members": {location: Bravo side door, count: 4}
    "command from rit we're going in the front door three personnel": {location: front door, count: 3}
    "Rick entry made": {repaired: true}
  not: ["RIT, have you made entry?", "RIT is about to make entry", "RIT has not made entry"]

rit_update:
  about: RIT reports from inside.
  details: {location: place, air: air}
  outranks: [can_report, progress_report, entry, assignment, primary_search_started, size_up]
  wording:
    - say: "<rit_sign> [with an] (update|progress report|status update)"
      unless: "(give|need|want|get) [me] [a|an] [rit] (update|progress|status)"
    - say:
        - "[still] (searching|advancing|moving|following|proceeding|continuing|working our way|making our way|heading (to|toward|towards|up|down))"
        - "(hear|hearing) (a|the|his|her) pass|(we are|now|rit is) (on|in|at) [the] <place>"
        - "air [supply|level] [is] [at] (good|okay|<number>|half)|<number> (psi|percent)|(good|okay) on air"
      when: by_rit
      unless: "established|in place|in position|standing by|staged|ready|set up"
    - say: "nothing yet|no (contact|luck|sign)|not (found|located)|(we|i) (need|have|are)|<amount> (smoke|heat|fire|visibility)"
      when: [by_rit, rit_inside]
      moods: [denied, ordered]
  examples:
    "Command from RIT, we're on the second floor, still searching, air is 3000": {location: second floor, air: "3000"}
    "RIT update, top of the stairs": {location: top of the stairs}
  not: ["RIT, give me an update", "Truck 2 is still searching"]

firefighter_located:
  about: The firefighter in trouble has been found.
  details: {location: place}
  outranks: [rit_update]
  wording:
    - say:
        - "<downed> <is> (located|found)"
        - "(located|found|reached|made contact with|have contact with|got to|gotten to|made it to|<have> (eyes|hands) on) <the> <downed>"
        - "(we|rit|<company>) (<have>|are with|is with|are at) (the|our) <downed> !(out|on air|is air|on the)"
        - "(located|found) the mayday"
        - "(we|rit) <is> (on|at|to) the (down|downed|missing|trapped) (firefighter|member)|(contact|contact made) with the (down|downed|missing|trapped) (firefighter|member)"
        - "(we|rit) (located|found) (him|her) ... (pass|mask|scba|air|his crew)"
        - "rit <is> with (him|her|them)|(we|rit) <have> our (guy|man|firefighter) !(out|on)"
    - say: "(located|found|reached|made contact with|we <have>|we are with|have eyes on) (him|her|them|[the] victim|[<rank>] <name> ($|now)) !(out|on)|(victim|he|she) <is> (located|found)"
      when: by_rit
    - say: "(we|i) (located|found|<have>) (him|her) $"
      with: "<rit>|firefighter|pass"
    - say: "(located|found|reached|we <have>) (him|her|them) !(out|on)|(located|found) <company>"
      when: mayday
  except: "(found|located) <the> <downed> is (helmet|tool|radio|glove|axe|light)"
  examples:
    "Firefighter located": {}
    "RIT to Command, we found the downed firefighter in the basement": {location: basement}
    "we've got him": {during: rescue}
  not: ["We have not located the firefighter", "Have you found the firefighter?", "Victim located in the bedroom", "Still trying to locate the firefighter"]

air_secured:
  about: The firefighter in trouble has air.
  outranks: [rit_update]
  wording:
    - say:
        - "air [supply|source] [(for|to|on) <the> (<downed>|him|her)] <is> (secured|secure|established|restored|connected|hooked up|transfilled)"
        - "(secured|established|restored|connected) <the> [<downed> is] air [supply]"
        - "(<downed>|he|she|him|her|them) <is> [back] on ([our] air|[the|our|a] (rit|new|fresh|rescue) (air|pack|bottle|bag|cylinder))"
        - "(rit (pack|bottle|bag|air)|uac|buddy breather|transfill|trans fill|ebss|(new|fresh) (bottle|cylinder)) <is> (connected|hooked up|on him|on her|attached|<done>|in place)"
        - "(hooked [up]|connected|switched|(switched|swapped|changed|moved|hooked|put|got) (him|her) [over|up]|changed over) (to|on|onto) (the|our|a) (rit|new|fresh|buddy|spare) (pack|bottle|bag|air|cylinder)"
        - "(transfilled|hooked (him|her|them) up to|(gave|given|got) (him|her|them|the <downed>) air|(have|got) air (on|to) (him|her|them|the <downed>))"
        - "(breathing|running) (off|on|from) [of] (the|our|a) (rit|new|fresh|spare) (air|pack|bottle|bag|cylinder)"
        - "(swapped|changed|replaced|switched|topped off|filled|refilled) [out] (his|her|the <downed> is) (bottle|cylinder|regulator|mask|facepiece|air|pack)"
        - "(he|she|<downed>) <have> (a (new|fresh|full) (bottle|cylinder)|(fresh|good|our|rit) air)|buddy breathing|air is (on|flowing to) (him|her|the <downed>)"
        - "(his|her) air is (good now|taken care of|squared away|handled)"
        - "(down|downed|trapped|injured) (firefighter|member) [now] <have> air"
    - say: "(he|she|<downed>) (<have>) [good] air"
      when: located
    - say: "(he|she|firefighter) [now] <have> [good] air"
      when: by_rit
  examples:
    "Air supply secured": {}
    "we have him on the RIT pack": {}
    "firefighter is on air": {}
  not: ["Working on getting his air supply secured", "Air supply is not secured", "Water supply secured"]

removal_started:
  about: RIT is bringing the firefighter out, by `location`.
  details: {location: way_out}
  outranks: [rit_update, exit, rit_out]
  wording:
    - say:
        - "(starting|started|beginning|begun|began|commencing|initiating|initiated) [the|our] [<downed>] (removal|extraction|drag)"
        - "((removal|extraction) [process] [of the <downed>]|extrication of the <downed>) <is> (started|starting|begun|beginning|underway|in progress|initiated|commencing)"
        - "(removing|extracting|dragging|extricating) <the> <downed>"
        - "(bringing|taking|moving|pulling|carrying|walking|dragging|getting) <the> <downed> (out|to|toward|towards|down|up)"
        - "(coming|heading|on our way|on the way) out with <the> <downed>"
        - "(starting|beginning) to (remove|move|drag|haul|pull|carry|bring) <the> (<downed>|him|her)"
        - "(packaged|converted) [up] and (moving|coming out|heading|on the move|we are moving|starting out)"
        - "(starting|beginning) (out|our way out|to come out|to head out) with <the> (<downed>|him|her)|(we are|rit is) (working|making) our way out with (him|her|<the> <downed>)"
        - "(hauling|hoisting|lifting|lowering|sliding|passing|handing) (him|her|<the> <downed>) (out|up|down|to|through)"
    - say:
        - "(removing|extracting|dragging) (him|her|them)|(bringing|taking|moving|pulling|carrying|walking) (him|her|them) (out|to|toward|towards|down|up)"
        - "(coming|heading|on our way) out with (him|her|them)"
      unless: "<civilian>"
    - say: "(him|her) (in the (stokes|basket|litter|sked)|packaged|on the (board|sked|mover)) [and] [we are] (coming|heading|moving|on our way)"
      unless: "<civilian>"
    - say: "(coming|heading|on our way) out|^ removing"
      when: [by_rit, located]
  except: "removal of [the] (<civilian>|debris|roof|door|doors)"
  examples:
    "Starting removal through the Charlie side window": {location: Charlie side window}
    "rit is bringing him out the front door": {location: front door}
    "Removal has begun": {}
  not: ["We have not started removal", "Tell me when removal has begun", "Bringing the victim out the front door"]

rit_out:
  about: The firefighter and RIT are outside; `par` if they said so.
  details: {par: with_par}
  outranks: [exit, rit_update, firefighter_located]
  wording:
    - say:
        - "<rit_sign> [members] [and <the> (<downed>|victim)] [we] <is> (out !(of (air|service))|outside|exited|clear of the <building_word>)"
        - "<downed> and [all] [the] <rit> [members] <is> (out|outside|exited)"
        - "(down|downed|missing|trapped|injured|mayday) (firefighter|member) <is> (out !(of air)|outside|removed|extricated|rescued)"
        - "(firefighter|member|<rank> <name>) <is> (removed|extricated|rescued)|^ [the] firefighter <is> (out of the <building_word>|outside)"
        - "(<have>|removed) the <downed> (out|outside|from the <building_word>)"
        - "<rit_sign> <have> (him|her|<the> <downed>) (out|outside|in the [front] yard)|<rit_sign> <is> (back out|back outside|clear of the <building_word>|made it out|come out)"
        - "(everyone|all members|all of us) [on|from|with] [the] <rit> <is> out"
        - "out (rit and <the> <downed>|<the> <downed> and [the] rit) $"
    - say: "(we|everyone|he|she|<downed>) <is> (out !(of air)|outside)|out of the <building_word>|(have|got) (him|her|them) (out|outside)"
      when: by_rit
    - say: "(he|she|firefighter) <is> (out of the <building_word>|outside)"
      when: located
  except: "(coming|heading|way|bringing (him|her|them)) out"
  examples:
    "Firefighter and RIT out of the structure with PAR": {par: true, also: [par_report]}
    "rit is out of the building": {}
    "The downed firefighter has been removed": {}
  not: ["Is RIT out of the building?", "RIT is not out yet", "RIT is almost out"]

rit_released:
  about: RIT is stood down.
  moods: [ordered]
  outranks: [unit_clear, rit_established, assignment]
  wording:
    - say:
        - "(release|releasing|released|stand down|standing down|demobilize|demobilizing|terminate|terminating|discontinue|discontinuing|disband|disbanding|dissolving) <the> <rit_sign>"
        - "<rit_sign> [from <desk>] [you] [can|may] <is> [being] (released|stand down|stood down|standing down|demobilized|terminated|discontinued|disbanded|pick up|no longer (needed|required))"
        - "(released|relieved|stand down) (from|of|as) [the] rit|no longer need [the|a] rit"
        - "<rit_sign> [you] [can|may] (break down|pack up|pack it up|take up|go home|go available|go [back] in service|return to (service|quarters))|<rit_sign> <is> (relieved|cut loose|cancelled|dismissed|done $|breaking down|picking up|taking up|secured)"
        - "(cut|cutting|let|letting) <the> <rit_sign> (loose|go)|(done|finished) with [the] rit|(do not|no longer) need [the|a] rit (anymore|any more|any longer)|(stand|standing) <the> <rit_sign> down"
        - "rit (assignment|function|duties|duty|operations) <is> (terminated|ended|over|discontinued|cancelled|<done>)|no longer (needed|required) (as|for) [the] rit"
      about: addressee
  examples:
    "RIT is released": {}
    "Truck 8, you're released from RIT": {unit: Truck 8}
  not: ["Do not release the RIT", "Can we release RIT?"]
