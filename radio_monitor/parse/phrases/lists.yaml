# Named lists, which any phrase can use as <name>. docs/wording.md has the syntax.

# Small words
be: "is|are|am|was|were|(has|have) [both|all|now|already] been"
# With none of the words of `later`, this announces what is being done now.
will: "will|[is|are|am] going to"
later: "when|once|after|if|unless|until|as soon as|minute|minutes|hour|hours|in about|shortly|soon|later|eventually|in a (bit|few|while)"
us: "<company>|^ (we|i)"
aside: "(on|in|at|of|for|to|throughout) [the] (<place>|<building_word>|<address>)|(by|from|for) <company>|[in|up|down|back|out] here|at this time"
is: "[[<aside>+] <be>|has|have] [(confirmed|reported|reporting|declared|marked|showing|considered|safely|at this time|now|all|real|pretty|very|good and|already|fully|completely|currently|also|both)+]"
have: "has|have|got|has got|have got|do have|does have|now have|now has|had"
we: "we|i|they|(my|our|the) (crew|company|team)|crew|crews"
we_are: "[<we>] <is>"
the: "[the|a|an|our|my|your|their|this|that|his|her]"
a: "[a|an|the|1|our|another]"
now: "now|at this time|right now|at present"
done: "complete|wrapped up|completed|done|finished|accomplished|concluded"
copy: "copy|copies|copied|copying|roger|rogers|received|receives|acknowledge|acknowledges|acknowledged|acknowledging|understood|understand|understands"
filler: "okay|yeah|yes|hey|so|and|well|be advised|advised|affirmative|affirm|sir|please|also|again|now|attention|break|update|fyi"
finite: "is|are|am|was|were|has|have|had|got|will|would|do|does|did|can|need|needs|still|found|made|may|might|should"
want: >-
  need|needs|needing|want|wants|request|requests|requesting|require|requires|give (me|us)|get (me|us)|send [me|us]|roll (me|us)|
  would like|could use|(can|could) (i|we) (get|have)|let us (get|have|do)|let me (get|have)|(call|calling|ask|asking) for
rest: "<word> [(~ !<rest_ends> <word>)+]"
rest_ends: >-
  we|i|but|mayday|over $|<copy>|<company>|command|low on air|out of air|my|this is|air (is|<number>)|location|name|unit|assignment|
  conditions|actions|action|needs|need|resources|and (we|i)|<rank> <name>

# People
rank: "firefighter|captain|lieutenant|chief|sergeant|engineer|probationary firefighter|probie|officer|paramedic|driver"
person: "<name> [~ <name>]|<proper> !<number> [~ <proper> !<number>]"
not_a_surname: "command|mayday|rit|par|down|i|<side_name>|<unit>|<kind>|division|side|dispatch"
members: "members|member|personnel|firefighters|firefighter|guys|men|man|people|persons|person|crew members|bodies|souls|on board|aboard|total|strong|of us"
member: >-
  firefighter|firefighters|member|members|crew member|crew members|partner|nozzleman|probie|brother|(nozzle|roof|backup|irons|can) man|
  (my|our) (guy|guys|man|men|officer|captain|lieutenant|chief|crew|backup man|nozzle man|driver|people)|
  (1|2|3) of (my|our) (guys|men|people|firefighters|members|crew)|1 of (ours|mine|us)|(1|2) of the (truck|engine|squad|rescue|ladder|interior|roof) (guys|men|crew)|my <word> man|<rank> <name>|captain|lieutenant
downed: >-
  (down|downed|missing|trapped|lost|injured|mayday|fallen|distressed|unconscious) (firefighter|firefighters|member|members|crew|captain|lieutenant|officer)|
  firefighter|firefighters|member|(our|your) (guy|man)|<rank> <name>
civilian: >-
  victim|victims|occupant|occupants|resident|residents|civilian|civilians|patient|patients|people|person|persons|child|
  children|kid|kids|baby|woman|lady|male|female|driver|passenger|passengers|homeowner|owner|caller|family|tenant|tenants|
  worker|workers|employees|students|staff|customers|neighbor|neighbors|neighbours|subject|suspect|party|dog|cat|pet|
  pets|hiker|public|bystanders|guests|wife|husband|mother|father|son|daughter|elderly
outsider: >-
  police|pd|law enforcement|sheriff|trooper|troopers|(gas|power|electric|utility|water) (company|department)|red cross|
  investigator|fire marshal|coroner|keyholder|key holder|tow truck|wrecker|<civilian>
