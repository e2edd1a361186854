"""The figures of docs/performance.md. Name some of the parts to run only those."""

from __future__ import annotations

import sys

import harness  # first, as it makes the checkout importable

# isort: split
import airspace
import cluster
import official
import parcels
import release
import remedies
import scale

PARTS = {
    "official": official.speed,
    "cores": official.cores,
    "accuracy": official.accuracy,
    "receivers": release.receivers,
    "sample": release.sample,
    "scale": scale.cells_and_flights,
    "parcels": parcels.ten_times,
    "airspace": airspace.part,
    "remedies": remedies.part,
    "cluster": cluster.batch,
}


def main() -> None:
    if unknown := set(sys.argv[1:]) - set(PARTS):
        raise SystemExit(f"There is no part {', '.join(sorted(unknown))}. The parts are {', '.join(PARTS)}.")
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}", flush=True)
        with harness.workspace() as folder:
            PARTS[name](folder)


if __name__ == "__main__":
    main()
