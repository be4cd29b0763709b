size_up:
  about: The first report of the scene. `showing` is nothing, smoke or fire; `occupancy` is residential, commercial or high-rise.
  details: {side: side, building: building, occupancy: occupancy, conditions: conditions, action: action, showing: showing}
  wording:
    - say:
        - "nothing (showing|evident|visible|apparent|from the (street|outside|exterior|front))|no (smoke|fire) [or (smoke|fire|flames)] (showing|evident|visible)"
        - "(smoke|fire|flames) [is|are] (showing|evident)"
        - "^ [initial|here is (my|your|the)] sizeup !(when|please|is needed)|brief initial report"
    - say: "(<have>|it is|with) (a|an) <occupancy>+ [that is] (fully|well|heavily) (involved|engulfed)"
    - say: "<building>"
      with: "on scene|arrived|arriving|1084|(we|i) <have>|smoke|fire|flames|involved|investigating"
    - say: "(heavy|light|moderate|thick|black) (smoke|fire)|(smoke|fire|flames) <showing>|(fully|well) involved|(dumpster|car|vehicle|brush|trash) fire|(vehicle|car) (accident|crash)"
      with: "on scene|arrived|arriving|1084"
  examples:
    "Engine 5 on scene, side Alpha, two story wood frame dwelling, smoke showing from the second floor, stretching a line":
      {unit: Engine 5, side: Alpha, building: two story wood frame dwelling, occupancy: residential, showing: smoke, conditions: smoke showing from the second floor, action: stretching a line, also: [arrival]}
    "one story strip mall nothing showing we'll be investigating": {showing: nothing, occupancy: commercial, also: [strategy]}
  not: ["Do you have smoke showing?", "Caller reports smoke showing"]

command_established:
  about: A unit takes command, under `name`.
  details: {name: command_name, limited: limited, unified: unified}
  wording:
    - say:
        - "(establishing|established|establishes|initiating|setting up|has|have|has got|have got|is in|am in|are in|retaining) [a|the] [limited|mobile|working|fast attack] <command> !(post|vehicle|channel|board|staff|on the)"
        - "<command> <is> established|(<company>|and) [now] in <command> !(post|vehicle)"
        - "(<company>|i|we|<rank> <name>) (is|am|are) [now] [the] [limited] <command> !(post|vehicle)"
        - "(<company>|i|we|this|<name>) (will|is going to|am going to) (be|be in|have|establish|be establishing|be setting up|set up|be running|run|keep|retain) [known as] [the] [limited] <command> !(post|vehicle)"
        - "(show|put|mark) (me|us|<company>) (in|as|with) <command>"
        - "<command> (is|will be|[is] established by) {unit=<company>} $"
        - "(<company>|i) (is|am) (running|keeping|holding|in charge of) (<command>|the (scene|incident|fire))|(call|calling|name|naming|designate|designating) (this|it) [1] <command_name> command|<command> is (set up|up and running|in place)"
        - "(put|show) <command> (with|as|under) {unit=<company>}|<command_name> command is on the air"
  except: ["rit is command", "you (have|are in|have got) <command>", "this is <command>", "(nobody|who) (has|is in) command"]
  examples:
    "Engine 26 has Quarry Road Command": {unit: Engine 26, name: Quarry Road}
    "engine 3 establishing alder street command": {unit: Engine 3, name: alder street}
    "Captain Ruiz on Engine 30 has limited command": {unit: Engine 30, limited: true}
    "Engine 7 is assuming command": {unit: Engine 7}
  not: ["Who has command?", "Engine 3, establish command", "Command has not been established", "Engine 3, this is Command"]