crews: "units|companies|crews|personnel|members|firefighters|hands|teams|divisions|sectors|groups|apparatus"
all_crews: "(all|any) [the|of the|our|my] [interior|operating|fireground|fire|working|inside|other|on scene|responding|incoming|remaining] <crews>|everyone|(interior|inside|roof) (crews|companies|units|teams)"

# Call signs
street_type: "street|road|avenue|boulevard|lane|drive|court|place|way|highway|parkway|pike|circle|terrace|trail|plaza|center|square|mall|route|turnpike"
label: "<name>|<proper> !<number>"
street: "[north|south|east|west|old|new] (<label> [~ <label>]|<ordinal>|main|state|water|front|center|spring|grand|(county|state|town) line|station|fire|garden|high|pool|quarry|bridge) ~ <street_type>"
command_name: "<street>|(county|state|town|city) line|!<not_a_name> <label> [~ <label>]|(route|highway|interstate) <number>"
not_a_name: "command|incident|unified|limited|dispatch|rit|par|mayday|i|<kind>|<side_name>|<rank>|mobile"
command: "[<command_name> ~] [incident|unified] (command|ic)"
dispatch: >-
  [fire|county|city|<name> county] (dispatch|dispatcher|communications|comms|control|central|ecc|firecom|fireboard|headquarters)|
  [<name>] county [fire]|fire alarm !(<word>)|radio !<word>|alarm !<word>|alarm room|main !<word>|<borough>
borough: "manhattan|brooklyn|bronx|queens|staten island"
everyone: "<all_crews> [[operating] (on|at|in) [the] (fireground|scene|<street>)|operating]"
desk: "<command>|<dispatch>"
rit: "rit [team|crew|group|company] [~ <number> !<measure>] [team|crew]|on deck (crew|company|team)"
rit_sign: "[<company> ~] <rit> [officer|leader] [~ <company>]"
position: "officer|driver|operator|engineer|chauffeur|nozzle|backup|irons|can|ov|ovm|roof|control|hydrant|portable|mobile|crew|alpha|bravo|charlie|delta|captain|lieutenant"
job: "[fire] attack|search|vent|ventilation|backup|interior|roof|rescue|safety|operations|ops|staging|accountability|investigations|rehab|lobby|water supply|medical|exposure|salvage|triage"
post: "(<job>|entry|extrication|fire|ems|basement|<side_name>) ~ (group|division|sector|branch|officer|coordinator) [supervisor]|safety chief|lobby control"
crew_sign: "<rit_sign>|<unit> [~ (<position>|<job>) !<not_a_position>]|<post>"
not_a_position: "side|is|of|collapse|collapsed|line|complete|completed|established|has been|secured|report|you|i|we|not|on|the|corner|down"
sign: "<crew_sign>|<desk>|<job> [team|crew]"
signs: "<sign> [([and] <crew_sign>)+]|<everyone>"
unanswered: "[still] (is|has|have|does|did|not|no|missing|unaccounted|outstanding|pending|to follow)"
companies: "<company> [([and] <company>)+]"

role: "rit|on deck|<command>|safety|<post>|<ordinal> (due|arriving|in)|attack|backup|2 out|irit|accountability"
on_arrival: "(when|once|as soon as|after) you (arrive|get (here|there|on scene|in)|are on scene|can)|(on|upon) [your] arrival"

# Numbers
measure: "<members>|<thing_measure>|in <number> out|out $|short|missing|accounted|inside|and <number> out"
thing_measure: >-
  story|and a half|1 2 story|minutes|minute|seconds|psi|pounds|percent|feet|foot|inch|inches|blocks|block|miles|mile|car|cars|
  vehicle|vehicles|patient|patients|victim|victims|occupants|line|lines|hoselines|room|rooms|alarm|family|floors|sides|windows|by|
  engines|trucks|gallons|lanes|lane|hours|<street>|<kind>|more|additional

# Places
side_name: "alpha|bravo|charlie|delta"
side_letter: "<side_name>|a|b|c|d|adam|baker|boy|david"
compass: "north|south|east|west|northeast|northwest|southeast|southwest"
side: >-
  (<side_letter>|<compass>|front|rear|back|left|right) ~ (side|wall|end)|side ~ (<side_letter>|<number>)|
  (<side_letter> [and] <side_letter>|<compass>|ab|bc|cd|ad|rear|back|front) ~ (corner|quadrant|side)|<side_name> [~ <side_name>]
