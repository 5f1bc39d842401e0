"""Make a batch's files on a Dask cluster. It needs `pip install "couplingcad[dask]"`.

python examples/dask_batch.py SHEET DIRECTORY [SCHEDULER]

Without a scheduler's address, such as tcp://scheduler:8786, it starts a cluster of two workers on this machine.
The scheduler and every worker need the same release of couplingcad. Use only a cluster that you trust.
"""

import sys

from distributed import LocalCluster

import couplingcad as cc


def start_local_cluster() -> LocalCluster:
    return LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0")


def main(sheet: str, output_directory: str, scheduler: str) -> int:
    result = cc.batch(sheet, output_directory, ["step", "dxf"], scheduler=scheduler)
    for row in result.rows:
        print(row["row"], row["status"], row["order_code"] if row["status"] == "ok" else row["message"])
    return 0 if result.ok else 1


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    if len(sys.argv) == 4:
        sys.exit(main(*sys.argv[1:]))
    with start_local_cluster() as cluster:
        sys.exit(main(sys.argv[1], sys.argv[2], cluster.scheduler_address))
