# Words that are read but never shown: English and German, and the most common in other languages.
# Case and accents do not matter in a heading. A list is split at semicolons.

# Words inside a unit, by the symbol that they stand for.
unit_words:
  N: newton; newtons
  Nm: newtonmeter; newtonmeters; newtonmetre; newtonmetres
  m: meter; meters; metre; metres
  cm: centimeter; centimeters; centimetre; centimetres; zentimeter
  mm: millimeter; millimeters; millimetre; millimetres; мм
  µm: um; micron; microns; micrometer; micrometre; mikrometer
  in: inch; inches; zoll; ins
  ft: foot; feet
  lb: lbs; lbm; pound; pounds
  lbft: lbsft; poundfeet; poundfoot; ftlbs; footpound; footpounds
  lbin: lbsin; inlbs; inchpound; inchpounds
  oz: ounce; ounces
  f: force
  kg: kgs; kilogram; kilograms; kilogramm; kilo
  kgf: kp; kilopond
  kgfm: kpm; mkp
  kgfcm: kpcm
  g: gram; grams; gramm
  t: tonne; tonnes; tonnen
  W: watt; watts
  kW: kilowatt; kilowatts; квт
  hp: horsepower; bhp
  PS: cv; ch; pk; pferdestärken
  s: sec; secs; second; seconds; sek; sekunde; sekunden
  min: mins; minute; minutes; minuten; мин
  h: hr; hour; hours; std; stunde
  /: per; pro; je
  rev: revs; revolutions; umdrehungen; umdr; tr; giri; ot; obr; об
  rpm: rpms
  °: deg; degs; degree; degrees; grad; gradi; grados; degrés
  C: celsius; centigrade
  F: fahrenheit
  K: kelvin
  Hz: hertz
  "%": percent; prozent
  "2": squared