command_transferred:
  about: Command changes hands. `unit` is the new commander.
  details: {name: command_name}
  outranks: [command_established]
  wording:
    - say:
        - "(transferring|transferred|transfers|passing|passed|passes|turning over|turned over|handing|handing off|handed|giving) [the] <command> [over|off] to [the] {unit=<company>}"
        - "<command> <is> [being] (transferred|passed|turned over|handed over|handed off|going) [from <company>] to [the] {unit=<company>}"
        - "<command> is now {unit=<company>}"
        - "(turning|turned) <command> over to {unit=<company>}|transfer of command [from <company>] to {unit=<company>}"
        - "(assuming|assumed|assumes|taking|taken|takes|took|has|have) [over] [the] <command> from"
        - "(taking|taken|takes|took) over [the|as] <command>|(relieving|relieved) <company> (of|as) command|<company> (now has|is now [in]) <command>"
        - "(relieved|relieving) (me|us|<company>) [<word>+] <command>|now (has|have) <command>|(new|your new) <command> (is|will be) {unit=<company>}|{unit=<company>} is (the|your) new <command>"
        - "<command> [now] (goes|belongs|passes|transfers) to {unit=<company>}|(giving|handing) {unit=<company>} <command>|(change|transfer) of command <is> (made|<done>)"
        - "<company> <is> taking over $"
        - "transfer of command , {unit=<unit>} (has|is now)|<command> <is> (transferred|passed|turned over|handed over|handed off) to (<rank>|deputy|the <rank>)"
        - "(transferring|passing|turning over|turning|handing) <command> [over|off] to (<rank>|deputy|the <rank>)"
        - "(turned|turning|handed|handing|passed|passing) it (over|off) to {unit=<company>} $|<command> is (changing|switching|moving) [over] to {unit=<company>}"
    - say:
        - "(transferring|transferred|passing|passed) [the] <command> !(to [the] <company>)|<command> <is> [being] (transferred|passed) !(to [the] <company>|from)"
        - "transfer of command <is> <done>|you [now] (have|have got) <command>|<command> is [all] yours"
      about: addressee
    # Whether this is the first command or a transfer depends on who has it.
    - say:
        - "(assuming|assumed|assumes|taking|takes|taken) [the] [limited] <command> !(post|vehicle)"
        - "(will|going to) [be] (assume|take|assuming|taking) [over] [the] <command> !(post|vehicle)"
      set: {assumed: true}
      unless: "command from <company> $ <word>|when|once|on arrival|upon"
  examples:
    "Battalion 1 is assuming command": {unit: Battalion 1}
    "engine 4 transferring command to battalion 2": {unit: Battalion 2}
    "Chief 3 has assumed Alder Street Command from Engine 4": {unit: Chief 3, name: Alder Street}
  not: ["Battalion 1, do you want command?", "I'll transfer command when the chief arrives"]

command_terminated:
  about: Command ends.
  moods: [ordered]
  details: {name: command_name}
  wording:
    - say:
        - "(terminating|terminate|terminated|terminates|dissolving|dissolve|ending|closing|closing out|discontinuing|securing) [the] <command>"
        - "<command> <is> [being] (terminated|terminating|dissolved|ended|closed|discontinued|shut down)"
        - "(shutting down|shut down|breaking down|releasing|ended|closed|dissolved|dissolves|wrapping up) [the] <command> !(post|vehicle)|<command> <is> (done|over $|no more|shutting down|breaking down|wrapping up|secured|closing|clear $|cleared|disbanded|released)"
    - say: "<will> (be terminating|terminate) <command>|<command> <will> be (terminated|terminating|dissolved)"
      unless: "<later>"
  examples:
    "Alder Street Command is terminated": {name: Alder Street}
    "battalion 1 terminating command": {unit: Battalion 1}
  not: ["We'll terminate command in ten minutes", "Is command terminated?"]

strategy:
  about: The `mode` is offensive, defensive, transitional or investigating; `changed` when it is a switch.
  moods: [ordered]
  wording:
    - say:
        - "(going|go|gone|went|switching|switch|switched|changing|change|changed|transitioning|transition|moving|move|shifting) [strategy|strategies|operations|modes] [over] [from offensive] [to|into] [a|an|the] defensive"
        - "now [a|in|in a|in the|operating] defensive|defensive now|surround and drown|(going|switching to) exterior"
      set: {mode: defensive, changed: true}
    - say:
        - "(going|go|switching|switch|switched|changing|transitioning|moving|returning|resuming) [back] [from defensive] (to|back) [a|an|the] offensive"
      set: {mode: offensive, changed: true}
    - say: "defensive|exterior (operations|attack) only|(is|now|to) an exterior (operation|attack|fire)|exterior only"
      set: {mode: defensive}
    - say: "[going] offensive"
      set: {mode: offensive}
    - say: "(making|going for|starting|initiating|<will> (be making|make)) an [aggressive] interior attack"
      set: {mode: offensive}
      unless: "<later>"
    - say: "transitional"
      set: {mode: transitional}
    - say: "(investigative|investigation|investigating|investigatory) mode|(<company>|we|^|be) <is> [out] investigating"
      set: {mode: investigating}
      moods: [expected]
    - say: "(will|going to) be [operating] [in|going|making] [a|an|the] offensive"
      set: {mode: offensive}
    - say: "(will|going to) be [operating] [in|going|making] [a|an|the] defensive"
      set: {mode: defensive}
      unless: "if|unless|probably|soon|minutes"
  except: ["from (offensive|defensive) ~ to !(a|an|the|offensive|defensive)", "(<civilian>|he|she) <is> [being|getting|acting] [a little|a bit|kind of|very|pretty] (defensive|offensive)|(defensive|offensive) (with|toward|towards|about) (us|me|the crew|it)", "(offensive|defensive) (odor|smell|language|driving)"]
  examples:
    "All units, we are going defensive": {mode: defensive, changed: true}
    "we're in the offensive strategy": {mode: offensive}
    "Switching from offensive to defensive": {mode: defensive, changed: true}
  not: ["We may go defensive", "Are we going defensive?", "If that roof goes we're going defensive", "We are not going defensive"]