floor: >-
  (<ordinal> [(and|or) <ordinal>]|top|ground|main|upper|lower|fire|bottom|number <number>) (floor|floors|level)|
  (floor|floors) ~ <number>|floor (above|below)|<division>|all floors|both floors
room: >-
  basement|cellar|attic|cockloft|roof|kitchen|bedroom|bedrooms|bathroom|hallway|hall|corridor|stairwell|stairs|steps|landing|
  garage|porch|balcony|(back|rear|front|the) deck|lobby|closet|crawl space|crawlspace|mezzanine|loading dock|dock|wing|cooler|freezer|<name> room|office|offices|warehouse|showroom|
  upstairs|downstairs|foyer|elevator|shaft|loft|den|pantry|aisle|storage area|stockroom|storeroom|subbasement|sub basement|
  (living|dining|laundry|utility|storage|boiler|family|back|front|mechanical|stock|break|furnace|server|locker|fire) room|
  (apartment|room|suite|exposure|stairwell|aisle) ~ (<number> [~ (b|c|d|e|f|g)]|<side_name>|b|c|d)|rear [apartment]|front apartment|(front|back|rear|side) yard|<side_name> exposure|(master|back|front|rear) bed
opening: "door|doors|doorway|window|windows|entrance|entry door|slider|bulkhead|bilco|walkout|exit|fire escape|hatch|scuttle|overhead|ladder"
which: "front|rear|back|side|main|master|<compass>|left|right|upper|lower|center|middle|<side_name>|interior|exterior|sliding|overhead|bay|patio|attached|same|nearest"
spot: >-
  <floor>|<side>|[<which>] <room>|(<which>|<room>|<side>|<floor>) ~ (door|doors|doorway|window|windows|entrance|slider|bulkhead|walkout|exit)|
  bulkhead|bilco [door|doors]|fire escape|(top|bottom|base|foot) of the (stairs|stairwell|steps)|
  (front|back|rear|middle) of the (<building_word>|store)
place_link: "[on|in|at|of|near|by|off|into|to|toward|towards|and|under|behind|next to] [the|a]"
place: "<spot> [(<place_link> (<spot>|door|window))+]"
at_place: "[(on|in|at|of|for|to|throughout|through|from) [the] [entire|whole]] (<place>|<building_word>)"
building_word: "building|structure|house|residence|dwelling|home|occupancy|apartment|store|warehouse|fire building|idlh|hazard zone|interior"
the_building: "<the> [entire|whole] <building_word>"
address: "[<number>+ [block [of]]|(<label>|<ordinal>|route <number>) and] <street> [(and|at) (<street>|<label>|<ordinal>)]|(<label>|<ordinal>) and (<label>|<ordinal>)|<number>+ [<compass>] <label> [~ <label>]|(route|highway|interstate|i|us) ~ <number> [northbound|southbound|eastbound|westbound]"

# Buildings
height: "(<number> [and a half|1 2]|single|multi|multiple) story|high rise|highrise|mid rise|split level"
construction: "wood frame|wood framed|frame|brick|masonry|block|concrete|metal|steel|ordinary|wood|lightweight|balloon frame|type <number>|cinder block|stucco|joist|construction"
occupancy: >-
  (single|multi|<number>) family|residential|residence|commercial|dwelling|house|home|ranch|farmhouse|victorian|cottage|cabin|rambler|tudor|split foyer|storefront|supermarket|shop|plant|mill|colonial|cape [cod]|bungalow|duplex|
  townhouse|townhome|row house|rowhouse|row home|rowhome|[garden] (apartment|apartments) [complex]|condo|warehouse|strip mall|taxpayer|
  school|church|restaurant|store|big box [store]|office|hotel|motel|factory|industrial|barn|mobile home|trailer|(single|double) wide|
  nursing home|hospital|mixed use|triple decker|<number> decker|brownstone|tenement|multiple dwelling|garage|shed|high rise|highrise|business
building_size: "small|medium|large|(small|medium|large|mid|good|average) (size|sized)|mega|big|vacant|occupied|abandoned|detached|private|<number> (by|x) <number>|middle of the row|end of row"
building: >-
  [<building_size>+] <height> [(<building_size>|<construction>|<occupancy>|building|structure)+]|
  (<building_size>|<construction>)+ (<occupancy>|building|structure) [(<occupancy>|building|structure)+]|
  (single|multi|<number>) family [<occupancy>|structure]|(commercial|residential|apartment|office|industrial) (building|structure|occupancy)|strip mall|(<number>|triple) decker|taxpayer|mobile home|double wide|(row|town) (house|home)