# What stands in a cell in place of a figure, or beside it.
marks:
  empty: "-; --; ---; –; —; −; /; ./.; n/a; n.a.; n.a; na; n. a.; not applicable; k.a.; k. a.; entfällt; keine angabe"
  pending: "tbd; t.b.d.; t.b.d; tbc; t.b.c.; tba; ?; ??; ???; unknown; open; pending; offen; unbekannt; folgt; noch offen"
  about: "~; ≈; ca.; ca; circa; approx.; approx; appr.; approximately; about; around; etwa; rund; ungefähr"
  at_most: "<=; <; ≤; max.; max; maximum; maximal; up to; bis zu; bis"
  to: "...; ..; …; -; –; —; ~; ÷; to; bis"
  diameter: "Ø; ⌀; ∅; φ; ϕ; dia.; dia; diam.; d=; d =; d"
  pieces: "x; ×; pc; pcs; pce; piece; pieces; ea; each; off; no; nos; unit; units; set; sets; st; stk; stck; stück; satz; pz; szt; шт; шт.; cun; bun; kme; me"
  explosive: "zone; ii; ex; eex; atex; cat; kat"  # the start of an ATEX marking
  unit_systems: "imperial; us; english; uscs; ips"
  metric: "metric; si; metrisch"
  times: "x; ×; times; fach; fache; faches"
  nominal: "tn; mn; rated; nominal; rated torque; nominal torque; nenn; nennmoment; flt"
  no_gear: "none; no; direct; direct drive; keine; ohne; direkt"
  vertical: "vertical; yes; ja; vert.; lifting; vertikal; senkrecht"
  horizontal: "horizontal; no; nein; horiz.; level; waagerecht; waagrecht"
  none: "-; --; ---; –; —; −"  # under a quantity
  "yes": "sì; si; sí; oui; tak; ano; sim; да; ✓; ✔"  # besides those in wording/*/duty.yaml
  "no": "non; nie; ne; nee; não; нет"
  severe: "severe; harsh; extreme"
  months: "jan; gen; ene; feb; mar; mär; mrz; apr; may; mai; jun; jul; aug; sep; oct; okt; nov; dec; dez"
  packs: "pair; pairs; paar; dozen; pack; packs; box; boxes; vpe; packung; karton"
  according: "acc.; acc; according; as; per; to; from; on; laut; lt.; nach; gemäß; gem.; aus"
  subtotal: "subtotal; zwischensumme"
  keyed: "keyed; with key; with a key; with keyway; with a keyway; keyway; mit Nut; mit Passfeder"
  shaft_key: "key; keys; key size; nut; keil"
  for: "for; fits; suits; replaces; instead of; für; ersetzt; statt; per; pour; para; voor; dla"
  withdrawn: >-
    cancelled; canceled; deleted; void; withdrawn; do not order; not required anymore; no longer required; storniert; storno;
    gestrichen; gelöscht; entfallen; nicht bestellen; annulé; annulée; annullato; annullata; anulado; cancelado; geannuleerd; vervallen
  spares: "spare; spares; extra; reserve; ersatz; zusätzlich; rechange; ricambio; scorta; repuesto"
  single: "one; eine; einen; une; una"
  drives: "drive; drives; antrieb; antriebe"
  # In a sentence that orders something.
  count_labels: "qty; qnty; quantity; menge; anzahl; stückzahl; qté; quantité; q.tà; qtà; quantità; cantidad; cant; aantal"
  count_units: "pc; pcs; pce; piece; pieces; off; ea; nos; unit; units; set; sets; stk; stck; stück; satz; pz; pezzi; pièces; piezas; uds; unidades; stuks; szt"
  counted_parts: "couplings; hubs; spiders; sleeves; bushes; kupplungen; naben; zahnkränze; accouplements; giunti; acoplamientos"
  requests: >-
    need; needs; require; requires; order; quote; quotation; offer; price; prices; send; supply; want; like; buy; request; enquiry;
    inquiry; rfq; benötigen; benötige; brauchen; brauche; bestellen; bieten; liefern; angebot; anfrage; preis; besoin; faut; offre; devis;
    prix; servono; offerta; prezzo; necesitamos; oferta; precio
  request_fillers: >-
    we; i; you; us; me; would; could; can; please; kindly; also; and; plus; to; a; the; for; of; on; another; further; more; new; type;
    wir; ich; sie; uns; mir; bitte; noch; auch; und; außerdem; weitere; ein; für; über; von; vom; typ; an; nous; il; avons; de; pour;
    ci; per; para
  item_labels: "pos; position; item; line"
  contact_labels: "tel; phone; telephone; telefon; tél; fax; mobile; mobil; mob; cell; sent; date; datum; gesendet; from; von; to; cc; subject; betreff; objet; oggetto; asunto; e-mail; email; vat"

# Heavy machines in the languages that text/wording lacks. In free text, they only raise a question.
foreign_machines:
  crusher: concasseur; frantoio; frantumatore; trituradora; chancadora
  mill: broyeur; mulino; molino
  press: pressa; prensa

# Quantities in words. `one` is left out, since it is more often a pronoun.
number_words:
  "2": two; zwei; deux
  "3": three; drei; trois
  "4": four; vier; quatre; quattro; cuatro
  "5": five; fünf; cinq; cinque; cinco
  "6": six; sechs; seis
  "7": seven; sieben
  "8": eight; acht; huit; ocho
  "9": nine; neun
  "10": ten; zehn; dix; dieci; diez
  "12": twelve; zwölf
  "20": twenty; zwanzig
  "0": dozen; dutzend; hundred; hundert; pair; paar; several; mehrere # a number that is never read as a quantity

