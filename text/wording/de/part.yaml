decimal_mark: ","

hub_solid: Vollnabe, Baugröße {size}
hub_set_screw: Nabe mit Stellschraube, Baugröße {size}, Bohrung {bore}
hub_set_screw_keyed: Nabe mit Stellschraube, Baugröße {size}, Bohrung {bore}
hub_clamp: Klemmnabe, Baugröße {size}, Bohrung {bore}
hub_clamp_keyed: Klemmnabe mit Passfedernut, Baugröße {size}, Bohrung {bore}
hub_GESMC: Kompakte Klemmnabe, Baugröße {size}, Bohrung {bore}
hub_half_shell: Geteilte Klemmnabe, Baugröße {size}, Bohrung {bore}
hub_half_shell_keyed: Geteilte Klemmnabe mit Nut, Baugröße {size}, Bohrung {bore}
hub_shrink_disc: Spannringnabe, Baugröße {size}, Bohrung {bore}
hub_spindle: Spindel-Spannringnabe, Baugröße {size}, Bohrung {bore}
AES: Elastomerstern, Baugröße {size}, {hardness}, {colour}
AESP: Spindel-Elastomerstern, Baugröße {size}, {hardness}, {colour}
GESS: Zwischenstück, Baugröße {size}
LR1: Stahlrohr mit zwei inneren Naben, Baugröße {size}
LR3: Aluminiumrohr mit Endstücken, Baugröße {size}
M: Balgnabe, Baugröße {size}, Vorbohrung {bore}
MF: Balg-Klemmnabe, Baugröße {size}, Bohrung {bore}
S: Metallbalg, Baugröße {size}
sleeve: Verzahnte Hülse, Baugröße {size}
bored: Endstück, Baugröße {size}, Bohrung {bore}
rebored: Aufgebohrtes Endstück, Baugröße {size}, Bohrung {bore}
pilot: Endstück, Baugröße {size}, vorgebohrt
back: Endstück, Baugröße {size}, Buchse {bush} von außen
front: Endstück, Baugröße {size}, Buchse {bush} von innen
TB: Taper-Buchse {size}, Bohrung {bore}
keyed_jaw_hub: Nabe {hub_type} mit Passfedernut, Baugröße {size}, Bohrung {bore}
front_bush_hub: Nabe {hub_type}, Baugröße {size}, Buchse {bush} von innen
back_bush_hub: Nabe {hub_type}, Baugröße {size}, Buchse {bush} von außen
open_spider: Elastomerstern, Baugröße {size}, {hardness}, {colour}
nitrile_spider: Elastomerstern aus Nitrilkautschuk, Baugröße {size}
coupling_jaw: Klauenkupplung {name} {size}
coupling_GESS: Doppelt kardanische Kupplung {name} {size}
coupling_LR1: "{name} {size} mit Zwischenwelle LR1"
coupling_LR3: "{name} {size} mit Zwischenwelle LR3"
coupling_bellows: Metallbalgkupplung {name} {size}
coupling_sleeve: Hülsenkupplung {name} {size}

blue: blau
yellow: gelb
red: rot
green: grün
black: schwarz

aluminium: Aluminium
steel: Stahl
screw_steel: Stahl
stainless_steel: Edelstahl
cast_iron: Gusseisen
polyurethane: Polyurethan
rubber: Gummi
ringed: "{hub}, Stahlring"
inner_hubs: "{tube}, Aluminiumnaben"

set_screw: Stellschraube
clamp_screw: Klemmschraube
ring_screw: Spannschraube
bush_screw: Buchsenschraube

