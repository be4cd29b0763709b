# The details that fill events' fields. An event's `details` says which one fills which field.
#
# A list of phrases gives the words as spoken: those in {value=...}, or else all that matched.
# A mapping gives the key of the phrase that matched. Where phrases overlap the longest wins, and one
# with {skip=...} wins in order to give nothing.

place: ["<place>"]
whereabouts:
  - "<place>"
  - "(location|^ where) [is] {value=!<spot> !(on|in|at|the|are|am|i|we|you|unknown|and|is) <rest>}"
  - "(in|inside|by|near|at|next to) (the|a|an|some) {value=[<which>] (<occupancy>|<opening>|<building_word>|front|back) !<spot>}"
  - "(am|are|is|<stuck>|down|collapse|fell) (in|inside|into|by|near|next to) (the|a|an) {value=<name> [~ (<name>|room|area|section)]}"
  - "(on|at|along) the {value=<name> ~ (<street_type>|line|side|flank)}"
  - "(on|at) {value=<street>}"
  - "(<floor>) ~ (front|back|middle)"
  # Where somebody came from, cannot get to, or what failed, is not where they are.
  - "{skip=(through|from|find|to|reach|make|lost) [the|a] (roof|stairs|stairwell|steps) !(<place_link> <spot>)}"
  - "{skip=(roof|stairs) [is|are|has|have] (collapse|collapsed|came down|gone|gave way|caved in)}"
  - "{skip=<company> ~ (<side_name>|roof) !(side|corner|<side_name>|collapse|collapsed)}"
way_in:
  - "(through|via|by|at|from|on|in|into|using) [the|a] {value=<place>|door|window}"
  - "<place>"
way_out:
  - "(through|via|by|to|up|down|toward|towards|out|out of|using|for|exit is|exit will be|exiting|exit) [the|a] {value=<place>|door|window|front|back|(same way|way) we came [in]}"
side:
  - "side {value=<side_letter>|<number>}"
  - "{value=<side_letter>|<compass>} ~ side"
  - "(on|at) [the] {value=<side_name>}"
  - "{value=in front|out front}"
  - "{skip=(showing|evident|visible|smoke|fire|flames|exposure|exposures) [from|on|out of|out|at] [the] [<floor>] [on] [the] <side>}"
waiting_place:
  - "(staged|staging|stage|standing by|holding) [level <number>] (at|on|in|by|near|behind) {value=<rest>}"
  - "level <number> [staging|staged] (at|on|in|by|near) {value=<rest>}"
  - "(staged|staging|level <number>) {value=(<number>|a) (block|blocks) <rest>|[to the] <compass>|<address>}"
  - "(on|at) {value=(a|the) <hydrant> [(at|on|to) <rest>]}"
staging_area:
  - "(staging|stage|staged|base) [area|location] [them|everyone|<all_crews>|for <the> [<alarm_level>|box|incoming] [<crews>]] [is|will be|is going to be|to be] [set up|established|located] (at|on|in|behind) {value=<rest>}"
  - "staging [area|location] (is|will be) {value=!(at|on|in|not|set|established|located|full|empty) <rest>}"
  - "(staging|stage) {value=<address>}"
  - "level 2 (at|on|in) {value=<rest>}"
station: ["(to|at|into|cover|covering|for) {value=[<label>] (station|house|quarters) [<number>]|<label> [<label>]|your (station|quarters)}"]
address:
  - "(at|to|address [is]|of|on) {value=<address>}"
  - "<number>+ [block [of]] <street>"
  - "[(<label>|<ordinal>|route <number>) and] <street> [(and|at) (<street>|<label>|<ordinal>)]"
  - "<number> [<compass>] <label>"

count:
  - "(with|times|x) [a] [(crew|staff|team|total|par|staffing) of] [all] {value=<number>} !(<thing_measure>|<name>|missing|short|unaccounted)"
  - "(crew|staff|team|total|par|staffing|count|manpower|staffed) [of|is|at|with|for] {value=<number>} !(<thing_measure>|missing|short|unaccounted)"
  - "{value=<number>} ([rit] <members>|from (rit|<company>) (entering|going)|in $|going in|accounted|present|inside|entering|out $|handed|of <number>|out of <number>)"
  - "(all|only|only have|have only|only got|account for|count) {value=<number>} !<thing_measure>"
  - "{skip=(without|no) [a|our|the] 2 out|(missing|short|down|lost) <number> [<members>]|<number> [<members>] <is> [still] (missing|short|unaccounted|down|trapped)}"