# In free text, the start of a word that speaks of a key.
remarks:
  atex: atex; ex zone; ex-zone; ex-bereich; ex-schutz; explosion proof; explosion-proof; explosion protect; explosionsgesch; explosionsschutz; explosive atmos; hazardous area; ex-proof; ex proof; flameproof; iecex; antidéflagrant; antideflagrant; ex ii; ii 2g; ii 2d; ii 3g; ii 3d
  reversing: reversing; reversal; bidirectional; bi-directional; both directions; cw/ccw; reversier; drehrichtungswechsel; beide drehrichtungen; rechts-/linkslauf; inversion de sens; inversione di marcia; inversión de giro
  keyway: keyway; keyed; with key; passfeder; mit nut; din 6885; din6885; clavet; chiavett; chaveta; chavetero; spiebaan
  shock: heavy shock; strong shock; severe shock; high shock; shock load; heavy impact; starke stöße; starken stöße; schwere stöße; stoßbelastung; stoßartig; chocs importants; forts chocs; urti forti; forti urti; choques fuertes
  motor_type: dol; direct on line; direct-on-line; across the line; direktanlauf; direktstart; démarrage direct; avviamento diretto; arranque directo
  prime_mover: diesel driven; diesel-driven; diesel drive; diesel motor; cylinder diesel; engine driven; engine-driven; moteur diesel; motore diesel; motor diesel; motor diésel; dieselantrieb; diesel engine; petrol engine; gas engine; gasoline engine; combustion engine; dieselmotor; benzinmotor; verbrennungsmotor
  service_factor: service factor; safety factor; betriebsfaktor; sicherheitsfaktor
  starts_per_hour: starts/h; starts/hr; starts/hour; starts per hour; starts pro stunde; starts an hour; cycles/h; anläufe pro stunde; schaltungen pro stunde; démarrages/h; avviamenti/h; avviamenti/ora; démarrages par heure; arranques por hora; arranques/h; anläufe/h; schaltungen/h
  peak_torque: peak; overload; starting torque; spitze; überlast; anlaufmoment; breakaway; losbrech; e-stop; emergency stop; braking torque; not-aus; nothalt; bremsmoment; pointe; picco; pico

# A heading is split into these words, compounds too. Each stands for the idea that it is listed under.
ideas:
  torque: torque; torques; torq; trq; tq; moment; momente; drehmoment; drehmomente; md; couple; coppia; par; koppel
  speed: speed; speeds; drehzahl; drehzahlen; revs; vitesse; velocità; giri; velocidad; toerental
  power: power; pwr; leistung; puissance; potenza; potencia; vermogen
  inertia: inertia; moment of inertia; mass moment of inertia; moi; trägheit; trägheitsmoment; massenträgheit; massenträgheitsmoment; inertie; inerzia; inercia
  temperature: temperature; temperatures; temp; temperatur; temperatura; temperatuur
  shaft: shaft; shafts; welle; wellen; wellenende; bore; bores; bohrung; arbre; alésage; albero; foro; eje
  diameter: diameter; diameters; dia; diam; durchmesser; size; diamètre; diametro
  nominal: nominal; nom; rated; rating; continuous; cont; full load; nenn; bemessungs; dauer; nominale; nominali; nominaal; assignée; asignada
  operating: operating; running; working; actual; betriebs; arbeits; fonctionnement; esercizio; lavoro; funcionamiento; trabajo
  peak: peak; spitze; spitzen; pointe; crête; picco; pico; piek
  max: max; maximum; maximal; maximale; maximales; highest; höchst; höchste; maxi; massima; massimo; máximo; máxima
  min: min; minimum; minimal; minimale; lowest; tiefst; tiefste
  driver: driver; drive; driving; motor; motors; rotor; input; servo; antrieb; antriebs; moteur; motore
  driven: driven; load; machine; pump; abtrieb; abtriebs; last; maschine; maschinen; pumpe; pumpen; récepteur; mené; condotto; conducido; charge; carico; carga
  ambient: ambient; amb; ambiante; ambiente
  place: environment; environmental; room; umgebung; umgebungs; raum; einsatz
  output: output
  starts: starts; start ups; anläufe; schaltungen; schalthäufigkeit; starthäufigkeit
  misalignment: misalignment; offset; displacement; versatz; verlagerung
  axial: axial; axiale; axialer
  radial: radial; radiale; radialer; parallel
  angular: angular; winkel
  factor: factor; faktor
  service: service; safety; application; sicherheits; anwendungs
  frame: frame; baugröße
  keyway: keyway; keyed; passfeder; passfedernut; chiavetta; clavette; chaveta
  filler: of; the; at; side; seite; seitig; des; der; de; du; di; del; required; reqd; req; value; wert; data; daten; number of; no of; anzahl; range; bereich