# Fire
fire: "fire|fires|flames|blaze|(bulk|body|seat) of [the] fire"
amount: "(heavy|light|moderate|thick|black|gray|grey|brown|white|dark|some|lots of|a lot of|lazy|turbulent|high|low|0|no|good|poor|limited|minimal|little|extreme|dense)+"
showing: "showing|evident|visible|apparent|seen|venting|issuing|pushing|blowing|coming|through the roof|out|from"
line: "line|lines|hoseline|hoselines|hose|crosslay|preconnect|attack line|deck gun|master stream|streams|stream"
hydrant: "hydrant|hydrants|plug"
water_source: "water supply|water source|supply line|supply|<hydrant>|draft|tanker shuttle|water shuttle|<number> inch|ldh|relay"
lasting: "good|positive|continuous|permanent|sustained|steady|solid"
utility: "utilities|utility|gas|power|electric|electrical|electricity|propane|meter|meters|main breaker|breakers"
utilities: "[all|both] [the] <utility> [([and] [the] (<utility>|water|service))+]"
primary: "primary [search|searches]|primaries|(first|initial) (search|sweep)"
secondary: "secondary [search|searches]|secondaries|(second|final) (search|sweep)"
searched: "came (up|back) all clear|did not (find|turn up|locate) (anyone|anything|any <civilian>)|over (nobody|nothing)|all clear|good $|no joy|no find|clean|(came|comes) (up|back) (with nothing|clean)|(found|turned up|shows|showed|revealed) (nothing|nobody|no (victims|occupants))|clear|cleared|negative|negatives|<done>|nothing found|nobody (found|inside|home)|no (victims|occupants|1)|empty|came (up|back) (negative|clear|empty)"
topic: >-
  fire|<primary>|<secondary>|search|searches|water supply|water|utilities|gas|power|rit|irit|par|360|walkaround|loss|command|
  mayday|firefighter|everyone|all <crews>|conditions|bleeding|patient|air|air supply|removal|knockdown|overhaul|hydrant|extrication|scene

# Trouble
# The milder words count only on their own, or with a fireground after them: not "stuck in traffic".
stuck: >-
  trapped|disoriented|entangled|pinned|wedged|<held_up> !(in|on|at|behind|by|with|here|there|up|for|from|the|a|my|our|<name>|around|water|power|pressure|you|him|her|them|that|it|contact)|
  (<held_up>|caught [up]) ~ (under|beneath|inside|(in|up|down|back) here|[up|down|back] (in|on|at|behind|by|from) [the|a|some|my|our|this] [<word>] (<place>|<building_word>|<snare>))
held_up: "lost|boxed in|wrapped up|snagged|jammed|tangled [up]|stuck|buried|cut off|separated|turned around|hung up"
snare: "debris|rubble|wire|wires|wiring|cable|cables|fire|smoke|collapse|ceiling|floor|beam|joist|joists|rafters|hole|something|room|crew|partner|company|officer|<line>|window|wall|duct|ductwork|rack|racks|shelving"
hurt: "injured|hurt|(burned|burnt) !(through|out|a|the)|burning up|unconscious|unresponsive|not breathing|electrocuted|shocked|overrun|bleeding (bad|badly)|having a (heart attack|seizure)|seizing|in (trouble|distress|cardiac arrest) !with|having chest (pain|pains)|passed out|collapsed"
down: "down !(the|to|there|here|at|by|for|with|a|<number>|on (air|manpower|<street>))|down (at|by) [the] <place>"
low_air: >-
  [running|getting|almost|nearly|about|very|critically] (low on|out of) air|(ran|run) out of air|low air [alarm|bell]|no air [left]|
  (air|bottle|cylinder) is [getting|running|almost|very|about|nearly|just about] (low|gone|out|empty)|(vibralert|bell|bells|low air alarm) [is|are] (going off|ringing|sounding|activated|going)