order:
  - "{value=<ordinal>} (arriving|due|in|on scene|to arrive|engine|truck|ladder|company|unit|apparatus|arrival)"
  - "(arriving|arrived|on scene|in) [as] [the] {value=<ordinal>} !(floor|floors|<street_type>|and|alarm|story|level|line)"
  - "(<company>|we) [is|are] {value=<ordinal>} (,|$|<task>)"
level:
  - "{value=<ordinal>|<number>} (alarm|11)"
  - "(alarm|box) level {value=<number>|<ordinal>}|{value=<ordinal>} level"
  - "(strike|transmit|give me|go to|need) (a|the) {value=<ordinal>} $"
is_box:
  true: "box [alarm]|mabas"
with_par:
  true: "par|accounted"
limited:
  true: "(limited|mobile|fast attack|working) [<command_name>] command|command [is] (limited|mobile)|limited mode"
unified:
  true: "unified"

command_name:
  - "{value=<command_name>} ~ [limited|incident|unified] (command|ic)"
  - "command (will be|is) (known as|called|named) {value=<command_name>}"
  - "{skip=<rank> <label> command}"

function:
  attack: "[fire|interior] attack|attacking|(stretch|stretching|pull|pulling|advance|advancing|take|taking) (a|an|the) !(second|backup|supply) [<word>] [<word>] <line>|suppression"
  backup: "backup [line|attack|<line>]|backing up|(pull|pulling|stretch|stretching|take|taking) [a|the] (second|backup) <line>|second line|back (them|<company>) up"
  search: "[primary|secondary] search [and rescue]|searching|primary|secondary"
  ventilation: "vent|venting|ventilation|ventilate|ventilating|(open|opening|cut|cutting) [up] the roof|flow path|(take|taking|have|has|got|to) the roof|set up (a|the) fan"
  water supply: "water supply|(lay|laying) (in|a [supply] line|from)|(catch|catching|grab|take|taking|get|hit|tag|secure) (a|the) <hydrant>|supply <company>"
  rit: "[backup] rit|on deck"
  safety: "safety [officer|chief]"
  exposure: "exposure|exposures"
  investigation: "investigation|investigations|investigating|investigate"
  staging: "staging [officer|manager|area manager]"
  rescue: "rescue [group]"
  extension: "extension|floor above"
  lobby: "lobby control|(take|have|has|are|is|assigned|be) [the] lobby"
  accountability: "accountability"
  overhaul: "overhaul|overhauling|salvage and overhaul"
  salvage: "salvage"
  utilities: "utilities|(secure|shut off|kill|control) the <utility>"
  rehab: "rehab"
  medical: "medical [group|branch]|triage|patient care|ems group"
  entry: "entry (group|coordinator)"
  forcible entry: "forcible entry|force (the|a) [<which>] door"
  extrication: "extrication"
  aerial: "aerial [operations|ops]|(ladder|laddering) the <building_word>|throw ladders"
  fdc: "fdc|standpipe|sprinkler connection"
  operations: "(are|is|be|take|assume|assigned) (operations|ops)"
supervisor:
  - "(report|reporting|assigned|assigning you|work|working|answer) (to|under|for|with) [the] {value=<division>|<post>|operations|ops|<company> !is}"
  - "under [the] {value=<division>|<post>}"
title:
  - "(are|is|be|as|assume|assuming|take|taking|have|has|establish|designated|making you|now) [now] [the] {value=<division>|<post>}"

incident_type:
  - >-
    [reported|possible|working] [residential|commercial|multi family|high rise|automatic|general]
    (structure|building|house|apartment|dwelling|residence|residential|commercial|kitchen|chimney|garage|vehicle|car|truck|brush|grass|
    field|dumpster|trash|rubbish|electrical|barn|basement|motor vehicle|woods|outside|stove|oven|dryer|warehouse) fire
  - "[residential|commercial|automatic|general] (fire|smoke|co|carbon monoxide|water flow|waterflow|sprinkler|medical) (alarm|alarms|detector) [activation|sounding] [(with|without|no) symptoms]"
  - "automatic alarm|alarm (activation|sounding)|carbon monoxide [(with|without|no) symptoms]"
  - "(motor vehicle (accident|crash|collision)|mva|mvc|(vehicle|car|auto|traffic|injury) (accident|crash|collision)|crash|accident|rollover) [with [possible] (injuries|injury|entrapment)]"
  - "(smoke|odor|gas) (investigation|in the (building|structure|area))|(odor|smell) of (smoke|gas)|[natural] gas (leak|odor)|(wires|lines) (down|arcing)|hazmat [incident|spill]|fuel spill"
  - "(water|trench|technical|confined space|elevator|ice|rope) rescue|active (shooter|threat)|shooting|stabbing|flooded basement|lift assist|explosion|building collapse"
  - "chest (pain|pains)|difficulty breathing|trouble breathing|cardiac arrest|medical (emergency|call|aid)|(sick|unconscious|unresponsive|injured) (person|male|female|party|patient)|overdose|seizure|seizures|stroke|fall victim|a fall"