# The ideas that make a key. One after the slash may be there or not. A unit adds the idea of its quantity.
headings:
  nominal_torque: torque / nominal operating driver
  peak_torque: torque peak / max driver; torque max / driver
  load_peak_torque: torque peak driven / max; torque max driven
  power: power / nominal operating driver output
  speed: speed / operating driver
  rated_speed: speed nominal / operating driver
  max_speed: speed max / driver nominal; speed peak / driver
  linear_speed: speed / max nominal operating driven
  driver_shaft: shaft driver / diameter
  driven_shaft: shaft driven / diameter; shaft output / diameter
  driver_inertia: inertia driver
  load_inertia: inertia driven
  temperature: temperature / ambient place nominal operating max; ambient / max
  lowest_temperature: temperature min / ambient place nominal operating
  starts_per_hour: starts / max
  axial_misalignment: axial misalignment / max shaft
  radial_misalignment: radial misalignment / max shaft
  angular_misalignment: angular misalignment / max shaft
  service_factor: service factor
  motor_frame: frame driver / diameter
  driver_keyway: keyway driver / shaft
  driven_keyway: keyway driven / shaft
  keyway: keyway / shaft

# Symbols that are a whole heading. Where two keys share one, the unit decides, and without a unit it is the first.
# A single letter needs its unit.
symbols:
  nominal_torque: T; M; Tn; Tnom; Trated; Mn; Mnenn; T_AN
  peak_torque: Tmax; Tpeak; Tp; Mmax; Mpeak
  temperature: T; Tmax; Tamb
  power: P; Pn; Pnenn; Pmotor
  speed: n; nmotor
  rated_speed: nN; nnenn; base speed; Eckdrehzahl; régime nominal
  start_factor: starting factor; start-up factor; Startfaktor; facteur de démarrage; fattore di avviamento; factor de arranque
  max_utilisation: >-
    utilisation limit; utilization limit; max utilisation; maximale Auslastung; zulässige Auslastung; utilisation max; utilisation maximale;
    taux d'utilisation max; utilizzo massimo; utilizzo max; utilización máxima; utilización máx
  hours_per_day: >-
    hours/day; h/day; hrs/day; hrs per day; h/d; daily hours; running hours per day; operating hours/day; Std/Tag; h/Tag; Stunden/Tag;
    Betriebsstunden/Tag; heures par jour; heures/jour; h/jour; ore al giorno; ore/giorno; h/giorno; horas por día; horas al día; horas/día; h/día
  max_speed: nmax
  driver_inertia: Jm; Jmot; Jmotor
  load_inertia: Jload; Jlast
  service_factor: SF
  shaft_distance: BSE; shaft gap; distance between shafts
  atex: explosion proof; explosion protection; hazardous area; Ex-Schutz; Explosionsschutz
  motor: motor name; motor designation; motor code; Motorbezeichnung
  motor_brake: holding brake; with brake; Haltebremse; mit Bremse
  gearhead_ratio: gearhead; Planetengetriebe
  mechanism: axis type; Achstyp; Achsart; Mechanismus
  moving_mass: >-
    load mass; moved mass; moving load; moving weight; load weight; carriage mass; slide mass; table mass; payload; Lastmasse;
    Schlittenmasse; Tischmasse; Nutzlast; bewegtes Gewicht
  screw_lead: ball screw lead; screw pitch; ball screw pitch; spindle pitch; spindle lead; Gewindesteigung
  screw_diameter: screw dia; ball screw diameter; ball screw dia; spindle diameter
  screw_length: ball screw length; spindle length
  pulley_diameter: pulley dia; pinion dia; pitch diameter; pulley pitch diameter; Teilkreisdurchmesser; Scheibendurchmesser
  table_diameter: table dia; Rundtischdurchmesser
  linear_speed: >-
    feed rate; feed speed; rapid traverse; travel speed; traverse speed; axis speed; belt speed; linear velocity; Eilgang;
    Vorschubgeschwindigkeit; Bandgeschwindigkeit; Eilganggeschwindigkeit
  ramp_time: accel time; acc time; ramp up time; Rampenzeit; Anlaufzeit
  process_force: cutting force; feed force; external force; thrust force; Vorschubkraft; Schnittkraft; Bearbeitungskraft
  friction: coefficient of friction; friction coeff; Reibungskoeffizient; Reibungszahl; Reibung
  incline: inclination; incline angle; Neigungswinkel
  extra_inertia: additional inertia; Zusatzträgheitsmoment
  gear_ratio: belt ratio; pulley ratio; Riemenübersetzung
  max_position_error: position error; positioning error; Wegfehler; Positionsfehler; max Wegfehler
  driven_machine: driven equipment; driven unit; angetriebene Maschine
  driver_shaft_length: Motorwellenlänge
  driven_shaft_length: load shaft length; Abtriebswellenlänge

