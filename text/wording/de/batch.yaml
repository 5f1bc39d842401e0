jobs_and_timeout: jobs muss mindestens 1 sein und timeout eine positive Zahl von Sekunden.
jobs_and_timeout_terminal: --jobs muss mindestens 1 sein und --timeout eine positive Zahl von Sekunden.
two_item_numbers: "{code} hat zwei Artikelnummern."
mappings_conflict: "Zwei Zuordnungen geben {name} unter `{section}` verschiedene Werte."
directory_locked: Ein anderer Stapellauf schreibt gerade in {directory}.
wait_or_change_directory: Warten Sie, bis er endet, oder wählen Sie einen anderen Ordner.
cannot_write: "In den Ordner lässt sich nicht schreiben: {reason}."
files_failed: "Die Dateien ließen sich nicht erzeugen: {reason}"
in_cell: "Zelle {cell}: {problem}"
cancelled: Der Executor hat die Aufgaben des Stapellaufs abgebrochen.
executor_ended: Der Executor nimmt keine Aufgaben mehr an ({reason}).
run_again: Die fertigen Dateien bleiben erhalten. Führen Sie denselben Befehl erneut aus, um den Rest zu erzeugen.

bad_scheduler: "{address} ist keine Adresse eines Schedulers. Schreiben Sie sie als tcp://HOST:PORT oder tls://HOST:PORT."
scheduler_and_executor: Geben Sie einen Scheduler oder einen Executor an, nicht beides.
jobs_unused: Die Zahl der Prozesse wird nicht verwendet, weil die Worker des Clusters die Dateien erzeugen.
no_dask: Ein Stapellauf auf einem Cluster braucht Dask, das nicht installiert ist.
install_dask: Installieren Sie es mit pip install "couplingcad[dask]".
no_scheduler: Unter {address} antwortet kein Dask-Scheduler.
check_scheduler: Prüfen Sie die Adresse und ob der Scheduler läuft. Führen Sie dann denselben Befehl erneut aus.
scheduler_lost: Die Verbindung zum Dask-Scheduler unter {address} ist abgebrochen.
no_workers: Der Dask-Cluster unter {address} hat seit {seconds} s keinen Worker.
cluster_failed: "Der Dask-Cluster unter {address} konnte eine Aufgabe nicht ausführen: {reason}"
on_worker: "Auf dem Dask-Worker {worker}: {problem}"
other_release: Er hat couplingcad {theirs}, dieser Rechner hat {ours}.
same_release: Installieren Sie auf dem Scheduler und auf jedem Worker dieselben Versionen von couplingcad und Dask.