response_mode:
  non-emergency: "non emergency|routine|cold|code 1|code 2|no lights [and|or] [no] [sirens|siren]|with [the flow of] traffic|on the quiet|priority 3"
  emergency: "emergency !(to property|traffic)|emergent|hot|code 3|lights and (sirens|siren)|priority 1"

building: ["<building>", "(of|have|got|with|is) (a|an) {value=<occupancy>} !(fire|alarm)"]
occupancy:
  high-rise: "high rise|highrise"
  residential: "(single|multi|<number>) family|residential|residence|dwelling|house|home|ranch|colonial|duplex|townhouse|rowhouse|apartment|apartments|bungalow"
  commercial: "commercial|warehouse|strip mall|taxpayer|school|church|restaurant|store|big box|office|hotel|motel|factory|industrial|nursing home|business"
conditions:
  - "nothing (showing|evident|visible|apparent|seen|found)"
  - "[<amount>] (smoke|fire|flames) [and [<amount>] (smoke|fire|flames)] [is|are] <showing> [([from|on|out of|out|at|in|through|of] [the|all] (<place>|eaves|<number> (rooms|windows|sides)|windows|front|sides))+]"
  - "<amount> (smoke|haze|fire|flames|heat|visibility) [and (smoke|fire|heat)] [conditions|condition] [(from|on|in|at|throughout) [the] <place>]"
  - "(fully|well|partially|heavily|half|<number> percent) (involved|engulfed)|working fire|room and contents"
  - "(fire|smoke) (in|on) [the] <place>|smoke condition"
showing:
  nothing: "nothing (showing|evident|visible|apparent|seen|from the (street|outside|exterior|front))|no (smoke|fire) [or (smoke|fire|flames)] (showing|evident|visible)|no visible (smoke|fire)"
  fire: "[smoke and] (fire|flames) [and smoke] [is|are] <showing>|heavy fire|(fully|well|heavily|partially) (involved|engulfed)|working [<word>] fire|smoke ... and (fire|flames)|fire (in|on) [the] <place>"
  smoke: "smoke [is] <showing>|(heavy|light|moderate|thick|black|gray|grey|brown|dark) smoke|smoke condition"
action:
  - >-
    (stretching|pulling|laying|advancing|attacking|making|taking|going (in|inside|interior|offensive|defensive)|investigating|checking|setting up|
    conducting|initiating|starting|beginning|doing|performing|deploying|protecting|searching|forcing|hitting|catching|operating|entering|has laid|laid) [~ !<rest_ends> <rest>]
  - "(will|going to) [be] {value=(stretch|pull|lay|make|take|investigate|check|attack|handle|out investigating) [~ !<rest_ends> <rest>]}"
  - "can handle|(offensive|defensive|transitional|investigative|investigation|rescue) (attack|mode|strategy|operations)"
  - "{skip=(taking|initiating|setting up) [<command_name>] command}"
can_conditions:
  - "(conditions|condition) [are|is] {value=<rest> [(, !<rest_ends> !<doing> <rest>)+]}"
  - "<amount> (smoke|fire|heat|visibility) [([and|with] (<amount> (smoke|fire|heat|visibility)|<at_place>))+]"
can_actions:
  - "(actions|action) [are|is] [we are] {value=<rest>}"
  - "<doing> [~ !<rest_ends> <rest>]"
can_needs:
  - "(needs|need|needing|request|requesting|could use) [are|is] [we need] {value=<rest>}"
  - "no needs|nothing needed"

name:
  - "<rank> ~ !<not_a_surname> <person>"
  - "(name|who) [is] {value=[<rank>] !<not_a_surname> <person>}"
  - "(this is|it is|i am) {value=!<not_a_surname> <name> [~ <name>]} (,|$|mayday|<stuck>|<fell>|<low_air>|from|on|with|of|<company>|i|we)"
  - "<company> [<position>] , {value=<name>} ,"
  - "mayday <company> [<position>] ~ {value=<name>} (i|we|<fell>|<stuck>|<task>|<place>|<low_air>)"
  - "mayday {value=<name>} [from|on|of|with] <company>"
  - "{value=<name>} (is|has) (<stuck>|<hurt>|down|missing|<fell>)"