# Headings that are a required key only in a table of duties, or of axes, that lacks it. Words for a diameter may stand beside them.
stand_ins:
  speed: n
  driver_shaft: d1; shaft 1; shaft A; bore 1; bore A; Welle 1; Welle A; Bohrung 1; albero 1; foro 1; arbre 1; alésage 1; eje 1
  driven_shaft: >-
    d2; shaft 2; shaft B; bore 2; bore B; Welle 2; Welle B; Bohrung 2; albero 2; foro 2; arbre 2; alésage 2; eje 2;
    screw shaft; ball screw shaft; spindle shaft; encoder shaft; gearbox shaft; gearbox input shaft; reducer shaft; fan shaft;
    compressor shaft; equipment shaft; Spindelwelle; Spindelzapfen; Geberwelle; Getriebewelle; Getriebeeingangswelle; Lüfterwelle;
    Welle Spindel; Welle Getriebe; Welle Geber
  moving_mass: mass; m; load; weight; Masse; Last; Gewicht
  screw_lead: lead; pitch; Steigung
  linear_speed: v; vmax; velocity; max velocity; feed; Vorschub
  ramp_time: ramp; ta; tacc; Rampe
  process_force: F; force; thrust; Kraft
  friction: µ; mu
  efficiency: η; eta
  incline: orientation; slope; Einbaulage; Lage

# From here on, a word that ends in * counts inside a compound too.

# What a verdict rests on. A column that is not understood stops its rows if its heading has one of these, whatever it
# holds. The first key that fits is offered as the likely answer.
verdict_words:
  load_inertia: inerti*; inerzi*; inerci*; trägheit*; moi; gd2; wk2; wr2; 慣性*; 惯量*
  peak_torque: >-
    torque*; moment*; torq; trq; tq; couple; coppia; koppel; piekkoppel; tork; момент*; トルク*; 扭矩*; 转矩*; 토크*; peak;
    spitze*; picco; pointe; tpk; overload; überlast*; stall; braking; anlauf*; notaus; nothalt; estop; Ma/Mn; Mk/Mn; Ta/Tn;
    Tb/Tn; Ts/Tn; Tmax/Tn; LRT; BDT
  max_speed: speed; speeds; drehz*; vitesse; giri; toerental; velocit*; velocidad; otáčky; obroty; varvtal; оборот*; 回転*; 转速*
  power: power; pwr; leistung*; puissance; potenza; potencia; vermogen; moc; výkon; мощность; 功率*
  temperature: temp; temperat*; tmin; ambient; umgebung*; teplota; температур*; 温度*
  starts_per_hour: starts; anläufe*; schaltungen*; schaltspiel*; S/h; cycles; reversals
  service_factor: factor; faktor*; facteur; fattore; sf; fB
  shock: shock; stoß*; chocs; urti; vibration
  load_class: load; loads; belastung*
  radial_misalignment: misalign*; désalign*; disallin*; desalin*; versatz*; verlagerung*; offset; runout; end float
  atex: atex; ex zone; ex bereich

