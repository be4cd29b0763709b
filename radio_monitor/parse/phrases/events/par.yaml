par_request:
  about: A PAR or roll call is called for. `units` is absent when it is for everyone.
  moods: [ordered, asked, conditional]
  outranks: [assignment]
  wording:
    - say:
        - "(<want>|standby for|give|get|send|report|call in|(let us|time for|due for|time to do)) [me|us] [a|an|your|another|the] [full|complete|quick|immediate|emergency|<number> minute|fireground] (par|roll call|accountability (check|report)|head count|headcount)"
        - "(conduct|conducting|initiate|initiating|start|starting|begin|beginning|do|doing|run|running|perform|performing|calling|call|commencing|take|taking|this is) [a|an|the|another|your] [full|complete|quick|emergency|<number> minute|fireground] (par|roll call|accountability (check|report)|head count)"
        - "(do you|does <sign>|does everyone|do all <crews>|you) [guys] (have|got) [a|your] par"
        - "(what is|how is|confirm|advise|verify|say) [me] (your|you have) [a] par|are you par"
        - "(is|are) (your (crew|people|members|guys)|all [of] your <members>) [all] accounted for|account for (your|all) (crew|people|<crews>)"
        - "^ (par|accountability) check !(<is> <done>)|^ roll call !(<is> <done>)"
        - "par par|do you have (everyone|all [of] your <members>|your [whole|full] crew)"
        - "<everyone> [from <desk>|<desk>] [another|a|1 more] par $"
        - "(sound off|check in|call in|report in|respond|answer|come back|report|acknowledge) (with|for) [a|your] (par|roll call|head count|count)|(sound off|count off) $"
        - "(par|roll call) [for|of|on|from] <everyone> [please|go|now] $|(par|roll call) time|(it is|time for) [a] par (time|check)"
        - "(count|check) your (people|crew|crews|heads|guys|members)|(need|want) (accountability|a count) (on|from|of|for)|(par|roll call) <is> (requested|being conducted|being called|starting)"
        - "(everyone|<all_crews>) give me (a|your) count"
    - say: "(prepare|get ready|be ready|standing by) for [a|an] (par|roll call)|(will|going to) (need|be doing|do|conduct|be conducting|run) a (par|roll call)"
      moods: [supposed, expected, ordered]
      unless: "if|when|once|after|minutes"
    - say: "^ par $"
      when: by_command
    - say: "^ par $"
      when: addressed
      unless: "<desk> (from|this is)|to <desk>|^ <desk> <unit>"
  except: ["par check <is> (good|<done>)", "(give|giving) you [a|our] par", "if [<word>+] par", "(do|would) you (want|need|like) [a|to do a|me to (do|run|conduct) a] (par|roll call)"]
  examples:
    "All units from Command, stand by for a PAR": {}
    "Engine 4, do you have PAR?": {units: [Engine 4]}
    "command to truck 2 and engine 9 give me a par": {units: [Truck 2, Engine 9]}
    "Dispatch, conduct a roll call": {}
    "Ladder 6, PAR?": {units: [Ladder 6]}
  not: ["Engine 4 has PAR", "We don't need a PAR", "We'll do a PAR in ten minutes"]