key_torque: "{code}: Das Drehmoment der Passfeder ist unsere eigene Rechnung mit {pressure} N/mm² Flächenpressung. Kein Katalog nennt es."
no_friction_torque: "{code}: Der Katalog nennt für diese Bohrung kein Reibschlussmoment."
set_screws_only: "{code} wird nur von Stellschrauben gehalten; dafür nennt der Katalog kein Drehmoment."
smaller_screw: Zu dieser Bohrung gehört die kleinere Schraube {screw}, deren Anzugsdrehmoment nicht angegeben ist.
confirm_code: Der Katalog nennt keine Bestellbezeichnung für {code}. Bitte bei der Bestellung bestätigen lassen.
borrowed_inertia: Das Massenträgheitsmoment von {code} ist nicht angegeben. Ersatzweise gilt das von {other}.
spindle_rating: Für Spindelgröße {spindle} nach DIN 69002. Ein Reibschlussmoment ist nicht angegeben; ersatzweise gilt die Spindeltabelle.
spindle_as_shrink: Für diese Spindelnabe ist kein Reibschlussmoment angegeben. Ersatzweise gilt das der einfachen Spannringnabe.
slim_stiffness: Für die schlanken Elastomersterne ist keine Steifigkeit angegeben.
steel_tube: Steifigkeit und Massenträgheitsmoment des Stahlrohrs sind unsere eigene Rechnung.
tube_speed: Die Biegung des Rohrs lässt bis {speed} min⁻¹ zu. Das ist unsere eigene Rechnung.
jaw_mass: Gewicht und Massenträgheitsmoment gelten für Naben mit größter Bohrung. Das Gewicht enthält unsere Schätzung je Elastomerstern.
jaw_no_mass: Nicht für jedes Teil ist ein Gewicht angegeben. Das Massenträgheitsmoment gilt für Naben mit größter Bohrung.
bellows_mass: Gewicht und Massenträgheitsmoment gelten für die größte Bohrung.
end_piece_mass: Gewicht und Massenträgheitsmoment der Endstücke gelten für die Vorbohrung. Das Trägheitsmoment der Hülse ist nicht angegeben.
pilot_bore: Die Vorbohrung ist nicht angegeben. Die des Modells ist angenähert.
shallow_key: "{code} braucht eine flache Passfeder: Die Nut ist {depth} mm tief."
assumed_shallow_key: "{code} braucht eine niedrige Passfeder. Die Nuttiefe ist nicht angegeben; wir nehmen {depth} mm an. Bitte bei der Bestellung bestätigen lassen."
unknown_screw_count: "{code}: Die Zahl der Schrauben ist nicht angegeben. Das Modell zeigt zwei."
no_set_screw: Das Datenblatt zeigt keine Stellschraube. Bitte mit {maker} klären, wie eine gebohrte Nabe axial gesichert wird.
unofficial_codes: "{maker} nennt keine Bezeichnungen für Einzelteile; diese Bezeichnungen stammen von uns."
vertical_mounting: Senkrechten Einbau bitte mit {maker} klären.
approximate_jaws: Länge und Durchmesser der Klauen und der Außendurchmesser des Sterns sind nicht angegeben. Sie sind angenähert.
axial_opening_only: Die axiale Grenze gilt nur für das Öffnen. Die Naben dürfen nicht näher zusammenrücken.
single_stiffness: Es ist nur eine Drehsteifigkeit angegeben. Wir verwenden sie für Verdrehung und Resonanz.
curved_jaw_mass: Masse und Trägheitsmoment gelten für Naben mit größter Bohrung samt Stern. Eine Steifigkeit ist nicht angegeben.
flanged_jaw_mass: Masse und Trägheitsmoment sind nur für eine Kupplung mit zwei Taper-Buchsen mittlerer Bohrung angegeben.
spider_bore: Bohrung des Sterns {letter}
wrench_clearance: Freiraum für den Schlüssel {letter}
sleeve_limits: Eine Höchstdrehzahl ist nicht angegeben; die Leistungstabelle endet bei {speed} min⁻¹. Die Steifigkeit ist die dynamische.
shaft_fit: Die Reibschlussmomente gelten für Wellen in {fit}.
shaft_fit_and_finish: Die Reibschlussmomente gelten für Wellen in {fit} mit Rt {roughness} µm oder feiner.
made_to_order: "{code}: Die Tabellen nennen diese Bohrung nicht. Sie wird auf Bestellung gefertigt."