# A heading with one of these only resembles the key. It counts only over values that could be that key's.
resembling:
  motor_frame: frame; baugröße
  motor_brake: brake; bremse
  incline: vertical; lifting; vertikal; senkrecht; hubachse
  reversing: reversing; reversal; reversier*
  load_class: duty
  axial_misalignment: axial
  radial_misalignment: radial
  angular_misalignment: angular; angle
  max_twist: twist
  alternating_frequency: excitation; erreg*
  shaft_distance: gap; distance; spacing; separation; abstand*  # these two with a word for a shaft
  driven_shaft_length: length; extension; länge*
  gearhead_ratio: ratio; übersetzung*; untersetzung*; getriebe i; reduction; riduzione; reducción
  ramp_time: accel*; beschleunig*
  spider: shore

words:
  # The column is none of the duty's and no quantity, whatever else its heading has: `Shaft drawing`, `Qty in stock`.
  harmless: >-
    price; prices; cost; costs; eur; usd; gbp; chf; date; drawing; dwg; discount; tax; vat; stock; ek; vk; mwst;
    exchange; power factor; preis*; kosten*; datum*; zeichnung*; werkstoff*;
    gewährleistung*; dienstleistung*; leistungsfaktor; leistungsverzeichnis; rabatt*; bestand*
  # The same, but only as its last word: `Power supply`, but not `Supplier torque`.
  harmless_endings: >-
    no; nr; number; id; ref; name; material*; supplier; manufacturer; supply; voltage; plant; station; source; description;
    current; nummer*; hersteller*; lieferant; spannung*; strom*; bezeichnung*
  weeks: delivery; bis; liefer*; termin*; woche*; versand*; bedarf*; montage*; fertig*
  # Figures such as 1 and 1.1 under one of these are no outline.
  measures: rev; revision; version; issue; weight; mass; kg; length; width; height; time; gewicht*; masse; länge*; stand; peso; poids
  shafts: shaft; shafts; bore; bores; welle*; bohrung*; albero; arbre; eje
  axis_loads: >-
    mass; weight; kg; lb; lbs; force; thrust; preload; load; workpiece; counterweight; jerk; accel*; decel*; speed; velocity;
    masse*; gewicht*; kraft*; vorspann*; werkstück*; beschleunig*; verzöger*; geschwindigkeit*
  quantities: >-
    qty; qnty; quantity; quantities; pcs; pieces; count; stk; stck; anz; qté; quantité; quantità; cantidad; aantal;
    qtà; qtd; qtde; quantidade; ilość; szt; antal; počet; množství; adet; sets; spare; spares; menge*; anzahl*;
    stückzahl*; количество*; 数量*; 個数*; 수량*
  # Above a table, a number under such a label may be how often the whole list is wanted.
  multipliers: >-
    machines; units; sets; assemblies; systems; builds; skids; lot size; batch size; maschinen*; anlagen; baugruppen; losgröße; ensembles; macchine;
    impianti; máquinas
  per_assembly: per machine; per axis; per unit; per assembly; per set; each machine; je maschine; pro maschine; je achse; pro achse; je anlage; pro anlage
  spares: spare; spares; extra; reserve*; ersatz*; rechange; ricambi*; scorta; repuesto*
  each: each; every; je; jeweils; chacun; chaque; ciascuno; cada
  # Whole numbers under one of these are no quantity of the row, and no shaft.
  other_numbers: >-
    pole; poles; polzahl; polpaar*; poli; polos; phase; phases; phasen; volt; volts; voltage; spannung*; hz; frequency; frequenz; ip; ie;
    amps; flc; teeth; zähne*; cylinders; zylinder*; stages; holes; flow; head; förder*; öl*; portata; prevalenza; débit; year; baujahr; week;
    weeks; days; lead time; page; sheet; blatt; priority; pack; moq; vpe; min; minimum; mindest*; delivered; received; shipped; geliefert*;
    available; hand; lager*; plant; werk; room; floor; zone; area; station; project; projekt*; class; category; group; size; frame; type; code
  standstill: standstill; M0; T0; stillstand*; continuous stall; cont stall
  stall: stall
  upper_limits: max; maximum; maximal; up to; bis
  heat: ambient; temp; temperat*; umgebung*; oven; ofen; hot; heiß
  plants: paper mill; steel mill; saw mill; flour mill; sugar mill; ltd; inc; gmbh
  negations: not; dont; don t; cancel*; instead; no longer; nicht; statt; stornier*
  positioning_motors: servo; servos; servomot*; servoantrieb; servoachse; stepper; schrittmotor
  full_power: full power; constant power; base speed; volle leistung; konstante leistung; eckdrehzahl
  order_flags: quote; order; include; required; needed; offer; anbieten; anfragen; bestellen; benötigt
  doubtful_statuses: >-
    not quote; dont quote; not order; customer supplied; by customer; free issue; already ordered; information only; info only;
    alternative to; alternative for; beigestellt; beistellung; kundenbeistellung; nicht anbieten; bereits bestellt;
    zur info; alternative zu; alternativ zu;
    obsolete; on hold; cancel; longer needed; longer required; entfällt ersatzlos;
    zurückgestellt
  # A column with one of these names each row's assembly. A title with one of the next begins an assembly's list, or a summary.
  assemblies: parent*; assembly; assy; used in; where used; next higher; baugruppe*; übergeordnet*; vater*; padre; assieme; ensemble; conjunto
  list_titles: bom; bill of; parts list; assembly; subassembly; stückliste*; baugruppe*; nomenclature; distinta
  summaries: recapitulation; récapitulatif; summary; zusammenfassung; mengenübersicht*; riepilogo; resumen
  # These change no quantity: `Part Quantity`. A heading of nothing but these and the next names the row's own part.
  parts: part; item; article; component; child; bom; line; order; artikel; teile; komponenten; bestell
  names: >-
    code; type; model; number; no; nr; reference; ref; name; label; file; configuration; vendor; supplier; manufacturer; mfr; sit; typ;
    text; spec; size; spezifikation; nummer; bezeichnung; hersteller; lieferanten
  parents: parent; assembly; assy; used; replaces; old; existing; current coupling; vorhanden*; bisher*; previous; alternative; baugruppe*; übergeordnet*; ersetzt*
  notes: note; notes; remark*; comment*; remarque*; nota; notas; observa*; osserva*; bemerkung*; anmerkung*; hinweis*; kommentar*; notiz*; opmerking*
  # These head a note too, unless the heading speaks of a duty: `Torque requirement`.
  other_notes: info; text; detail*; requirement*; special; options; other; misc; zusatz*; anforderung*; wunsch*; sonstig*; besonderheit*
  # Only a heading made of these words is guessed to describe its row to the customer, and never an internal one.
  item_names: >-
    machine; equipment; drive; axis; application; location; station; conveyor; pump; fan; maschine; anlage; antrieb;
    achse; anwendung; einbauort; aggregat; förderer; pumpe; macchina; máquina; équipement;
    driven; name; type; typ; model; label
  internal: >-
    internal*; intern; interne; interner; internes; private; confidential; vertraulich*; margin; marge; cost; costs;
    discount; rabatt*; strategy; strategie*
  keyways: keyed; keyway*; passfeder*
  denials: no; not; non; none; without; keyless; ohne; kein; keine; nicht; nein; pas; sans; senza; sin; geen; zonder
  help_sheets: >-
    help; readme; read; instructions; info; notes; legend*; example; examples; sample; guide; about; how; hilfe*; anleitung*;
    hinweis*; beispiel*; erklärung*; erläuterung*
  # A row without a code of ours asks for a coupling if it has the word, or a maker's name, and is no accessory.
  couplings: >-
    coupling*; coupler; couplers; kupplung*; giunto; giunti; accouplement*; acoplam*; koppeling*; koppling*; kobling*; sprzęg*; spojka;
    муфт*; カップリング*; 联轴器*; 커플링*; ktr; rotex; bowex; toolflex; radex; r+w; mayr; ruland; lovejoy; flender; eupex;
    rexnord; miki pulley; nbk; huco; ringfeder; gerwah; jakob; centaflex; enemac; oldham
  # A coupling with one of these words joins no shafts, unless it also has one of the next.
  other_couplings: >-
    opto*; ethercat; profinet; profibus; ethernet; bus; fieldbus; rj45; usb; hdmi; bnc; fibre; fiber; cable; kabel*; signal; capacitor;
    relay; pneumati*; hydrauli*; air; druckluft*; hose; schlauch*; pipe; rohr*; tube; fitting; quick; schnell*; steck*; verschluss*; camlock;
    bsp; npt; dn; grooved; oil; grease; pvc; conduit; nut; nuts; mutter; kupplungsmutter; trailer; anhänger*
  shaft_coupling_kinds: shaft; welle*; jaw; klauen*; bellows; balg*; spider; flexible; elastic*; elastisch*; bore; bohrung*; nm; rotex; bowex; ktr
  accessories: coupling guard; coupling housing; coupling cover; kupplungsschutz*; kupplungsgehäuse*; kupplungsglocke*