progress_report:
  about: Command tells Dispatch how the incident stands.
  outranks: [size_up]
  wording:
    - say:
        - "(progress|status|situation) report !(when|please)|^ (progress|update) ,"
        - "(<dispatch> [from] <command>|<command> to <dispatch>) [with|i have|here is] [an|your] (update|progress)|<dispatch> (status|situation) update"
        - "all (units|companies|hands) <is> (being held|held|working|committed|operating)|holding all (units|companies)"
        - "(companies|crews|units) (are|is) [still] making [good] (progress|headway)|doubtful will hold|probably will hold"
  except: "(<want>|give|for|due for|time for) [me] [a|an|your] (progress|status|situation) report|report <is> (due|overdue|needed)"
  examples:
    "Dispatch from Command, progress report, two lines in operation, holding all companies": {}
  not: ["Command, can I get a progress report?", "Your progress report is due"]

can_report:
  about: A crew's conditions, actions and needs.
  details: {conditions: can_conditions, actions: can_actions, needs: can_needs}
  outranks: [size_up]
  wording:
    - say:
        - "can report|^ can (from|for) <unit>|(here is|with) (a|your|our|my) can"
      unless: "(<want>|give|for|your|what is) [me] [a|your] can report|(i|we) can report"
    - say: "conditions"
      with: "(actions|action) <word>|needs <word>|no needs|<doing> [<word>+] need"
      unless: "(give me|your|what are|need) [your] conditions"
    - say: "<amount> (smoke|fire|heat|visibility)"
      with: "<doing> [<word>+] (need|needs|no needs|needing|could use|requesting|nothing needed)"
      unless: "on scene|arrived"
  examples:
    "Division 2 with a CAN report. Conditions heavy smoke, actions searching the bedrooms, needs a second line":
      {unit: Division 2, conditions: heavy smoke, actions: searching the bedrooms, needs: a second line}
    "command engine 4 high heat zero visibility we are advancing down the hall need ventilation": {unit: Engine 4, needs: ventilation}
  not: ["Engine 4, give me a CAN report"]

channel_restricted:
  about: The channel is kept for priority traffic.
  moods: [ordered]
  wording:
    - say:
        - "command restricted|(channel|talk group|talkgroup|air|frequency|tac [<number>]) [<number>] <is> (restricted|closed)|(restrict|restricting) (the|this) (channel|talk group|talkgroup|air)"
        - "priority [radio] traffic|(hold|clear|holding|clearing) (the|this) (air|channel|frequency|radio|net)|keep (the|this) (air|channel|frequency) (clear|open)|radio silence|(channel|traffic) marker"
        - "(hold|stop|cease) [all|your] [non emergency|routine|non essential|other] [radio] traffic|(emergency|mayday) [radio] traffic only|stay off the (air|radio|channel)"
        - "(keep|keeping) [all] [radio] traffic (to a minimum|off)|(essential|emergency|priority) (traffic|transmissions) only|(limit|restrict|restricting) [all] [radio] traffic|(talk group|talkgroup|channel) [<number>] <is> (on hold|reserved)"
  except: "(hold|stop) [all] traffic (on|at) (<street>|the (road|highway|interstate))|(lift|lifting|end|ending) [the] (radio silence|command restricted|priority traffic)|(radio silence|priority traffic) <is> (lifted|over|cancelled)"
  examples:
    "Talk group 12 is now command restricted": {}
    "all units hold the air": {}
  not: ["The channel is no longer restricted"]