assignment:
  - "(assignment|assigned) [is|was|to] [the] {value=<task> [and <task>]|<rest>}"
  - "(was|were|am|are|on|doing|conducting|performing|working) [on|doing|conducting] [a|the] {value=<task>}"
  - "[primary|secondary] search [and rescue]|fire attack|searching|ventilation|venting|overhaul|backup line|(advancing|stretching|pulling) (a|the) (<line>|ceiling)|on the (nozzle|line)"
  - ", {value=attack|backup|vent|salvage} ,"
air:
  - "<low_air>"
  - "[about|under|less than|down to] <number> (psi|pounds|percent) [[of] air] [left|remaining]"
  - "air [supply|level|pressure] [is|at|is at|is about|reads] {value=<number> [psi|pounds|percent|quarter|third|half]|good|okay|fine|full|low|half|[a] quarter|<number> quarters|green|yellow|red|(above|below|over|under) (half|<number>)}"
  - "[about|under|less than] (half|quarter|a quarter|a third|a half|<number> quarter|<number> quarters|full) [of] [a] (tank|bottle|cylinder|air)"
  - "(am|are) [both|all] (at|around|about|down to|under) {value=<number>} $"
  - "(a|1) (quarter|third|half) (left|remaining)|(red|yellow) (light|lights) on my (hud|mask)"
  - "(above|below|over|under|at) half [air|a (tank|bottle)]|in the (green|yellow|red)"
  - "(good|okay|plenty) (on|of) air|<number> minutes of air|<number> (on air|on my gauge|air)"
needs:
  - "(need|needs|needing|request|requesting|send [me|us]|(bring|throw|start) [me|us]|get (me|us) !out|get !(me|us|out|off|to|back|free|loose|up|down|through|the (door|window))|resources [needed] [are|is]) [i need|we need|need] {value=!(to (call|declare)) <rest> [(, (a|an|and) <rest>)+]}"
problem:
  - "<stuck> [(under|by|in|behind|from|beneath) [the|a|some|my|our] (debris|collapse|ceiling|wires|wire|wiring|beam|fire|rubble|crew|partner|line)]"
  - "<fell>|<no_way_out>|<hurt>|fell|fallen"
  - "[ceiling|roof|floor|wall|stairs|stair|partial|structural|building] (collapse|collapsed|came down|gave way|caved in)|flashover|flashed [over]"
  - "(<member>|man) [is] (down|missing)|missing|unaccounted for|lost (my|our|the) (<line>|crew|partner|mask|way|water)"
  - "(leg|arm|ankle|back|hip) is (broken|broke|pinned|stuck)|(broke|broken|hurt) [my] (leg|arm|ankle|back)|chest (pain|pains)"
  - "(scba|mask|regulator|facepiece|pack) [is|has] (failure|malfunction|failed|broken|leaking|cracked|malfunctioning)"
  - "[ran|run|running] (out of|low on) air|no air|[door] <held_up>|(roof|ceiling|floor) came in"
  - "(<name>|ceiling|roof|wall|beam|porch|something|debris) (fell|came down|collapsed) on [my|our] (me|us|him|her|<member>)"
  - "(ceiling|roof|floor|wall|[<room>] door|<name>) (came down|fell [in]|caved in|let go)|(stairs|floor) [are|is] burned (out|through)|through the (roof|floor)|low air"
  - "(stairs|floor|exit) (are|is) (gone|blocked)|lost (water|pressure)|off the <line>|do not know where (i am|we are)"

hazard:
  collapse: "collapse|collapsed|collapsing|sagging|spongy|soft|bowing|bulging|leaning|unstable|cracking|cracks|compromised|truss|trusses|weak"
  electrical: "wire|wires|(power|electrical|service) (line|lines|drop)|lines down|arcing|energized|solar"
  hole: "hole|holes|shaft|burned through|burnt through|(stairs|floor) (are|is) (gone|out)"
  gas: "propane|gas|cylinders|tanks|acetylene|oxygen"
  flashover: "flashover|backdraft|flash"
  explosive: "ammunition|ammo|explosives|fireworks|explosion|chemicals"
  hoarding: "hoarder|hoarding|collyer|colliers"
resource:
  engine: "engine|engines|pumper|pumpers"
  ladder: "truck|trucks|ladder|ladders|tower|aerial|quint"
  medic: "medic|medics|ambulance|ambulances|als|bls|ems"
  task force: "task force|strike team|mayday upgrade"
  rit: "rit"
  tanker: "tanker|tankers|tender|tenders"
  rescue: "squad|heavy rescue"
  chief: "battalion|chief"
  alarm: "(another|next|additional|extra|greater) alarm"