fell: "(was|were|got) (blown|thrown|knocked) (off|down|out)|(went|gone|dropped|broke|crashed) through [the|a] (floor|roof|stairs|hole|ceiling) !(hatch|scuttle|door|plan|access)|(fell|fallen) (through|into) [the|a] (floor|roof|stairs|hole|basement|ceiling|shaft|cellar|porch|deck)|(fell|fallen) (through|off|down|from|in)"
no_way_out: "(can not|could not|unable to) (get out !(of here|of the (car|truck|station|lot|driveway)|there|to)|get out of here !(for|until)|see (the|a) way out|find (my|our|the|a|an) (way [out]|exit|door|window|<line>|stairs|crew|partner)|move|breathe|get (free|loose|up !(to|there|on|the))|feel my (legs|leg|arms)|(get|make it) (back to|to) the (stairs|door|exit|<line>)|free (myself|ourselves)|exit|make it out)|no way out|(exit|egress|way out) is (blocked|cut off|gone)"
self: "i|we|i am|we are|were"

# Jobs
task: >-
  [fire|interior] attack|backup [line]|[primary|secondary] search [and rescue]|primary|secondary|vent|ventilation|ventilate|
  (vertical|horizontal|roof) (vent|ventilation)|water supply|[backup|second] rit|on deck|staging !(at|on|in)|safety [officer]|accountability|exposure|exposures|
  exposure protection|overhaul|salvage|utilities|rehab|lobby [control]|staging (officer|manager|area manager)|investigations|investigation|
  forcible entry|extension|triage|patient care|rescue|extrication|fdc|<post>
resource: >-
  engine|engines|pumper|pumpers|truck|trucks|ladder company|ladder companies|ladder truck|tower|aerial|quint|squad|heavy rescue|rescue $|medic|medics|
  ambulance|ambulances|als|bls|ems|tanker|tankers|tender|tenders|brush truck|task force|strike team|battalion|chief|
  company|companies|units|manpower|resources|mutual aid|hazmat [team]
alarm_level: "(<ordinal>|<number>) alarm|<number> 11 [alarm]"
doing: >-
  advancing|attacking|searching|pulling|stretching|opening|venting|cutting|checking|conducting|performing|making|working|
  overhauling|flowing|hitting|knocking|holding|moving|continuing|protecting|forcing|doing|extinguishing|finishing

# What comes after a unit's name, and so shows that "engine for" is Engine 4.
after_unit: ",|$|has|is|we|i|to|from|on scene|arrived|arriving|enroute|responding|staged|copies|<ordinal> (arriving|due)|you|par|will|mayday"

# An order that gives a company a job.
order: >-
  [go] (take|handle|hit|knock out|run|work|pick up|assume|start|begin|do|conduct|perform|get|get me|give me|establish|set up|set up for|set up as|secure|assist with|help with|go|
  standby as|cover|protect|check for|check|provide|finish) <the> [good] (<task>|roof|<division>|<floor>|<hydrant>|fan)|
  [go] (pull|stretch|take|advance|bring|lay|get|run|grab) <the> [second|backup|supply|<number> [and a half|inch]|inch and <number> (quarter|quarters)] <line>|
  [go] (search|vent|ventilate|open|open up|ladder|overhaul|check|cover|protect|attack|cut|force) [the] (<place>|<building_word>|fire|exposure)|
  report to <company>|(go|head|report|proceed|move|get) [up|down|over|around] (to|on) [the] (<place>|<post>|rehab|operations)|
  (backup|assist|relieve|supply|feed|help|join|team up with) <company>|give <company> a hand|(catch|grab|hit|tag|lay in from|lay from) <the> <hydrant>|lay in|throw ladders|
  (secure|shut off|kill|control) <utilities>

call_type: >-
  [residential|commercial|automatic|working] (structure|building|house|apartment|dwelling|residence|residential|commercial|kitchen|chimney|garage|
  vehicle|car|brush|grass|dumpster|trash|electrical|barn) fire|[residential|commercial|automatic] (fire|smoke|co|carbon monoxide|medical) (alarm|detector)|
  (structure|structural|commercial|residential|rescue|medical) (response|assignment)|automatic alarm|motor vehicle|mva|mvc|(vehicle|car|traffic) (accident|crash)|(smoke|odor) (investigation|in the|of)|gas (leak|odor)|wires down|
  (house|building) on fire|fire in (a|an|the)|(smoke|fire) (coming|showing) from|alarm activation|water flow|carbon monoxide|person (down|trapped)|(a|for) fall|
  (water|trench|technical|confined space|elevator) rescue|active shooter|chest (pain|pains)|(difficulty|trouble) breathing|cardiac arrest|
  medical (emergency|call|aid)|(sick|unconscious|unresponsive) (person|male|female)|overdose|seizure|lift assist|hazmat