# Columns that are no part of the duty, besides the names in wording/*/duty.yaml.
columns:
  id: item no; item; item nr; no; line; line no; row; pos nr; pos no; lfd nr; positionsnummer; rep; repère; find no; find number; objekt; tag
  order_code: ordering code; coupling code; bestellschlüssel
  quantity: >-
    qty; quantity; menge; anzahl; stückzahl; pcs; pieces; count; stk; stck; stück; anz; quantity to buy; qty to buy; qty to order;
    quantity to order; qty ordered; quantity ordered; qty required; required qty; qty reqd; qty req;
    quantity required; required quantity; qty needed; no off; number off; number required; no required; no reqd; number of pieces; no of pieces; number of couplings; no of couplings;
    qty per; quantity per; qty per assembly; comp qty; bedarf; bedarfsmenge;
    qté; quantité; q.tà; quantità; pezzi; n pezzi; cantidad; cant; aantal; quantidade; qtd; ilość; antal; počet; кол-во; количество; 数量; 個数; 수량
  maybe_quantity: amount; needed; required; to order; to buy; st; off
  total_quantity: total qty; total quantity; qty total; extended qty; ext qty; gesamtmenge; gesamtanzahl; menge gesamt
  part_number: >-
    part number; part no; part nr; part; partnum; p/n; item number; item code; part code; article; article no; article number;
    stock number; stock code; sku; component; component number; material number; material no; product; product code; product number;
    number; catalog number; catalogue number; mpn; manufacturer part number; mfr part no; mfg part number; vendor part number;
    supplier part number; file name; document name; artikel; artikelnummer; artikel nr; art nr; teilenummer; teile nr; teil;
    bauteilnummer; bauteil; sachnummer; sach nr; materialnummer; material nr; komponente; komponentennummer; bestellnummer;
    bestell nr; herstellerteilenummer; dateiname; identnummer; codice; codice articolo; articolo; código; referencia;
    品番; 型番; 型号
  description: >-
    description; desc; descr; name; title; designation; part name; part description; item description; item name; product name;
    component name; component description; material description; object description; short text; specification; coupling; material;
    benennung; bezeichnung; beschreibung; kurztext; objektkurztext; materialkurztext; artikelbezeichnung; teilename; titel; kupplung;
    existing coupling; current coupling; competitor code; competitor part; Wettbewerbstyp; Fremdtyp; vorhandene Kupplung;
    descrizione; descripción; omschrijving; 品名; 名称
  level: level; lvl; bom level; indent; explosion level; ebene; stufe; strukturstufe; auflösungsstufe; stücklistenebene; niveau; nivel; livello
  unit: unit; units; uom; u/m; unit of measure; einheit; einheiten; maßeinheit; mengeneinheit; me

# A sheet may have these keys as headings for something else, such as an `Efficiency` of IE3. A value there that cannot
# be used is carried, if the duty is complete without it.
may_describe: driver_shaft_fit; driven_shaft_fit; reversing; spider; motor; motor_type; motor_brake;
  gearhead_ratio; mechanism; moving_mass; screw_lead; screw_diameter; screw_length; pulley_diameter; table_diameter;
  linear_speed; ramp_time; incline; process_force; gear_ratio; extra_inertia; friction; efficiency; driver_shaft_length;
  driven_shaft_length; driven_machine; max_position_error; axial_stiffness; lowest_temperature; atex; holding_torque
