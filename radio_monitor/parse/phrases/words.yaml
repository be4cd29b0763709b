# Single words and fixed terms. This file is read before any phrase is looked for.

# Each term has one spelling, and phrases use only that one.
spellings:
  mayday: may day | maydays | may days | mayde | maday | maiday | mayady | mayda | m'aider | maydaymayday | maydaymaydaymayday
  rit: >-
    r i t | r i c | ric | rits | rics | rapid intervention team | rapid intervention crew | rapid intervention company |
    rapid intervention group | rapid intervention | rapid intervention unit | firefighter rescue team | rapid entry team | rapid assistance team | fast team | fast truck |
    fast company | fast unit | fast crew | fast engine | f a s t | r a t | rat team | rat crew | rat company |
    firefighter assist and search team | on deck rit | rit on deck
  irit: i rit | i r i t | iric | i ric | initial rit | initial ric | initial rapid intervention team | initial rapid intervention crew
  par: p a r | personnel accountability check | personnel accountability | pars | personnel accountability report | personal accountability report | personnel accountability reports
  roll call: rollcall | role call | roll calls
  firefighter: fire fighter | ff | fireman | firefigher
  firefighters: fire fighters | firemen | ffs
  lieutenant: lt | lieut
  captain: capt | cpt
  enroute: en route | in route | on route | an route | en root | in root | on root | enrt
  on scene: onscene | on seen | on the scene | at the scene | at scene | on site | onsite | on location | on sene
  fireground: fire ground | fire grounds
  backup: back up
  knockdown: knock down | nock down
  knocked: nocked
  walkaround: walk around
  "360": three sixty | 3 60 | three six zero | three hundred sixty | 3 sixty
  "1075": ten seventy five | 10 75 | ten 75
  "1084": ten eighty four | 10 84
  "1023": ten twenty three | 10 23
  "1097": ten ninety seven | 10 97
  "108": ten eight | 10 8
  copy: ten four | 10 4
  in service: inservice
  sizeup: size up
  standby: stand by
  hoseline: hose line | handline | hand line
  hoselines: hose lines | handlines | hand lines
  standpipe: stand pipe
  stairwell: stair well | stairway | staircase
  story: storey | stories | storeys | sty
  non emergency: nonemergency | non emergent | nonemergent
  hazmat: haz mat
  task force: taskforce
  shut off: shutoff
  move up: moveup
  nobody: no one | noone
  everyone: everybody | every one
  anyone: anybody
  someone: somebody
  captain is: captains
  lieutenant is: lieutenants
  rit team is: rit teams
  primary is: primarys
  command is: commands
  you: you all | ya
  okay: ok | o k | alright | all right
  it is: its
  through: thru
  until: till | til
  scba: s c b a | air pack | airpack | breathing apparatus
  psi: p s i
  ic: i c | incident commander
  fdc: f d c | fire department connection
  mabas: m a b a s | mavis | maybus | mabus
  vibralert: vibra alert | vibe alert
  alpha: alfa
  charlie: charley
  street: st
  avenue: ave
  road: rd
  boulevard: blvd
  apartment: apt
  building: bldg
  and a half: ½
  unaccounted: un accounted
  underway: under way
  all clear: allclear
  evacuate: evac
  cancelled: canceled
  cancelling: canceling
  collapse: colapse

# A unit's kind as it is written, and the other words for it.
kinds:
  Engine: [e, eng, en, engines]
  Ladder: [l, lad, ldr, ladder truck]
  Truck: [t, tk, trk, tr]
  Tower: [tl, tw, twr, tower ladder]
  Quint: [q]
  Aerial: []
  Platform: []
  Snorkel: []
  Pumper: []
  Wagon: []
  Squad: [sq, sqd]
  Rescue: [r, res, rs, heavy rescue, rescue squad]
  Medic: [m, med, paramedic]
  Ambulance: [a, amb, ambo]
  Battalion: [b, bc, bat, batt, bn, battalion chief]
  Chief: []
  Deputy: [dc, deputy chief]
  Division Chief: []
  Assistant Chief: []
  District: [district chief]
  Car: []
  Tanker: []
  Tender: [water tender]
  Brush: [br, brush truck]
  Hazmat: []
  Boat: []
  Marine: []
  Utility: []
  Safety: []
  EMS: []
  Company: []
  Unit: []
  Division: [div]
  Sector: []

# Long words that are mended when one letter is out, or when an unknown word sounds the same.
key_words: >-
  firefighter established establishing evacuate evacuation emergency primary secondary accounted defensive offensive
  utilities command terminated terminating transferred transferring assuming knockdown deployed disoriented
  unconscious unresponsive entangled collapse collapsed extinguished responding arriving basement structure building
  secured complete completed located removal progress conditions staging hydrant supply control personnel
  ventilation dispatch available

# Everyday words that no phrase uses, and that are neither a name nor a misspelt key word.
ordinary: >-
  about above again against ago ahead along already also always among anything appreciate around ask asked away bad
  because been behind being believe below beside best better between both bring came come comes coming comment
  commend completely contact could demand did does doing done during each else even ever everything far feel few
  guess had hear heard hello help her here hers him his hold how however hurry huh just keep kind know last later
  least less let like little locked long look lot made make many maybe mean mine more most much must myself near
  never next nothing now often oh only other over own patrol personal please pretty put quick quickly quite rather
  ready really repeat right said same say says see seem seen several she should since sir so some something soon
  sorry speaking starting stating still such sure talk tell than thank thanks their them then these thing things
  those though thought time today together told too took try turn uh um under upon us use used very wait want way well
  went what where which while who whole why wish without would yeah yes yet your defense offense secure located
  staying rotated relocated allocated removed

# Words of the grammar that are also the names of streets and people.
also_names: main park mill church school market high lake river hill young hall green white brown black king wood cook bell miller baker
