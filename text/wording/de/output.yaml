what_format: Format
what_detail: Detailstufe
what_schema: STEP-Protokoll
what_projection: Projektion
what_language: Sprache
no_format: "Nennen Sie mindestens ein Format: {formats}."
bad_quantity: Die Menge muss eine ganze Zahl von 1 bis {most} sein, nicht {value}.
quantity_without_prices: Eine Menge zählt nur in einem Angebot.
give_prices: Geben Sie auch --prices an.
bad_pick: "pick muss eine ganze Zahl von 1 bis {maximum} sein, wie select die Kupplungen für diesen Antrieb nummeriert, nicht {value}."
pick_and_code: Geben Sie pick oder code an, nicht beides.
previous_kept: "Gleichnamige Dateien mit anderem Inhalt wurden ersetzt. Die bisherigen liegen in {directory}."
bad_epoch: SOURCE_DATE_EPOCH muss eine ganze Zahl von Sekunden seit 1970 sein, nicht {value}.
not_a_folder: "In {folder} kann nicht geschrieben werden: {existing} ist kein Ordner."
no_permission: "In {folder} kann nicht geschrieben werden: Die Berechtigung fehlt."
folder_failed: "In {folder} kann nicht geschrieben werden: {reason}."
is_a_folder: "{path} kann nicht geschrieben werden: Ein Ordner hat diesen Namen."
file_failed: "{path} kann nicht geschrieben werden: {reason}."
close_it: Falls die Datei in einem anderen Programm geöffnet ist, schließen Sie sie und versuchen Sie es erneut.
unchanged: Es wurde keine Datei geändert.
kept_aside: Die frühere Datei {name} liegt als {aside} vor.
would_overwrite: "{path} würde von den Ergebnissen überschrieben."
other_folder: Wählen Sie einen anderen Ausgabeordner.
worker_late: Der Arbeitsprozess brauchte länger als {seconds} s und wurde beendet.
worker_crashed: Der Arbeitsprozess ist abgestürzt.

too_many_items: Ein Angebot hat bis zu {most} Positionen, nicht {count}.
split_enquiry: Teilen Sie die Anfrage auf.
no_length: Ein Meterpreis wird mangels Länge nicht verwendet für {codes}.
no_price: Die Liste hat keinen Preis für {codes}.
zero_price: Der Listenpreis ist 0 für {codes} und lautet daher auf Anfrage.
below_least: Die Menge liegt unter der Mindestmenge der Liste für {codes}.
pilot_price: Der Preis des vorgebohrten Teils gilt für {codes}.
and_more: "{named} und {count} weitere"
particulars_lacking: "Im Angebot fehlt: {names}."
from_profile: Diese Angaben stehen im Profil.
lacks_drawing: "Zu Position {position} des Angebots fehlt die Zeichnung: {problem}"