hub_solid_terminal: Vollnabe
hub_set_screw_terminal: Nabe mit Stellschraube, Bohrung {bore}
hub_set_screw_keyed_terminal: Nabe mit Stellschraube, Bohrung {bore}
hub_clamp_terminal: Klemmnabe, Bohrung {bore}
hub_clamp_keyed_terminal: Klemmnabe mit Passfedernut, Bohrung {bore}
hub_GESMC_terminal: Kompakte Klemmnabe, Bohrung {bore}
hub_half_shell_terminal: Geteilte Klemmnabe, Bohrung {bore}
hub_half_shell_keyed_terminal: Geteilte Klemmnabe mit Nut, Bohrung {bore}
hub_shrink_disc_terminal: Spannringnabe, Bohrung {bore}
hub_spindle_terminal: Spindel-Spannringnabe, Bohrung {bore}
AES_terminal: Elastomerstern, {hardness}, {colour}
AESP_terminal: Spindel-Elastomerstern, {hardness}, {colour}
GESS_terminal: Zwischenstück
LR1_terminal: Stahlrohr mit zwei inneren Naben
LR3_terminal: Aluminiumrohr mit Endstücken
M_terminal: Balgnabe, Vorbohrung {bore}
MF_terminal: Balg-Klemmnabe, Bohrung {bore}
S_terminal: Metallbalg
sleeve_terminal: Verzahnte Hülse
bored_terminal: Endstück, Bohrung {bore}
rebored_terminal: Aufgebohrtes Endstück, Bohrung {bore}
pilot_terminal: Endstück, vorgebohrt
back_terminal: Endstück, Buchse {bush} von außen
front_terminal: Endstück, Buchse {bush} von innen
keyed_jaw_hub_terminal: Nabe {hub_type} mit Passfedernut, Bohrung {bore}
front_bush_hub_terminal: Nabe {hub_type}, Buchse {bush} von innen
back_bush_hub_terminal: Nabe {hub_type}, Buchse {bush} von außen
open_spider_terminal: Elastomerstern, {hardness}, {colour}
nitrile_spider_terminal: Elastomerstern aus Nitrilkautschuk
name_hub_solid: Vollnabe
name_hub_set_screw: Nabe mit Stellschraube
name_hub_set_screw_keyed: Nabe mit Nut und Stellschraube
name_hub_clamp: Klemmnabe
name_hub_clamp_keyed: Klemmnabe mit Passfedernut
name_hub_GESMC: Kompakte Klemmnabe
name_hub_half_shell: Geteilte Klemmnabe
name_hub_half_shell_keyed: Geteilte Klemmnabe mit Nut
name_hub_shrink_disc: Spannringnabe
name_hub_spindle: Spindel-Spannringnabe
name_AES: "Elastomerstern, {colour}, {hardness}"
name_AESP: "Spindel-Elastomerstern, {colour}, {hardness}"
name_GESS: Zwischenstück
name_LR1: Stahlrohr
name_LR3: Aluminiumrohr
name_M: Vorgebohrte Nabe
name_MF: Klemmnabe
name_S: Metallbalg
name_sleeve: Gummihülse
name_bored: Endstück mit Nut
name_rebored: Aufgebohrtes Endstück
name_pilot: Vorgebohrtes Endstück
name_back: Endstück mit Taper-Buchse von außen
name_keyed_jaw_hub: Nabe {hub_type} mit Passfedernut
name_front_bush_hub: Nabe {hub_type} mit Taper-Buchse von innen
name_back_bush_hub: Nabe {hub_type} mit Taper-Buchse von außen
name_open_spider: "Elastomerstern, {colour}, {hardness}"
name_nitrile_spider: Elastomerstern aus Nitrilkautschuk
name_front: Endstück mit Taper-Buchse von innen
