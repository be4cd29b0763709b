# One "mayday" declares a MAYDAY unless it is covered below, or by `mayday_ack` or `mayday_cleared`.

# The whole transmission is an exercise...
drill:
  - "this is [only] a (drill|test|training (exercise|evolution|drill))"
  - "(for|is) training (purposes|only)|(drill|exercise|test|training) only|drill drill|exercise exercise"
# ...unless it says that it is not.
for_real: "not a (drill|test)|no drill|real world|for real|(real|actual) (mayday|emergency)"

# Nothing excuses these.
declared:
  - "mayday ~ mayday mayday|mayday , mayday mayday|^ mayday mayday !(<is> (cleared|cancelled|clear|over|received|acknowledged))"
  - "(you|anyone|someone) (copy|hear|get|receive|got|acknowledge) (my|our) mayday"
  - "(oh|god|no) ~ no ~ mayday !(here|at this time|was|has|we are [all] (okay|fine|good)|i am (okay|fine|good)|everyone|it was)"

# The talker is in trouble, which outweighs an excuse: "no, mayday, I can't get out".
own_trouble:
  - "(i|we) (am|are) [still|both|all] (<stuck>|<hurt>|down $)"
  - "(i|we) [have] (<fell>|<no_way_out>)"
  - "help (me|us)|get (me|us) out"

# Denials that hold even then.
disowned:
  - "($|!(can|could|mayday) <word> ~) not ~ (a|an|the|any) ~ [actual|real] mayday"
  - "($|!(can|could|mayday) <word> ~) not ~ (calling|declaring|transmitting|call|declare|transmit|called|declared|transmitted|say|said|saying|have|had|been|need|in|give|send) ~ [a|an|the|any] [actual|real] mayday"
  - "no ~ mayday (,|here|at this time|situation|needed|declared|was|has been|yet)"

# A denial, unless somebody is in trouble in the same breath: "no mayday my partner's down" may have lost a comma.
denied: "(no|negative) ~ mayday|(is|was|$) not ~ mayday"

excused:
  # Denials
  - "(no|negative) ~ (on [the|a|that]|active|actual|second|other) mayday|negative , (on (the|that)|no) mayday"
  - "(no need|not need|no reason) (for|to) [call|declare] [a] mayday"
  - "(nobody|never|not) ~ [has|have|is] (called|declared|transmitted|gave|said|hear|heard|calling) [a|any] mayday"
  - "(false|accidental|inadvertent|unintentional|mistaken) ~ mayday|mayday (was|is) [a|an] (false|accidental|accident|mistake|error|unfounded|in error)"
  # Resources and signals
  - "mayday ~ (task force|upgrade|tone|tones|warble|alert tone|checklist|checklists|worksheet|worksheets|paperwork|handout|handouts|slides|presentation|video|manual|binder)"
  - "(a|the|my|your|our) mayday ~ (alarm|assignment|response|box|channel|button|bag|form|forms|card|cards|board|sheet|sheets|books)"
  # Training
  - "mayday ~ (drill|drills|training|class|classes|procedure|procedures|policy|protocol|protocols|sop|sog|exercise|scenario|scenarios|practice|refresher|review|evolution|evolutions|prop|course|test|simulation)"
  - "(drill|drills|drilling|training|class|practice|practicing|practiced|review|reviewing|simulated|simulating|simulate|teach|teaching|exercise|refresher|lecture|critique|rehearse|go over|going over) !(tower|center|academy|facility|grounds|building|site) ... mayday"
  - "(yesterday|tomorrow|last (week|night|shift|month|year)|next (week|shift)) ... mayday"
  - "mayday ... (yesterday|tomorrow|last (week|night|shift|month|year)|next (week|shift)|(in|during|at|for|part of) [the|a|our] (training|drill|class|exercise) !(tower|center|academy|facility|grounds|building|site))"
  - "mayday ~ (parade|festival|celebration|holiday|weekend|rally|street|road|lane|avenue|drive)"
  # Advice
  - "(if|when|in case of|in the event of) [there is|you have|we have|we get|you hear|anyone (has|calls)] a mayday"
  - "(if|when) (you|anyone|they) (<word>)+ (call|declare|transmit|give) [a|the|your] mayday"
  - "(remember|hesitate|afraid|how|when) to (call|declare|transmit) [a|the] mayday"

# Talk of a MAYDAY that is known already. With none open on the incident, it is the first that was heard of it.
mentioned:
  - "(the|that|your|their|his|her|active|during) ~ mayday"
  - "(for|in|to) mayday (traffic|operations)|mayday traffic only|<company> is mayday (is|was)"
  - "mayday (is|remains) [still] (active|in progress|in effect|ongoing|open)"

# Talk of clearing one, whatever its mood.
discussed:
  - "(clear|clearing|cancel|cancelling|terminate) ~ (the|that|your|this) mayday"
  - "the mayday [is|has|has been|been] [not|not yet|not been] (cleared|clear|cancelled|over|resolved)|mayday is not (cleared|clear|cancelled|over|resolved)"

# Somebody else is not sure that there was one: a possible MAYDAY.
doubted:
  - "(did|do|are|is|was) (you|someone|anyone|<unit>|that|there|i|we) [call|calling|declare|declaring|transmit|have|say|hear] [a] mayday"
  - "(thought|think) [i|we] heard a mayday|(possible|sounded like a) ~ mayday"

# The unit in trouble, where it is not the talker.
victim:
  - "mayday (for|from|on|by|is|involving) {unit=<company>}"
  - "(<member>|<downed>) (from|of|off|on|with) {unit=<company>}"
  - "{unit=<company>} [crew|firefighter|member|officer] <is> (<stuck>|<hurt>|missing|down $|unaccounted|<fell>|<low_air>)"
  - "{unit=<company>} (<have>|<is> (calling|declaring|transmitting)|called|declared|transmitted) a (mayday|<member> (down|trapped|missing))"
  - "(unit|who) [is] {unit=<company>}"
  - "(contact with|reach|raise|find|locate|response from|answer from) {unit=<company>}"

# Orders that are Command's, whoever is talking, and not the needs of the one in trouble.
commanding: "<alarm_level>|task force|upgrade|deploy|deploying|activate|activating|<all_crews>|evacuate|abandon"

# The one who clears the MAYDAY is the one who called it.
own_mayday: "(my|our) [last] mayday|(i|we) (found|made it|got|are out|am out|are okay|am okay|am free|are free|self)"

# An unnamed talker who says this during a MAYDAY is the one in trouble.
own_details: "i am|i have|i need|i fell|i was|i can|i think|my (air|name|location|leg|partner)|this is <rank>|^ (location|name|air|assignment|resources)|<low_air>"
