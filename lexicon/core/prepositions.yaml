# Default particles. A verb's or noun's own `particles` come before these, unless a rule is `firm`.
#
# `verb` and `noun`: the ending before such a head. `chained`: the ending before another modifier of the noun.
# `alone`: what comes before です when the head has already been said; `open`: the same when more follows;
# `lead`: said first in that case. `alone: "-"` has the head said again; <head> is the head's word.
# The first rule that holds wins, and later ones fill in what it leaves out.
# `rank` orders the phrases of the `sentence` strategy: low ones first, 5 if not given.
prepositions:
  from|leaving from|departing from|going from|flying from|traveling from|coming from|originating from|starting from:
    - {when: {is: RANGE}, verb: まで, noun: までの, chained: まで、, alone: まで, open: まで、, firm: yes}
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT, beside: to}, open: 発で、}
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT}, noun: 発の, chained: 発、, alone: 発, open: 発、}
    - {when: {is: WHEN}, firm: yes, rank: 3}
    - {when: {is: PLACE|WHEN}, open: から、}
    - {verb: から, noun: からの, chained: から, alone: から, rank: 6}
  out of:
    - {when: {is: plural, first: yes}, verb: のうち、, rank: 1}
    - {when: {head kind: ADJ, is: all|全員|PERSON}, verb: の中で, noun: の中で}
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 発の, chained: 発、, alone: 発, open: 発、}
    - {when: {is: NUMBER}, verb: のうち, noun: のうち}
    - {verb: から, noun: からの, alone: から}
  to|going to|flying to|traveling to|bound for:
    - {when: {is: PERSON, head role: obj, clause: write|send|give|lend|show|tell|sell|pay}, noun: に}
    - {when: {is: WHEN, beside: from}, verb: まで, noun: までの, alone: まで, firm: yes, rank: 3}
    - {when: {is: PLACE, beside: from|origin}, verb: まで, noun: までの, alone: まで, open: まで、}
    - {when: {is: PERSON, clause: write|send|give|lend|show|tell|sell|pay|give up|hand|offer}, alone: に}
    - {when: {is: PLACE, head: COST|TICKET|TRANSPORT|CITY|AIRPORT|distance}, noun: までの, alone: まで, open: まで、}
    - {when: {head: how far}, verb: まで, noun: まで, alone: まで}
    - {when: {is: PLACE}, alone: <word>, lead: 行き先は}
    - {verb: に, noun: への, alone: に対して, rank: 7}
  into|onto:
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 着の, alone: 着}
    - {verb: に, noun: への, alone: まで, rank: 7}
  toward|towards: {verb: の方へ, noun: への, alone: の方}
  in:
    - {when: {is: PLACE, head: MEASURE, head role: root, clause subject: it}, noun: は}  # "it is -5°C in Oslo"
    - {when: {head: have, clause object: this|it|these|that|one, is: size|larger size|bigger size|smaller size|color|black|white|red|blue}, verb: で, firm: yes}
    - {when: {is: DURATION, clause: ある, mood: question, head: "day|hour|minute|week|month|ある", modifier: a}, verb: に, noun: に, alone: で, firm: yes}
    - {when: {is: world|history, head role: root, head kind: N, predicate: no, clause: "!PLACE"}, noun: で}
    - {when: {clause: ある|いる, head role: nsubj|obj, head kind: N, head: "!FOOD|!AMENITY|!TICKET|!INFORMATION|!BOOKING|!option|!TRANSPORT|!LODGING|!ROOM|!COST|!STOP|!AIRPORT|!AIRLINE|!NUMBER|!one|!NAMED", is: "!WHEN|!AMOUNT"}, noun: に}
    - {when: {is: RELATIVE_DAY}, verb: "", firm: yes}
    - {when: {is: DURATION, clause: exceed}, verb: で, noun: で, alone: で, firm: yes}
    - {when: {is: DURATION, clause object: MEASURE|tablet|pill|capsule|dose, clause: "take|lose|gain|drink|give|use"}, verb: で, noun: で, alone: で, firm: yes}
    - {when: {is: DURATION}, verb: 後に, noun: 後の, alone: 後, firm: yes}
    - {when: {is: WHEN}, verb: に, firm: yes, rank: 3}
    - {when: {is: LANGUAGE|CABIN|TOOL}, verb: で, firm: yes}
    - {when: {head: ある|いる|住む|泊まる|滞在する|入れる|置く|入る|座る|残る|着く|見つかる, is: "!CITY|!AREA"}, verb: に}
    - {when: {head: ある|いる|住む|泊まる|滞在する|入れる|置く|入る|座る|残る|着く}, verb: に}
    - {when: {is: PLACE, head: LODGING|TRANSPORT|ROOM|BOOKING|INFORMATION|COST|PLACE|NAMED}, alone: <word>, lead: 場所は}
    - {verb: で, noun: の, alone: <word>, rank: 4}
  at:
    - {when: {is: WHEN}, verb: に, firm: yes, rank: 4}
    - {when: {is: PRICE|RATING|STARS}, verb: で, firm: yes}
    - {when: {clause: いる, head role: nsubj}, noun: に}
    - {when: {head: ある|いる|住む|泊まる|滞在する|座る|着く}, verb: に}
    - {when: {is: PLACE|NAMED, head: LODGING|TRANSPORT|ROOM|BOOKING|INFORMATION|COST|PLACE|NAMED}, alone: <word>, lead: 場所は}
    - {verb: で, noun: の, alone: <word>, rank: 4}
  "on":
    - {when: {is: social media|netflix|instagram|youtube|facebook|twitter|tiktok|spotify|zoom|amazon|website|app|laptop|computer, head: 見る|see|watch|find|buy|read|follow|meet|listen|talk|order|check|play|do}, verb: で, firm: yes}
    - {when: {is: beach|playground|shore|seashore|farm|campus|ice|lawn|grass, head: spend|play|walk|run|swim|work|sunbathe|meet|eat|relax|enjoy|skate|slip|dance|find}, verb: で, firm: yes}
    - {when: {is: subject|matter|topic|point|issue|question|problem, head: "!depend|!rely|!count|!base|!based|!decide|!agree|!spend|!focus|!concentrate|!work|!insist|!touch|!dwell", preposition: "on"}, verb: について, noun: についての, alone: について, firm: yes}
    - {when: {is: wall|door|board, head: notice|picture|poster|clock|map|sign|painting|calendar|note}, noun: の}
    - {when: {is: farm, head: spend|work|grow up|raise}, verb: で}
    - {when: {is: street|train|bus|beach, head: meet|run into|see|play|fall|happen|bump into}, verb: で}
    - {when: {is: DAY, next: at|before|after|around|by, beside: at CLOCK|before CLOCK|after CLOCK|around CLOCK|by CLOCK}, verb: の, firm: yes}
    - {when: {clause: ある|いる, head role: nsubj|obj, head kind: N, head: "!FOOD|!AMENITY|!TICKET|!INFORMATION|!BOOKING|!option|!TRANSPORT|!LODGING|!ROOM|!COST|!STOP|!AIRPORT|!AIRLINE|!NUMBER|!one|!NAMED", is: table|desk|bed|shelf|floor|roof|chair|hill}, noun: の上に}
    - {when: {clause: ある|いる, head role: nsubj|obj, head kind: N, head: "!FOOD|!AMENITY|!TICKET|!INFORMATION|!BOOKING|!option|!TRANSPORT|!LODGING|!ROOM|!COST|!STOP|!AIRPORT|!AIRLINE|!NUMBER|!one|!NAMED", is: "!WHEN|!AMOUNT|!TRANSPORT"}, noun: に}
    - {when: {is: RELATIVE_DAY}, verb: "", firm: yes}
    - {when: {is: DAY, beside: through|until|till}, verb: から, noun: からの, alone: から, open: から、, firm: yes}
    - {when: {is: PHONE|phone number|number}, verb: で}
    - {when: {is: WHEN}, verb: に, noun: の, alone: <word>, firm: yes, rank: 3}
    - {when: {is: AIRLINE|TRANSPORT|CABIN|TOOL|TRIP|CODE|NUMBER|phone|tv|television|radio|internet}, verb: で}
    - {when: {head: INFORMATION|book|opinion|lecture|report}, noun: についての, alone: について}
    - {when: {is: ADDRESS|NAMED}, verb: に, alone: <word>, lead: 場所は}
    - {when: {is: table|desk|bed|shelf|floor|roof|chair|hill}, verb: の上に, noun: の上の, alone: の上}
    - {verb: に, noun: の, alone: <word>, rank: 4}
  for:
    - {when: {is: DAY, head: cancel, clause object: BOOKING}, verb: の, alone: の分, firm: yes, rank: 3}
    - {when: {is: block|mile|kilometer|meter, number: any, head: go|go straight|walk|drive|continue|run|follow}, verb: "", firm: yes}
    - {when: {is: detail|details|more information, head: visit|see|call|contact|check|refer to|read}, verb: については, rank: 1}
    - {when: {head: praise|blame|scold|criticize|punish|admire|reward|forgive|respect, is: "!WHEN|!AMOUNT"}, verb: のことで}
    - {when: {head: candidate|qualified|adequate|suitable|fit, is: position|post|job}, verb: に, noun: の}
    - {when: {modifier: all, owner: his|her|their, is: wealth|success|effort|fault|riches|learning|fame|knowledge|talent, head: "!thank|!grateful|!thankful|!praise|!reward|!respect|!admire|!pay"}, verb: にもかかわらず、, firm: yes, rank: 1}
    - {when: {is: PERSON, head kind: ADJ, number: none}, verb: には, alone: にとって}
    - {when: {is: reason}, verb: で}
    - {when: {head: leave|start|depart|head, is: "PLACE|!CITY|!AIRPORT"}, verb: へ}
    - {when: {is: DURATION}, verb: "", noun: の, alone: <word>, firm: yes}
    - {when: {is: DAY, beside: to WHEN|through|until|till}, verb: から, noun: からの, alone: から, open: から、, firm: yes}
    - {when: {is: WHEN, head: book|reserve|make a reservation|予約する}, verb: で, noun: の, alone: <word>, firm: yes}
    - {when: {is: WHEN}, verb: に, noun: の, alone: <word>, firm: yes}
    - {when: {is: PRICE}, verb: で, noun: の, alone: <word>, firm: yes}
    - {when: {is: PERSON, number: any}, verb: で, noun: の, alone: <word>}
    - {when: {is: NUMBER}, verb: 名で, noun: 名の, alone: 名}
    - {when: {is: how many}, verb: で, noun: の, alone: <word>}
    - {when: {head: book|reserve|make a reservation, is: LODGING|ROOM|NAMED|FLIGHT|TICKET}, verb: を, alone: <word>}
    - {when: {is: AIRLINE|CABIN|FLIGHT|CITY|AIRPORT|TRIP_TYPE|LODGING|ROOM|TICKET|TRANSPORT|BOOKING|NAMED|CODE|it|this|that}, verb: について, noun: の, alone: <word>}
    - {when: {head: COST|ATTRIBUTE|INFORMATION}, noun: の, alone: <word>}
    - {when: {is: EVENT, head: BOOKING|LODGING|ROOM}, noun: の, alone: <word>}
    - {when: {is: MEAL|TRIP|birthday}, verb: に, noun: の}
    - {verb: のために, noun: のための, alone: のため}
  of:
    - {when: {is: plural, first: yes, number: any, head role: "root|nsubj"}, verb: のうち、, noun: のうち、, rank: 1}
    - {when: {is: NUMBER, modifier: the, head role: root, clause subject: PERSON}, verb: 人の中で, noun: 人の中で}
    - {when: {head: 杯|枚|1杯|1本|1枚|bottle}, noun: ""}
    - {when: {head kind: ADJ, is: NUMBER, clause subject: PERSON}, verb: 人の中で}
    - {when: {head kind: ADJ, is: NUMBER}, verb: つの中で}
    - {when: {head kind: ADJ, is: all}, verb: の中で}
    - {when: {head kind: ADJ, is: PERSON, head: kind|nice|foolish|stupid|careless|wise|rude|clever|good|silly|bold|brave|cruel|generous|selfish|polite|thoughtful|mean|smart|wrong}, verb: は}
    - {when: {head: all|both|全員, is: PERSON}, noun: ""}
    - {when: {head kind: ADJ, modifier: all}, verb: の中で}
    - {when: {head: proud|afraid|sure|aware}, verb: を}
    - {verb: について, noun: の, alone: <word>, rank: 8}
  with:
    - {when: {head: relation|relationship|friendship|contract|interview|conversation|treaty|trade|agreement|war|appointment|quarrel, is: REGION|PERSON|ORGANISATION|country}, verb: と, noun: との}
    - {when: {head: vary, is: "!PERSON"}, verb: に よって, firm: yes}
    - {when: {modifier: all, first: yes, is: wealth|fault|riches|learning|shortcoming|weakness}, verb: にもかかわらず、, firm: yes, rank: 1}
    - {when: {head kind: ADJ, is: "!PERSON"}, verb: に}
    - {when: {is: RATING|STARS|TRIP_TYPE|CABIN|AIRLINE|COST|PRICE|ATTRIBUTE}, verb: で, noun: の, alone: <word>}
    - {when: {is: LODGING|NAMED|EVENT, head: BOOKING|book|reserve}, verb: で, noun: の, alone: <word>}
    - {when: {is: STOP, number: any}, verb: で, noun: の, alone: <word>}
    - {when: {is: PERSON|ANIMAL|ORGANISATION|them}, verb: と, noun: と一緒の, alone: と一緒}
    - {when: {is: "MEAL|AMENITY|FOOD|!view|!bath"}, verb: 付きで, noun: 付きの, alone: 付き}
    - {when: {head: help|assist|do}, verb: について}
    - {when: {head: FLIGHT}, alone: の ある 便}
    - {when: {is: pencil|pen|knife|chalk|brush|hammer|scissors|chopstick|fork|spoon|stick|rope|ink}, verb: で, alone: を 使って}
    - {verb: で, noun: の ある, alone: の あるもの, rank: 4}
  without|with no: {verb: なしで, noun: なしの, alone: なし}
  by:
    - {when: {is: NUMBER, head: divide}, verb: で, firm: yes}
    - {when: {is: telegram|fax|airmail|letter|post|radio|cable}, verb: で, noun: での}
    - {when: {is: seaside|seashore|roadside|fireplace|pond|stream}, verb: で, noun: のそばの}
    - {when: {is: DURATION, head: senior|junior|old|young|miss|late|early|delay|extend|shorten}, verb: "", firm: yes}
    - {when: {passive: no, head: sit|stand|live, is: "!WHEN|!AMOUNT"}, verb: のそばに}
    - {when: {head: write|build|invent|discover|paint|design|found|compose|make, is: PERSON|NAMED}, verb: によって}
    - {when: {is: WHEN}, verb: までに, noun: までの, alone: まで, firm: yes, rank: 3}
    - {when: {is: AMOUNT|half}, verb: "", alone: <word>, firm: yes}
    - {when: {number: any, is: "!PERSON|!WHEN", head: rise|fall|drop|increase|decrease|grow|shrink|go up|go down|come down|reduce|raise|cut|lower|exceed}, verb: "", firm: yes}
    - {when: {is: TRANSPORT|TOOL|mail|email|phone|hand|way|means|route|method}, verb: で, noun: での, alone: を 使うもの}
    - {when: {is: window|sea|river|door|lake|beach|fire}, verb: のそばで, noun: のそばの, alone: のそば}
    - {when: {is: AIRLINE}, noun: の, alone: <word>}
    - {verb: に, noun: による}
  before|prior to|earlier than:
    - {when: {is: DURATION, number: any}, verb: 前に, noun: 前の, alone: 前, firm: yes}
    - {when: {is: WHEN}, verb: より前に, noun: より前の, alone: より前, firm: yes, rank: 4}
    - {verb: の前に, noun: の前の, alone: の前}
  after|later than:
    - {when: {is: CLOCK|DAY}, verb: 以降に, noun: 以降の, alone: 以降, firm: yes, rank: 4}
    - {when: {is: DURATION}, verb: 後に, noun: 後の, alone: 後}
    - {verb: の後で, noun: の後の, alone: の後}
  no later than|not later than|not after: {verb: までに, noun: までの, alone: まで}
  no earlier than|not earlier than|not before: {verb: 以降に, noun: 以降の, alone: 以降}
  until|till|til|up to|up until: {verb: まで, noun: までの, alone: まで, rank: 3}
  since|starting|starting on|beginning|as of: {verb: から, noun: からの, alone: から, rank: 3}
  during:
    - {when: {is: DAYPART}, verb: に, noun: の, alone: <word>}
    - {verb: の間に, noun: の間の, alone: の間, rank: 3}
  around|about:
    - {when: {preposition: about, head: anything|nothing|something}, noun: について}
    - {when: {preposition: about, head: concerned|worried|anxious|worry|uneasy}, verb: を}
    - {when: {is: WHEN}, verb: ごろに, noun: ごろの, alone: ごろ, firm: yes, rank: 3}
    - {when: {is: AMOUNT}, verb: くらい, noun: くらいの, alone: くらい, firm: yes}
    - {when: {preposition: around}, verb: の周辺で, noun: の周辺の, alone: の周辺}
    - {verb: について, noun: についての, alone: について}
  regarding|as regards|with respect to|in regard to|concerning|as for|pertaining to|with regard to: {verb: について, noun: についての, alone: について}
  between:
    - {when: {is: WHEN}, verb: の間に, firm: yes, rank: 3}
    - {verb: の間で, noun: の間の, alone: の間}
  among|amongst: {verb: の中で, noun: の中の, alone: の中}
  with a stop in|with a stopover in|with a stop at|with stopovers in|with a stop over in|with stops in|with stopover in:
    {verb: 経由で, noun: 経由の, alone: 経由}
  with a layover in|with layover in|with a connection in|connecting in|connecting through|connecting at:
    {verb: 乗り継ぎで, noun: 乗り継ぎの, alone: 乗り継ぎ}
  stopping in|stopping at|stopping over in|and a stopover in|and a stop in:
    {verb: 経由で, noun: 経由の, alone: 経由}
  via|by way of: {verb: 経由で, noun: 経由の, alone: 経由}
  through|thru:
    - {when: {is: work|hard work|effort|experience|practice|study|friend|interpreter|education}, verb: を 通じて, noun: を 通じた}
    - {when: {is: WHEN}, verb: まで, noun: までの, alone: まで}
    - {when: {is: CITY|AIRPORT}, verb: 経由で, noun: 経由の, alone: 経由}
    - {verb: を 通って, noun: を 通る}
  except|except for|but|other than|excluding|apart from|besides: {verb: 以外は, noun: 以外の, alone: 以外}
  including:
    - {when: {is: tax|taxes}, verb: 込みで, noun: 込みで, alone: 込み}
    - {verb: を 含めて, noun: を 含む, alone: を 含めて}
  instead of|rather than: {verb: ではなく, noun: ではなく, alone: の代わり}
  under|below:
    - {when: {is: NUMBER, head: PERSON}, noun: 歳未満の, alone: 歳未満}
    - {when: {clause: ある|いる, head role: nsubj|obj, head kind: N, head: "!FOOD|!AMENITY|!TICKET|!INFORMATION|!BOOKING|!option|!TRANSPORT|!LODGING|!ROOM|!COST|!STOP|!AIRPORT|!AIRLINE|!NUMBER|!one|!NAMED", is: "!AMOUNT|!name"}, noun: の下に}
    - {when: {is: AMOUNT}, verb: 未満で, noun: 未満の, alone: 未満}
    - {when: {is: name}, verb: で, noun: の, alone: <word>}
    - {verb: の下に, noun: の下の, alone: の下}
  over|above:
    - {when: {is: MEAL|coffee|tea|1杯}, verb: を とりながら}
    - {when: {head: fly|jump|climb}, verb: の上を}
    - {when: {is: AMOUNT}, verb: 以上, noun: 以上の, alone: 以上}
    - {when: {is: WHEN}, verb: の間に, noun: の, alone: の間}
    - {verb: の上に, noun: の上の, alone: の上}
  within:
    - {when: {is: AMOUNT|budget}, verb: 以内に, noun: 以内の, alone: 以内}
    - {verb: の中で, noun: 内の, alone: 内}
  in and around|in or around|in or near: {verb: の周辺で, noun: 周辺の, alone: の周辺}
  near|close to|nearby:
    - {when: {clause: ある|いる, head role: nsubj|obj, head kind: N, head: "!FOOD|!AMENITY|!TICKET|!INFORMATION|!BOOKING|!option|!TRANSPORT|!LODGING|!ROOM|!COST|!STOP|!AIRPORT|!AIRLINE|!NUMBER|!one|!NAMED"}, noun: の近くに}
    - {when: {head: ある|いる|住む|座る|立つ}, verb: の近くに}
    - {verb: の近くで, noun: の近くの, alone: の近く}
  next to|beside: {verb: の隣に, noun: の隣の, alone: の隣}
  in front of: {verb: の前で, noun: の前の, alone: の前}
  behind: {verb: の後ろに, noun: の後ろの, alone: の後ろ}
  inside: {verb: の中に, noun: の中の, alone: の中}
  outside|outside of: {verb: の外で, noun: の外の, alone: の外}
  across: {verb: を 横切って, noun: の向こうの, alone: の向こう}
  along: {verb: に 沿って, noun: 沿いの, alone: 沿い}
  beyond: {verb: を 超えて, noun: の向こうの}
  against: {verb: に 対して, noun: に 対する}
  off: {verb: から, noun: からの}
  up|down: {verb: を, noun: の, alone: の先}
  past:
    - {when: {is: CLOCK|NUMBER|midnight}, verb: 過ぎに, noun: 過ぎの, alone: 過ぎ}
    - {verb: を 通り過ぎて, noun: の先の, alone: の先}
  upon: {verb: に, noun: の}
  speaking of|talking of: {verb: と 言えば、, rank: 1}
  but for|if it were not for|if it had not been for|were it not for: {verb: が なければ、, rank: 1}
  in comparison with|in comparison to|by comparison with: {verb: と 比べると、, alone: と 比べて, rank: 1}
  in terms of|from the viewpoint of|from the standpoint of: {verb: の点から, noun: の点での, alone: の点から}
  in case of|in the event of: {verb: の際は, noun: の際の, alone: の際, rank: 1}
  in the case of: {verb: の場合は, noun: の場合の, alone: の場合, rank: 1}
  at the age of: {verb: 歳で, noun: 歳の, alone: 歳のとき, firm: yes, rank: 3}
  by means of: {verb: によって, noun: による, alone: によって}
  for lack of|for want of: {verb: が 足りなくて, alone: が 足りないため, rank: 2}
  regardless of: {verb: に かかわらず、, rank: 2}
  as to: {verb: について, noun: についての, alone: について}
  in addition to: {verb: に 加えて, alone: に 加えて, rank: 2}
  for the sake of: {verb: のために, noun: のための, alone: のため}
  compared with|compared to: {verb: と 比べて, alone: と 比べて, rank: 2}
  throughout|all over: {verb: 中で, noun: 中の, alone: 中}
  like|such as: {verb: のように, noun: のような, alone: のようなもの}
  unlike: {verb: と 違って, noun: と 違う}
  as:
    - {when: {is: WHEN|AMOUNT}, verb: に}
    - {when: {head: same|height|age|size|weight|length|color|opinion|school|class}, verb: と, noun: と}
    - {verb: として, noun: としての, alone: として}
  than: {verb: より, noun: より, rank: 4}
  per: {verb: あたり, noun: あたり, alone: あたり}
  because of|due to|owing to|on account of: {verb: のために, noun: による, alone: のため, rank: 2}
  thanks to: {verb: のおかげで, alone: のおかげ, rank: 2}
  based on|depending on: {verb: に 応じて, noun: に 応じた, alone: 次第}
  according to:
    - {verb: に 従って, firm: yes, when: {is: advice|instruction|rule|custom|plan|order|direction|wish|tradition|recipe|schedule, first: no}}
    - {verb: に 応じて, firm: yes, when: {is: ability|size|need|age|income|circumstance|season}}
    - {when: {is: instruction|plan|rule|schedule|order|law|custom|direction|wish, head: do|act|go|proceed|make|work|play|build|live|carry out|behave}, verb: に 従って, alone: に 従って}
    - {when: {is: size|age|ability|need|weight|height|income|season|color|circumstance|situation}, verb: に 応じて, alone: 次第}
    - {when: {is: amount|ability|size|need|age|weight|season|circumstance|income|level}, verb: に 応じて, noun: に 応じた}
    - {verb: によると、, rank: 1}
  despite|in spite of: {verb: にもかかわらず、, rank: 2}
  called|named|by the name of|known as: {verb: という, noun: という, alone: <word>, lead: 名前は}
  located at|located in|located on|situated at|situated in: {verb: にあり、, noun: に ある, alone: <word>, lead: 場所は}
  when it comes to: {verb: と なると、, rank: 1}
  ahead of:
    - {when: {is: PERSON|TRANSPORT}, verb: の前を, noun: の前方の, alone: の前}
    - {verb: より先に, noun: の先の, alone: より先}
  across the street from|across the road from: {verb: の向かいに, noun: の向かいの, alone: の向かい}
  from behind:
    - {verb: の後ろから, noun: の後ろからの, alone: の後ろから}
  from under:
    - {verb: の下から, noun: の下からの, alone: の下から}
  at the price of:
    - {when: {is: life|health|freedom|happiness}, verb: を 犠牲にして}
    - {verb: の値段で, noun: の値段の, alone: の値段}
  on the way to|on my way to|on our way to|on his way to|on her way to|on their way to|on your way to: {verb: へ 行く 途中で, noun: へ 行く 途中の, alone: へ 行く 途中}
  in the capacity of: {verb: の 資格で, noun: としての, alone: として}
  as far as: {when: {is: PLACE|NAMED}, verb: まで, noun: までの, alone: まで, firm: yes}
  from among: {verb: の中から, noun: の中からの, alone: の中から}
  due to lack of|due to a lack of|because of lack of|through lack of|from lack of: {verb: 不足で, noun: 不足による, alone: 不足の ため, rank: 2}
  all around: {when: {is: lake|pond|house|park|island|building|garden}, verb: の周りを, noun: の周りの}
  as is often the case with|as is usual with: {verb: には よく ある ことですが、, alone: には よく ある こと, rank: 1}
  inside of: {verb: の中に, noun: の中の, alone: の中}
  aside from: {verb: 以外は, noun: 以外の, alone: 以外}
  let alone: {verb: は 言うまでもなく, noun: は 言うまでもなく, alone: は 言うまでもないこと}
  for over: {verb: 以上, noun: 以上の, alone: 以上, firm: yes}
  with the approach of: {verb: が 近づくと, rank: 1}
  in the form of: {verb: の 形で, noun: の 形の, alone: の 形}
  around: {when: {is: table|fire|campfire|stove, head: sit|gather|stand}, verb: を 囲んで}
  to: {when: {head: assistant|secretary|key|answer|solution|heir|entrance|adviser|successor}, verb: の, noun: の}
  on the part of: {verb: の側に, noun: の側の, alone: の側}
  in return for: {verb: の お返しに, noun: の お返しの, alone: の お返し}
  as a tribute to: {verb: に 敬意を 表して, alone: に 敬意を 表して}
  far from: {when: {is: PLACE|NAMED|here|there|home}, verb: から 遠く, noun: から 遠い, alone: から 遠く}
  not far from: {verb: の近くに, noun: の近くの, alone: の近く}
  in search of: {verb: を 探して, noun: を 探す, alone: を 探して, firm: yes}
  at the news of: {verb: の 知らせに, alone: の 知らせに, firm: yes}
  out of reach of|out of the reach of|beyond the reach of: {verb: の 手の 届かない ところに, noun: の 手の 届かない, alone: の 手の 届かない ところ, firm: yes}
  within reach of|within the reach of: {verb: の 手の 届く ところに, noun: の 手の 届く, alone: の 手の 届く ところ, firm: yes}
  over: {when: {head: quarrel|argue|fight|dispute|argument|disagree|have a quarrel|have a fight|have an argument, is: "!WHEN|!AMOUNT|!PLACE"}, verb: のことで, noun: をめぐる, alone: のことで}
  like:
    - {when: {is: PRICE|DURATION, head: cost|take|pay|wait|spend}, verb: くらい, firm: yes}
    - {when: {is: this, head kind: N, head role: "!root"}, noun: のような}
  if not for: {verb: が なければ、, rank: 1}
  on the outskirts of: {verb: の 郊外に, noun: の 郊外の, alone: の 郊外, firm: yes}
  than that of|than those of: {verb: より, noun: より, alone: より, rank: 4}
  all but: {when: {is: NUMBER|one|PERSON}, verb: 以外は みんな, firm: yes}
  beyond the scope of: {verb: の 範囲外で, noun: の 範囲外の, alone: の 範囲外, firm: yes}
  in the care of: {verb: に 預けられて, noun: に 預けられた, alone: の 管理下}
  under the control of: {verb: の 支配下に, noun: の 支配下の, alone: の 支配下, firm: yes}
  toward the end of|towards the end of: {verb: の 終わりごろに, noun: の 終わりごろの, alone: の 終わりごろ, firm: yes}
  at the beginning of: {verb: の 初めに, noun: の 初めの, alone: の 初め, firm: yes}
  in advance of: {verb: より 先に, alone: より 先, firm: yes}
  as is usual with|as is often the case with: {verb: には よく ある ことだが、, firm: yes, rank: 1}
  through: {verb: を 通じて, when: {is: communication|experience|friend|book|education|internet|music|sport|reading|work|study|conversation|discussion|practice|exchange}}
  in the grip of: {verb: に とらわれて, alone: に とらわれた 状態, firm: yes}
  in the matter of: {verb: に 関しては, firm: yes, rank: 2}
  as part of: {verb: の 一環として, noun: の 一環としての, alone: の 一環, firm: yes, when: {is: crackdown|program|campaign|effort|plan|project|policy|training|study|education|research|strategy|reform}}
  at the head of: {verb: の 先頭に, noun: の 先頭の, alone: の 先頭, firm: yes, when: {is: runner|line|parade|procession|list|queue|class|column|army}}
  after the fashion of|in the manner of: {verb: 風に, firm: yes}
  in the month of: {verb: に, noun: の, alone: <word>, firm: yes, rank: 3}
  back in: {when: {is: YEAR|MONTH}, verb: に, noun: の, firm: yes, rank: 3}
  outside the scope of: {verb: の 範囲外で, noun: の 範囲外の, alone: の 範囲外, firm: yes}
  soon after|shortly after|right after|immediately after: {verb: の直後に, noun: の直後の, alone: の直後, rank: 3}
  unto: {verb: に, noun: への}
  notwithstanding: {verb: にもかかわらず、, rank: 2}

