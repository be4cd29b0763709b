# Cues that stop a phrase from being plainly said. An event counts in a mood only if its `moods` lists it.
#
# How far a cue reaches:
#   next       the phrase that comes straight after it: "no [real] knockdown"
#   clause     the rest of its clause: "we do not have a water supply"
#   statement  also the statement that it introduces: "tell me when the primary is clear"
#   onward     the rest of its sentence: "if the roof goes, we are going defensive"
#   after      back to the phrase before it: "PAR is not complete"
#   sentence   its whole sentence
denied:
  next: "no|negative [on]|without|0|nothing on|lost|lack of|far from|nowhere near|no longer"
  clause:
    - "not|never|unable|neither|nor|nobody|none of|no longer"
    - "no (need|sign|signs|word|luck|report|reports|evidence|indication|reason)"
    - "negative on|(cancel|cancelling|disregard|scratch|belay|rescind|hold off [on]|forget) !that"
    - "(trouble|difficulty|problems|problem) (getting|finding|with|establishing)|failed to|too early"
  statement: "not (think|believe|sure|know|say|confirm|tell|verify|certain)|unable to (confirm|verify|say)|unknown|unconfirmed|doubt"
  after:
    - "(is|are|was|were|has|have) [still] not|not yet !(<topic>|under|knocked)"
    - "not [yet] (<done>|established|confirmed|secured|needed|required|necessary|possible|ready|given|started)"
    - "[is|was|has been] (incomplete|cancelled|rescinded|unconfirmed|unfounded|premature|delayed|lost $)"
asked:
  clause:
    - "(do|does|did) (you|i|we|they|anyone|someone|everyone)|does (<unit>|<job>|rit|the)|did (<unit>|the|rit)"
    - "(are|were) (you|we|they|there)|(is|was|has) (anyone|there|someone)|have you|^ have (we|they)"
    - "^ (is|was) (it|that|this|he|she|everyone|<unit>)"
    - "^ (is|are|was|were) [the|your|our|all] (fire|<primary>|<secondary>|search|water|<utility>|360|walkaround|loss|par|air|removal|<downed>|mayday|<crews>|<place>|<building_word>|<hydrant>|<line>|patient|box|channel|road|incident|extrication|evacuation|roll call|strategy)"
    - "^ (is|are|was|were) (the|your) !<role>"
    - "^ is [the|a|your] (rit|irit|command) [team] (established|in|out|inside|ready|set|deployed|released|terminated|transferred|still|on)"
    - "(has|have) [the|your|a|all] <topic> been|^ (has|can|could|will|would) <unit>"
    - "you [guys] (got|have|get|find|found|getting)|^ (any|anyone)|(should|shall) (we|i)"
    - "(status|update|word|progress|eta|luck) (of|on|with|for)"
  statement:
    - "(did|do) (i|we|you) (hear|say|copy|understand) [that|right|correctly] [(someone|you|<unit>) (say|report|call)]"
    - "what|how|why|^ (where|who|which)|(where|who) (is|are|has)"
    - "confirm|verify|advise|let (me|us|command) know|tell (me|us)|notify|(need|want) to know|find out|asking (if|whether)|wondering|checking (if|on|whether)"
  after: "yet|or not|(correct|right) !<word>|is that (correct|right)|status"
ordered:
  clause:
    - "<want>|get|let us|(have|has|got) to|must|ensure|try (to|and)|(can|could|will|would) you|go ahead and|please|work on"
    - "^ (hold|leave|start|begin|establish|secure|take|do|conduct|perform|complete|finish|check|set up|bring|keep|go|have (<unit>|someone|them|your|rit|the|all|everyone)|assign|find|locate)"
    - "you (will|are going to|are to|can)|(assigned|ordered|told) to|your (assignment|job) is|(goal|plan|objective|priority) is|call (me|us) back"
  statement: "make sure|see (if|that)|be sure"
  after: "[is|are] (needed|required|requested)|asap"
expected:
  clause:
    - "will|going to|about to|fixing to|should|shall|(plan|planning|intend|hope|hoping|expect|expecting) [to|on]"
    - "working (on|to|toward|towards)|(trying|attempting) [to|for]|in the process|(looking|searching) for|setting up"
    - "almost|nearly|close to|just about|getting close|<number> (minutes|minute) (from|away from|out from|until|to)"
  next: "getting|pending|partial|partially"
  after:
    - "in (about|a|a few|a couple [of]|<number>|about <number>|another <number>) (minute|minutes|second|seconds|moment)|in (about <number>|a few|<number> $)"
    - "shortly|soon|momentarily|to follow|[is] [still] (pending|in progress|underway|ongoing)|will (be|follow)|is (coming|next)"
supposed:
  clause:
    - "may|might|could|would|(prepare|preparing|prepared|ready|get ready|getting ready) (to|for)|(consider|considering|thinking about)"
    - "means|(waiting|wait|awaiting|standing by) [on|for|to]|chance of|risk of|in the event"
  statement: "if|when|whenever|once|until|unless|in case|whether|as soon as|before|after|suppose|hopefully"
conditional:
  onward: "^ (1 more|any more|another) [<word>+] and (we|i)|^ (if|unless|in case|when|once|as soon as) !(you (can|could|copy|would|get a|have a)|possible|able|ready|available|needed|not)"
  after: "once|as soon as"
guessed:
  next: "possible|potential|probable|reported|suspected"
  statement: "(assuming|assume|guess|guessing) (that|it is|the (<primary>|<secondary>|fire is|water supply is))|think|believe|maybe|probably|possibly|perhaps|(report|reports) of"
hearsay:
  statement: "(he|she|they|callers|alarm company|<outsider>) [is|are] (reports|reporting|report|states|stating|says|say|saying|said|told|advises|advising|claims)"
undone:
  after: "earlier"
  sentence: "but [we|it|i] [have|has|is] (lost it|(flared|flaring) (up|backup)|rekindled|taken off again|taking off again|put them to work)"
discussed:
  sentence:
    - "yesterday|tomorrow|last (week|night|shift|month|year|time)|next (week|shift|month)"
    - "training !(tower|center)|(a|the|our|mayday|rit|evacuation|par|fire) drill|drills|(a|radio|weekly|daily|monthly|tone) test|test of|class"
