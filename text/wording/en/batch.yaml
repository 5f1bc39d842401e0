# Running a batch.
jobs_and_timeout: jobs must be at least 1, and timeout a positive number of seconds.
jobs_and_timeout_terminal: --jobs must be at least 1, and --timeout a positive number of seconds.
two_item_numbers: "{code} has two item numbers."
mappings_conflict: "Two mappings give {name} different values under `{section}`."
directory_locked: Another batch is writing to {directory}.
wait_or_change_directory: Wait until it ends, or choose another folder.
cannot_write: "Cannot write to the folder: {reason}."
files_failed: "The files could not be made: {reason}"
in_cell: "Cell {cell}: {problem}"
cancelled: The executor cancelled the batch's tasks.
executor_ended: The executor takes no more tasks ({reason}).
run_again: The finished files are kept. Run the same command again to make the rest.

# On a Dask cluster.
bad_scheduler: "{address} is not a scheduler's address. Write it as tcp://HOST:PORT or tls://HOST:PORT."
scheduler_and_executor: Give a scheduler or an executor, not both.
jobs_unused: The number of jobs is not used, because the cluster's workers make the files.
no_dask: A batch on a cluster needs Dask, which is not installed.
install_dask: Install it with pip install "couplingcad[dask]".
no_scheduler: No Dask scheduler answers at {address}.
check_scheduler: Check the address and that the scheduler runs. Then run the same command again.
scheduler_lost: The connection to the Dask scheduler at {address} was lost.
no_workers: The Dask cluster at {address} has had no worker for {seconds} s.
cluster_failed: "The Dask cluster at {address} could not run a task: {reason}"
on_worker: "On the Dask worker {worker}: {problem}"
other_release: It has couplingcad {theirs}, and this machine has {ours}.
same_release: Install the same releases of couplingcad and Dask on the scheduler and on every worker.