# The endings of subordinate clauses.
conjunctions:
  in proportion as: {verb: <in proportion>、, rank: 1}  # also "the more ..., the more ..."
  if|provided:
    - {when: {head: know|tell|ask|see|check|wonder|confirm|sure|教える|確認する, first: no}, verb: <asking>か, alone: "-"}
    - {when: {head: doubt|doubtful|uncertain|certain|clear|unclear|question|remember|care|matter|decide|inquire, first: no},
        verb: <asking>かどうか, alone: "-"}
    - {verb: <if>、, alone: <attributive>場合, rank: 1}
  whether|whether or not: {verb: <asking>かどうか}
  as if|as though: {verb: <asking>かのように, alone: <asking>かのよう}
  as long as|so long as: {verb: <attributive>限り、, alone: <attributive>限り, rank: 1}
  as far as: {verb: <attributive>限りでは、, alone: <attributive>限り, rank: 1}
  every time|each time: {verb: <present>たびに、, alone: <present>たび, rank: 1}
  by the time: {verb: <present>までに、, alone: <present>まで, rank: 1}
  in case: {verb: <nonpast>と いけないから、, alone: <attributive>場合の ため, rank: 1}
  with a view to|for the purpose of|with the intention of|with the aim of: {verb: <present>ために, noun: <present>ための, alone: <present>ため}
  for fear that|for fear of: {verb: <plain:negative>ように, alone: <plain:negative>ように}
  on condition that|on the condition that: {verb: <present>という 条件で, alone: <present>という 条件}
  the moment|the instant|the minute: {verb: <plain:past> とたんに、, rank: 1}
  lest: {verb: <plain:negative>ように}
  now that: {verb: <ので>、, alone: <plain>から, rank: 1}
  instead of: {verb: <present>代わりに, alone: <present>代わり}
  unless: {verb: <plain:negative>限り、, alone: <plain:negative>場合, rank: 1}
  since:
    - {when: {head: pass|elapse}, verb: <te:none>から, alone: <te:none>から, rank: 1}
    - {when: {head: DURATION}, verb: <te:none>から, noun: <te:none>から, alone: <te:none>から, rank: 1}
    - {verb: <ので>、, alone: <plain>から, rank: 1}
  because|as:
    - {when: {is: say|tell|know|like|please, obj: none, ccomp: none}, verb: <attributive>ように, alone: <attributive>とおり}
    - {when: {is: tell|instruct|expect|plan, passive: yes}, verb: <attributive>とおりに, alone: <attributive>とおり}
    - {verb: <ので>、, alone: <plain>から, rank: 1}
  when|whenever: {verb: <attributive>とき、, noun: <attributive>, alone: <attributive>とき, rank: 1}
  while:
    - {when: {kind: VING, is: read|listen|listen to|watch|eat|drink|sing|smoke}, verb: <stem>ながら, rank: 1}
    - {verb: <present>間、, alone: <present>間, rank: 1}
  before: {verb: <present>前に、, noun: <present>前の, alone: <present>前, rank: 1}
  after|once: {verb: <plain:past>後で、, noun: <plain:past>後の, alone: <plain:past>後, rank: 1}
  until|till: {verb: <present>まで, alone: <present>まで, rank: 1}
  as soon as: {verb: <if> すぐに、, rank: 1}
  although|though|even though: {verb: <finite>が、, rank: 1}
  even if: {verb: <te>も、, rank: 1}
  in order|so as: {verb: <present>ために, alone: <present>ため}
  so that|so: {verb: <present>ように, alone: <present>ため}
  than: {verb: <present>より}
  without: {verb: <without>, alone: <without>}
  by: {verb: <present>ことで}
  for:
    - {when: {role: acl}, verb: <present>}
    - {when: {head: sorry|apologize|申し訳ない}, verb: <te>, firm: yes}
    - {when: {role: csubj}, verb: <present>のは, rank: 2, firm: yes}
    - {when: {infinitive: yes, head: wait}, verb: <present>のを}
    - {when: {infinitive: yes, head kind: ADJ}, verb: <present>には}
    - {when: {infinitive: yes}, verb: <present>ように, noun: <present>}
    - {when: {nsubj: any, kind: "!VING", role: advcl}, verb: <ので>、, alone: <plain>から, rank: 1}
    - {when: {head: forgive|thank|regret|pardon|excuse}, verb: <attributive>ことを}
    - {verb: <attributive>ことで, noun: <present>ための}
  of|about|in|on|at|with|from|to|like:
    - {when: {head: careful}, verb: <present>ときは, firm: yes}
    - {when: {role: acl}, verb: <present>}
    - {when: {role: advcl, first: yes}, verb: <nonpast>と、, rank: 1}
    - {when: {head: look|seem|sound|feel}, verb: <attributive>ように}
    - {when: {head: good|bad|poor}, verb: <present>のが}
    - {when: {head: succeed|interested|used|accustomed|tired|object}, verb: <present>ことに}
    - {when: {head: prevent|keep|stop}, verb: <present>のを}
    - {verb: <present>ことを, noun: <present>}
  when it comes to: {verb: <present>と なると、, rank: 1}
  just in case: {verb: <nonpast>と いけないから、, alone: <attributive>場合の ため, rank: 1}
  so as not to|in order not to: {verb: <plain:negative>ように, alone: <plain:negative>ため}
  as:
    - {verb: <present>につれて、, rank: 1, when: {is: grow|grow old|grow older|get older|get old|go by|pass|go on|increase|go up|rise|approach|progress|grow up}}
    - {when: {is: get older|grow older|grow up|go by|go on|pass|grow|progress|increase|rise|get old|grow old|approach, past: no}, verb: <present>につれて、, alone: <present>につれて, rank: 1}
    - {when: {is: go on|go by|pass|grow older|get older|grow up|年を 取る|経つ|approach|increase|rise, obj: none}, verb: <present>につれて、, rank: 1}
    - {when: {is: walk|work|run|speak|drive|eat|read|talk, main verb: sing|whistle|hum|smile|talk|cry|laugh|think}, verb: <stem>ながら, rank: 1}
  once: {when: {past: no, kind: "!ADV"}, verb: <if>、, rank: 1}
  on condition that: {when: {past: no}, verb: <present>という 条件で}
  so far as: {verb: <attributive>限りでは、, alone: <attributive>限り, rank: 1}
  even when: {verb: <attributive>ときでも、, alone: <attributive>ときでも, rank: 1}
  provided that|providing that: {verb: <if>、, alone: <attributive>場合, rank: 1}
  far from: {when: {first: yes}, verb: <present>どころか、, rank: 1}
  soon after|shortly after|right after|immediately after: {verb: "<te:none> すぐに、", alone: "<te:none> すぐ", rank: 1}
  besides: {verb: <attributive>だけでなく、, alone: <attributive>だけではない, rank: 1}
  in addition to: {verb: <plain>し、, rank: 1}
  on the grounds that|on the ground that: {verb: <quoted>という 理由で, alone: <quoted>という 理由}
  whilst: {verb: <present>間、, alone: <present>間, rank: 1}
  whereas: {verb: <attributive>のに対して、, rank: 1}