par_report:
  about: A unit answers a PAR, with its `count`. `units` are those that it answers for; `missing` means that it is short.
  details: {count: count}
  wording:
    - say:
        - "(missing|short|down) (1|2|3|a|an) (<members>|$)|(1|2|3|a) [<members>] <is> [still] (missing|short|unaccounted)"
        - "(can not|unable to) account for|<member> <is> (unaccounted|not accounted)|(missing|can not find|looking for) [a|my|our] <member>"
      with: "par|accounted|unaccounted|account|roll call|count|<number> of <number>|<company> <is> (missing|short)|(we are|i am) [1|2] (missing|short)|down a (man|firefighter|member)"
      unless: "<civilian> <is> [still] (missing|unaccounted)|(missing|short|account for) [1|2|3|a|an|the] (!<members> <civilian>)"
      set: {missing: true}
    - say: "(missing|short) (1|2|3|a|an)|(1|2|3) (missing|short)|<member> <is> missing|(missing|can not find) <member>"
      when: par
      set: {missing: true}
    - say: "(do|does) not have [a] [full] par|(negative|no|incomplete) [on] [the] par !(from|heard|needed|for|on|check)|par <is> (negative|short)"
      when: not_by_command
      unless: "yet|standby|working on|still (counting|checking)|not have [a] par (from|on|for)"
      set: {missing: true}
    - say:
        - "(<have>|with|reports|reporting|showing|shows|confirms|confirming|is|are|giving you) [a|our] [full|good|complete|positive] par !(check|request|for the course|on all|of all|for all|from all|<is> (due|needed))"
        - "^ [full|good|positive] par (is|for|at) (<number>|all|good)|^ par <number>|par (of|with|times|x) <number> !<thing_measure>"
        - "(<unit>|<rit>|<job>) par <is> (good|<done>|okay|confirmed)"
    - say:
        - "(<unit>|<rit>|<job>) [full|good] par $"
        - "(all [<number>] [of] [my|our] [<members>|crew]|everyone|[my|our] crew|we|<unit>|<number> [<members>]|both) <is> [present and|out and|here and|together and|safe and] accounted for"
        - "(i|we|<unit>) (<have>|can account for) (all [of] (my|our) <members>|(my|our) (whole|full|entire) crew|everyone ($|with|here))"
        - "<unit> (2 of 2|3 of 3|4 of 4|5 of 5|par plus <number>)"
        - "(my|our|whole|full) crew is (with me|all here|together|all good)|all <number> of us (are|accounted|here)|<unit> is whole"
        - "crew <is> intact|<unit> [we] (<is> all present|<have> all <number> ($|<members>))"
      when: not_by_command
      unless: "<civilian> ... accounted|(says|states|reports|advises) everyone|<desk> par $"
    - say:
        - "(<unit>|<rit>|<job>) [we] [<have>|with|all|is|are] {count=<number>} [<members>] ($|all|inside|on|in|out)"
        - "^ <we_are> (all (good|here|present|okay|together|out)|good with <number>)|^ we <have> (everyone|all <number>)"
        - "^ (par|{count=<number>} <members>) $"
      when: [par, not_by_command]
  except: "(everyone|<all_crews>) <have> [a] [full] par"
  examples:
    "Truck 2 has PAR": {unit: Truck 2}
    "engine two ninety two has a par of four": {unit: Engine 292, count: 4}
    "Command from Ladder 9, all three members accounted for": {unit: Ladder 9, count: 3}
    "Engine 7 has a power of three": {unit: Engine 7, count: 3, repaired: true}
    "Division 2 has PAR with Engine 1 and Truck 5": {unit: Division 2, units: [Engine 1, Truck 5]}
    "Engine 3 does not have PAR, we're missing one": {unit: Engine 3, missing: true}
    "Truck 5, four": {during: par, unit: Truck 5, count: 4}
    "truck five four": {during: par, unit: Truck 5, count: 4}
  not:
    - "Engine 4, do you have PAR?"
    - "Truck 5, four"
    - "The power company has power off"
    - "All occupants are accounted for"
    - "Let me know when you have PAR"

par_complete:
  about: Everyone has answered.
  wording:
    - say:
        - "(par|roll call|accountability) [check|report] <is> (<done>|good $|all good)"
        - "(completed|finished) [the|a|our] (par|roll call)"
        - "(everyone|<all_crews>) [on scene|on the fireground|operating] (<have>|report|reporting|with) [a] [full] par"
        - "all [interior|operating|fireground] (units|companies|crews|divisions) [on scene|on the fireground|operating] <is> accounted for"
        - "(<have>|with) [a] [full|good|complete] par (on|of|for|from) (all|everyone|the fireground)"
        - "command <have> [a] (full|complete) par"
        - "(par|roll call) [check] <is> (all in|in on all|confirmed|successful|100 percent|positive|clean|came back (good|clean|complete)|checks out|shows (everyone|all))"
        - "(good|positive|full|complete) par [on|for|across] (all around|all (units|companies|crews)|the board|everyone|the (fireground|scene|incident))|(every|each) (company|unit|crew) (<have> par|<is> accounted for)"
        - "all (units|companies|crews) (have|has) (answered|checked in|reported in)"
        - "par <is> good (on|for|with) (everyone|all)|all (members|personnel|firefighters) (on|at) [the] (fireground|scene|incident) <is> accounted for|all (members|personnel|firefighters) on scene <is> accounted for"
        - "(every|each) (company|unit|crew) has (answered|checked in|reported)|(full|complete|good) par (for|on|of) the (whole|entire) (incident|fireground|scene)"
        - "(completes|concludes) the (par|roll call)"
      unless: "^ <company> [has|is] par <is> (<done>|good)"
    - say: "(all (personnel|members|firefighters|hands)|everyone) <is> accounted for|we <have> [a] [full|complete] par $"
      when: by_command
      unless: "<civilian>"
    - say: "all (personnel|firefighters|hands) <is> accounted for"
      unless: "<civilian>|<unit>|rit|we|my"
  outranks: [par_report, par_request]
  examples:
    "PAR is complete, all companies accounted for": {}
    "dispatch from command all units have par": {}
  not: ["PAR is not complete", "Advise when the PAR is complete", "All residents accounted for"]
