# Written by training/hotel_names.py from the Schema-Guided Dialogue training set.
names:
  "1 addington street": {ja: "1 Addington Street", is: [LODGING, NAMED]}
  "1 columbia court": {ja: "1 Columbia Court", is: [LODGING, NAMED]}
  "1 hotel brooklyn bridge": {ja: "1 Hotel Brooklyn Bridge", is: [LODGING, NAMED]}
  "1 hotel central park": {ja: "1 Hotel Central Park", is: [LODGING, NAMED]}
  "11 howard": {ja: "11 Howard", is: [LODGING, NAMED]}
  "28 hotel sydney": {ja: "28 Hotel Sydney", is: [LODGING, NAMED]}
  "45 park lane": {ja: "45 Park Lane", is: [LODGING, NAMED]}
  "57 hotel": {ja: "57 Hotel", is: [LODGING, NAMED]}
  "abc hyde park hotel": {ja: "Abc Hyde Park Hotel", is: [LODGING, NAMED]}
  "abercorn house": {ja: "Abercorn House", is: [LODGING, NAMED]}
  "ac hotel": {ja: "Ac Hotel", is: [LODGING, NAMED]}
  "ac hotel by marriott beverly hills": {ja: "Ac Hotel By Marriott Beverly Hills", is: [LODGING, NAMED]}
  "ac hotel by marriott chicago downtown": {ja: "Ac Hotel By Marriott Chicago Downtown", is: [LODGING, NAMED]}
  "ac hotel by marriott paris porte maillot": {ja: "Ac Hotel By Marriott Paris Porte Maillot", is: [LODGING, NAMED]}
  "accommodation london bridge": {ja: "Accommodation London Bridge", is: [LODGING, NAMED]}
  "ace hotel chicago": {ja: "Ace Hotel Chicago", is: [LODGING, NAMED]}
  "ace hotel london": {ja: "Ace Hotel London", is: [LODGING, NAMED]}
  "ace hotel seattle": {ja: "Ace Hotel Seattle", is: [LODGING, NAMED]}
  "acme hotel company chicago": {ja: "Acme Hotel Company Chicago", is: [LODGING, NAMED]}
  "airtel plaza hotel": {ja: "Airtel Plaza Hotel", is: [LODGING, NAMED]}
  "aka university city": {ja: "Aka University City", is: [LODGING, NAMED]}
  "alila bangsar": {ja: "Alila Bangsar", is: [LODGING, NAMED]}
  "aloft atlanta downtown": {ja: "Aloft Atlanta Downtown", is: [LODGING, NAMED]}
  "aloft chicago downtown river north": {ja: "Aloft Chicago Downtown River North", is: [LODGING, NAMED]}
  "aloft kuala lumpur sentral": {ja: "Aloft Kuala Lumpur Sentral", is: [LODGING, NAMED]}
  "aloft kuala lumpur sentral hotel": {ja: "Aloft Kuala Lumpur Sentral Hotel", is: [LODGING, NAMED]}
  "aloft new delhi aerocity": {ja: "Aloft New Delhi Aerocity", is: [LODGING, NAMED]}
  "aloft philadelphia airport": {ja: "Aloft Philadelphia Airport", is: [LODGING, NAMED]}
  "aloft philadelphia downtown": {ja: "Aloft Philadelphia Downtown", is: [LODGING, NAMED]}
  "aloft phoenix airport": {ja: "Aloft Phoenix-Airport", is: [LODGING, NAMED]}
  "aloft portland airport": {ja: "Aloft Portland Airport", is: [LODGING, NAMED]}
  "aloft portland airport at cascade station": {ja: "Aloft Portland Airport At Cascade Station", is: [LODGING, NAMED]}
  "amastan paris": {ja: "Amastan Paris", is: [LODGING, NAMED]}
  "amsterdam hostel san francisco": {ja: "Amsterdam Hostel San Francisco", is: [LODGING, NAMED]}
  "anaheim desert inn": {ja: "Anaheim Desert Inn", is: [LODGING, NAMED]}
  "anaheim desert inn and suites": {ja: "Anaheim Desert Inn And Suites", is: [LODGING, NAMED]}
  "anaheim majestic garden hotel": {ja: "Anaheim Majestic Garden Hotel", is: [LODGING, NAMED]}
  "ancasa hotel & spa kuala lumpur": {ja: "Ancasa Hotel & Spa Kuala Lumpur", is: [LODGING, NAMED]}
  "andaz delhi a concept by hyatt": {ja: "Andaz Delhi - A Concept By Hyatt", is: [LODGING, NAMED]}
  "arc the": {ja: "Arc The", is: [LODGING, NAMED]}
  "argonaut hotel": {ja: "Argonaut Hotel", is: [LODGING, NAMED]}
  "arizona grand resort & spa": {ja: "Arizona Grand Resort & Spa", is: [LODGING, NAMED]}
  "atrium inn vancouver": {ja: "Atrium Inn Vancouver", is: [LODGING, NAMED]}
  "auberge vancouver hotel": {ja: "Auberge Vancouver Hotel", is: [LODGING, NAMED]}
  "azure hotel nairobi westlands": {ja: "Azure Hotel Nairobi Westlands", is: [LODGING, NAMED]}
  "bahia resort hotel": {ja: "Bahia Resort Hotel", is: [LODGING, NAMED]}
  "banana bungalow hollywood hostel": {ja: "Banana Bungalow - Hollywood Hostel", is: [LODGING, NAMED]}
  "beck 's motor lodge": {ja: "Beck'S Motor Lodge", is: [LODGING, NAMED]}
  "belltown inn": {ja: "Belltown Inn", is: [LODGING, NAMED]}
  "best western": {ja: "Best Western", is: [LODGING, NAMED]}
  "best western mission bay": {ja: "Best Western Mission Bay", is: [LODGING, NAMED]}
  "best western of long beach": {ja: "Best Western Of Long Beach", is: [LODGING, NAMED]}
  "best western plus bayside inn": {ja: "Best Western Plus Bayside Inn", is: [LODGING, NAMED]}
  "best western plus chateau granville hotel & suites & conference ctr": {ja: "Best Western Plus Chateau Granville Hotel & Suites & Conference Ctr", is: [LODGING, NAMED]}
  "best western plus dragon gate inn": {ja: "Best Western Plus Dragon Gate Inn", is: [LODGING, NAMED]}
  "best western plus las vegas west": {ja: "Best Western Plus Las Vegas West", is: [LODGING, NAMED]}
  "best western plus portland airport hotel & suites": {ja: "Best Western Plus Portland Airport Hotel & Suites", is: [LODGING, NAMED]}
  "best western plus sutter house": {ja: "Best Western Plus Sutter House", is: [LODGING, NAMED]}
  "best western plus toronto north york hotel & suites": {ja: "Best Western Plus Toronto North York Hotel & Suites", is: [LODGING, NAMED]}
  "best western premier toronto airport carlingview hotel": {ja: "Best Western Premier Toronto Airport Carlingview Hotel", is: [LODGING, NAMED]}
  "beverly hills marriott": {ja: "Beverly Hills Marriott", is: [LODGING, NAMED]}
  "budget suites": {ja: "Budget Suites", is: [LODGING, NAMED]}
  "cambria hotel washington": {ja: "Cambria Hotel Washington", is: [LODGING, NAMED]}
  "canopy by hilton portland pearl district": {ja: "Canopy By Hilton Portland Pearl District", is: [LODGING, NAMED]}
  "capitol hill hotel": {ja: "Capitol Hill Hotel", is: [LODGING, NAMED]}
  "catamaran resort hotel and spa": {ja: "Catamaran Resort Hotel And Spa", is: [LODGING, NAMED]}
  "country inn & suites by radisson": {ja: "Country Inn & Suites By Radisson", is: [LODGING, NAMED]}
  "courtyard by marriott sacramento midtown": {ja: "Courtyard By Marriott Sacramento Midtown", is: [LODGING, NAMED]}
  "doubletree by hilton hotel fresno convention center": {ja: "Doubletree By Hilton Hotel Fresno Convention Center", is: [LODGING, NAMED]}
  "la quinta inn by wyndham fresno yosemite": {ja: "La Quinta Inn By Wyndham Fresno Yosemite", is: [LODGING, NAMED]}
  "piccadilly inn airport": {ja: "Piccadilly Inn Airport", is: [LODGING, NAMED]}