# `noun` and `verb` end the earlier of two conjuncts. `lead` begins the later, if the earlier was said as final.
coordinators:
  and|&|plus|as well as:
    - {when: {predicate: yes, past: yes}, lead: そして、}
    - {when: {predicate: yes, mood: statement}, lead: また、}
    - {noun: と, verb: <te>、, lead: それと、}
  or:
    - {when: {predicate: yes, nsubj: you, aux: will, mood: statement}, lead: さもないと、}
    - {when: {negative: yes, predicate: no}, noun: や}
    - {when: {negated: yes, mood: request}, verb: <request>, lead: また、}
    - {when: {negated: yes, predicate: yes, mood: statement, role: root}, verb: <plain>し、, lead: また、}
    - {noun: か, verb: <asking>か、, lead: または、}
  nor: {noun: も, verb: <plain>し、, lead: また、}
  but|yet:
    - {when: {negated: yes, predicate: no}, noun: <te>, verb: <te>}
    - {when: {clause adverb: not only, predicate: no}, noun: だけでなく}
    - {when: {adverb: not only}, noun: だけでなく, verb: <attributive>だけでなく、, lead: さらに、}
    - {noun: ですが、, verb: <finite>が、, lead: でも、}
  so: {noun: で、, verb: <ので>、, lead: だから、}
  that: {noun: なので、, verb: <ので>、, lead: それで、}
  comma:
    - {when: {negated: yes, predicate: yes, mood: statement, aux: any}, verb: <plain>し、, lead: また、}
    - {when: {negated: yes, mood: request}, verb: <request>, lead: また、}
    - {noun: 、, verb: <te>、, lead: それと、}

# Phrases without a preposition, by their relation.
relations:
  root:  # a rule here ends a sentence that has no verb
    - {when: {addressed: yes, next: ","}, verb: 、}
    - {when: {announced: yes, mood: request, is: 予約する|チェックインする|チェックアウトする|book|reserve|make}, verb: <confirm>}
    - {when: {addressed: yes}, verb: 。}
    - {when: {followed: yes, kind: ADV, predicate: no, asks: no, negative: no, is: "!WHEN|!PLACE|!AMOUNT"}, verb: <word>}
    - {when: {modifier: なんて}, verb: <exclaim>}
    - {when: {nsubj: "こと|もの|!thing|!one|!ones", asks: yes, predicate: yes}, verb: <statement>}  # "What she said is true"
    - {when: {adverb: なんて}, verb: <exclaim>}
    - {when: {predicate: no, mood: question, kind: nouns, modifier: any other|other|another|more|any more|some other}, verb: <is there any>}
    - {when: {predicate: no, kind: nouns, modifier: what|which|what kind of, is: TRANSPORT|COST}, verb: <is there>}
    - {when: {predicate: no, mood: statement, negative: no, kind: nouns, is: TRANSPORT|COST|TICKET|INFORMATION|flight number, owner: none}, verb: <request>}
    - {verb: ""}
  nsubj:
    - {when: {predicate: yes, obj: what}, verb: <attributive>ことは, rank: 2}
    - {when: {predicate: yes, asks: yes}, verb: <asking>かは, rank: 2}
    - {when: {predicate: yes, infinitive: no, nsubj: any, kind: "!VING", head: cold|hot|dark|noisy|heavy|difficult|big|small|fast|late|tired|busy}, verb: <attributive>ほど, rank: 2}
    - {when: {predicate: yes, infinitive: yes, head: take|cost}, verb: <present>のに, rank: 2}
    - {when: {predicate: yes, past: yes}, verb: <attributive>のは, rank: 2}
    - {when: {is: こと|もの, head role: root}, verb: は, rank: 2}
    - {when: {predicate: yes}, verb: <present>のは}
    - {when: {asks: yes}, verb: が}
    - {when: {clause adverb: too|either, clause object: none|it|that|this, "first": yes, head kind: "!ADJ"}, verb: も}
    - {when: {is: NUMBER, there: yes}, verb: 件}
    - {when: {head role: acl|advcl|ccomp|csubj, clause: "!think"}, verb: が}
    - {when: {head role: xcomp|obj|obl|nsubj|nmod, head kind: VING}, verb: が}
    - {when: {there: yes, mood: statement, negative: no}, verb: が}
    - {when: {modifier: a|some, mood: statement, head kind: "!N|!ADJ", aux: "!can|!must|!should"}, verb: が}
    - {when: {is: something|someone|rain|snow}, verb: が}
    - {verb: は, rank: 2}
  obj:
    - {when: {asks: yes, head: be, aux: want to}, verb: に}
    - {when: {is: DURATION, head: "!spend|!need|!want|!have|!enjoy|!waste|!give|!save|!book|!reserve|!like|!prefer|!add|!require|!remember|!pass"}, verb: "", firm: yes}
    - {when: {clause adverb: too|also|as well, is: "!it|!that|!this|!PERSON"}, verb: も, firm: yes}
    - {when: {is: RELATIVE_DAY, head: leave|depart|arrive|return|fly|travel|go|check in|check out|start|get in|set in|move in|drop in|come by|come over}, verb: "", alone: <word>, firm: yes}
    - {when: {is: WHEN, head: leave|depart|arrive|return|fly|travel|go|check in|check out|start|get in|expire}, verb: に, alone: <word>, firm: yes}
    - {when: {is: DURATION|PRICE, head: stay|wait|cost|take|last|charge|pay}, verb: "", firm: yes}
    - {when: {is: TRIP_TYPE|nonstop, head: fly|travel}, verb: で, alone: <word>, firm: yes}
    - {when: {is: CABIN|TRIP_TYPE, head: go|leave|arrive}, verb: で, alone: <word>, firm: yes}
    - {when: {is: NUMBER, head: find|have|got|see, modifier: none}, verb: 件, firm: yes}
    - {when: {is: PLACE, head: 行く|来る|戻る|着く|飛ぶ|飛行機で 行く}, verb: に}
    - {verb: を, rank: 8}
  iobj: {verb: に, rank: 7}
  obl:
    - {when: {is: RANGE, head: open|close|closed|available|work|run}, verb: まで, rank: 3}
    - {when: {is: RELATIVE_DAY, head: AMOUNT, head role: root, clause subject: it}, noun: は}
    - {when: {is: RELATIVE_DAY|DURATION|AMOUNT}, verb: "", rank: 3}
    - {when: {is: WHEN}, verb: に, rank: 3}
    - {when: {is: CITY|AIRPORT, head: FLIGHT, origin: yes}, noun: 発の, chained: 発、, alone: 発, open: 発、}
    - {when: {is: CITY|AIRPORT, origin: yes}, verb: から, noun: からの, alone: から, open: から、}
    - {when: {is: PLACE|CABIN|TRIP_TYPE|AIRLINE}, verb: で}
    - {verb: "", noun: の, alone: <word>}
  advmod:
    - {when: {first: no, is: successfully|in particular|as well|instead|especially|particularly}, verb: <adverbial>, alone: "-"}
    - {when: {is: ORDINAL|second|third, head kind: ADJ, first: yes}, verb: <adverbial>}
    - {when: {is: here|there, head: walk|run|drive|swim|歩く, clause role: csubj|xcomp|advcl}, verb: まで, alone: まで}
    - {when: {is: だから、|では、|however|therefore|fortunately|unfortunately|actually|anyway|by the way|for example, first: yes}, verb: <adverbial>, rank: 0}
    - {when: {is: RELATIVE_DAY, asks: no}, verb: <adverbial>, noun: の, alone: <word>, rank: 3}
    - {when: {is: PLACE, head: bring|put|send|move|持ってくる|連れてくる|連れていく|ある|いる|住む|泊まる|滞在する|行く|来る|戻る|帰る|着く|到着する|置く|置いていく|座る|飛ぶ|飛行機で 行く|go|get|stay|travel|fly}, verb: に, noun: の, alone: <word>}
    - {when: {is: PLACE}, verb: で, noun: の, alone: <word>}
    - {when: {is: CLOCK|DATE|WEEKDAY|YEAR}, verb: に, noun: の, alone: <word>}
    - {when: {kind: pronouns|quantities|nouns}, verb: "", noun: の, alone: <word>}
    - {when: {first: yes}, verb: <adverbial>, noun: <adverbial>, rank: 6}
    - {verb: <adverbial>, noun: <attributive>, alone: <word>, rank: 9}
  amod:
    - {when: {is: ORDINAL|second|third, next: largest|biggest|highest|longest|tallest|best|most|oldest|youngest|smallest|cheapest|earliest|latest|fastest}, verb: <adverbial>, noun: <adverbial>}
    - {when: {first: no}, alone: <attributive>もの, open: <te>、}
    - {verb: <attributive>, rank: 10}
  det: {verb: <attributive>, rank: 9}
  nmod:poss: {verb: の, rank: 9}
  compound:
    - {when: {head: CODE|NUMBER}, verb: ""}
    - {when: {script: kanji|katakana, head script: kanji|katakana, kind: nouns, is: "!WHEN|!CABIN|!TRIP_TYPE|!FLIGHT|!LODGING|!ROOM|!PERSON|!PLACE|!MEAL", head: "!FLIGHT|!ATTRIBUTE|!COST", modifier: none}, verb: ""}
    - {verb: <attributive>, rank: 11}
  nummod: {verb: の, alone: <word>, rank: 10}
  appos:
    - {when: {negated: yes}, verb: <te>, alone: <word>}
    - {when: {is: REGION}, verb: の, alone: <word>の <head>}
    - {verb: の, alone: <word>}
  acl:
    - {when: {head: fact|news|rumor|idea|belief|opinion|conclusion|evidence|theory|impression, infinitive: no, nsubj: any, is: "!hear|!tell|!have|!give|!bring|!get|!know|!find|!suggest|!propose|!reach|!express|!deny|!face|!accept|!ignore|!read|!learn|!discover|!mention|!want|!need|!like|!share|!hold|!draw|!make|!present|!show"}, verb: <plain>という, alone: <plain>というもの}
    - {when: {infinitive: yes, head: PLACE}, verb: <present>, alone: <present>ところ}
    - {when: {infinitive: yes}, verb: <present>}
    - {when: {head: NAMED|BOOKING|ADDRESS}, alone: <word>}
    - {when: {is: check in|check out|stay}, alone: <word>}
    - {when: {head: FLIGHT}, alone: <attributive> 便}
    - {when: {head: PERSON}, alone: <attributive> 人}
    - {when: {head: PLACE}, alone: <attributive>ところ}
    - {verb: <attributive>, alone: <attributive>もの, open: <te>、, rank: 4}
  advcl:
    - {when: {kind: VING, first: no, head: good at|bad at|poor at|fond of|incapable of}, verb: <present>のが, alone: "-"}
    - {when: {kind: VING, first: no, head: tired of|sick of|weary of|adept at|skilled at|skilled in|bent on|intent on|committed to|dedicated to|devoted to|engrossed in|absorbed in|accustomed to|opposed to|keen on|get used to|get tired of|get sick of|grow tired of|object to|approve of|disapprove of|concentrate on|focus on|consist in|lie in|engage in|indulge in|resort to|result in|contribute to|excel at|devote myself to|take part in|work on|decide on|persist in}, verb: <present>ことに, alone: "-"}
    - {when: {kind: VING, first: no, head: conscious of|in charge of|averse to|take pride in|take pleasure in|take delight in|delight in|confess to|own up to|repent of|boast of|boast about|brag about|care about|dream about|worry about|abstain from|believe in|count on|specialize in|think nothing of|cut down on}, verb: <present>ことを, alone: "-"}
    - {when: {inverted: yes, first: yes, asks: no}, verb: <if>、, rank: 1}  # "had he known"
    - {when: {adverb: whenever}, verb: <present>ときは いつでも, rank: 1}
    - {when: {adverb: wherever|no matter how|どんなに|no matter}, verb: <te>も、, rank: 1}
    - {when: {nsubj: whatever|whoever|whichever}, verb: <te>も、, rank: 1}
    - {when: {obj: whatever|whoever|whichever}, verb: <te>も、, rank: 1}
    - {when: {adverb: when}, verb: <attributive>とき、, alone: <attributive>とき, rank: 1}
    - {when: {adverb: where}, verb: <attributive>ところで, alone: <attributive>ところ, rank: 1}
    - {when: {infinitive: yes, head: go|come, is: "!get|!fly|!travel|!arrive"}, verb: <stem>に, alone: <present>ため, rank: 8}
    - {when: {infinitive: yes, head: glad|happy|sorry|surprised|sad|pleased|shocked|disappointed|delighted|excited|embarrassed|annoyed|upset|proud|honored}, verb: <te>, alone: <present>こと}
    - {when: {infinitive: yes, head kind: ADJ}, verb: <present>のに, alone: <present>ため}
    - {when: {infinitive: yes, head: take|かかる}, verb: <present>のに, alone: <present>ため}
    - {when: {infinitive: yes}, verb: <present>ために, alone: <present>ため}
    - {verb: <te>、, alone: <word>, rank: 1}
  ccomp:
    - {when: {mood: invite}, verb: <volitional>と, rank: 8, firm: yes}
    - {when: {obj: what, asks: no}, verb: <attributive>ことを}
    - {when: {obj: what, is: say|tell, infinitive: no}, verb: <attributive>ことを}
    - {when: {asks: yes, infinitive: yes}, verb: <if> いいか}
    - {when: {head: sorry|glad|happy|surprised|sad|pleased}, verb: <te>}
    - {when: {asks: yes}, verb: <asking>か}
    - {when: {head: know|confirm|forget|remember|show|prove|mean|note|see}, verb: <attributive>ことを}
    - {verb: <quoted>と, rank: 8}
  xcomp:
    - {when: {asks: yes, infinitive: yes}, verb: <if> いいか}
    - {when: {infinitive: yes, head: take|かかる}, verb: <present>のに, alone: <present>ため}
    - {when: {infinitive: yes, head: go|come, is: "!get|!fly|!travel|!arrive|!be|!know|!like|!love|!understand"}, verb: <stem>に, alone: <present>ため}
    - {when: {infinitive: yes, head: come}, verb: <present>ように}
    - {when: {predicate: yes, head: surprised|sad|pleased|shocked|disappointed|delighted|lucky|excited|embarrassed|annoyed|upset|proud|honored}, verb: <te>}
    - {when: {predicate: yes, head kind: ADJ}, verb: <present>のが}
    - {when: {asks: yes}, verb: <asking>か}
    - {when: {predicate: no, kind: ADJ}, verb: <adverbial>}
    - {when: {predicate: no}, verb: に}
    - {when: {head: fly|travel|leave|stay|go|come|die|walk|run|arrive|return|wake up|fall asleep, kind: VING}, verb: <te>、, alone: <word>}
    - {when: {head: go|come}, verb: <present>ために, alone: <present>ため}
    - {when: {infinitive: yes, head: do|work|run|walk|study|stand up|get up|hurry|save|stay|sit|turn|call|pay}, verb: <present>ために, alone: <present>ため}
    - {when: {infinitive: no, passive: no}, verb: <present>のを}
    - {verb: <present>ことを, rank: 8}
