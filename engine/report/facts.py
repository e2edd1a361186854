"""Everything that a report is written from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..analysis.annoyance import Community
from ..foundation.problems import Problem
from ..planning.accident_zones import Accidents
from ..planning.compatibility import Piece, Stricter, Total
from ..planning.criteria import Criteria
from ..planning.evidence.found import NO_EVIDENCE, Evidence
from ..planning.impact import ZoneImpact
from ..planning.installation import Installation
from ..planning.official import Check
from ..propagation.scene import Scene
from ..sources.aircraft.fleet import LIBRARY
from ..spatial.raster import Grid
from ..spatial.resample import cell_size_m
from .conflicts import Causes, Conflict
from .document import Block, Keyed, Map
from .supplemental import SupplementalMetrics


@dataclass(frozen=True)
class Facts:
    name: str
    date: str
    version: str
    inputs: Sequence[tuple[str, str]]  # what each file was given as, and its name
    scene: Scene
    grid: Grid
    exact: bool
    criteria: Criteria
    community: Community
    zones: Sequence[ZoneImpact]  # one for each of the table's, and then one for people without a level, if any
    is_cut: bool  # whether a noisy zone runs off the grid
    has_people: bool
    parcels: int
    unjudged: int  # parcels in the noise whose use was not understood, and that are not among the conflicts
    acreage: Sequence[Total]  # by the overall verdict
    conflicts: Sequence[Conflict]  # ranked
    causes: Causes | None  # at the conflicts, of which only those with the noise have weight
    check: Check | None  # against official contours
    accidents: Accidents
    accident_table: str
    pieces: Sequence[Piece]
    names: Sequence[str]  # of the parcels
    stricter: Sequence[Stricter]
    installation: Installation
    use_groups: Sequence[str]  # of the parcels
    supplemental: SupplementalMetrics | None = None  # the loudest receivers, or else the first conflicts
    daytime: Sequence[Block] = ()
    prepared_for: str = ""
    prepared_by: str = ""
    plan: Sequence[Block] = ()  # the study's own abatement plan
    evidence: Evidence = NO_EVIDENCE
    arms_acres: Mapping[str, float] | None = None  # by zone; None without small arms

    @property
    def noisy_zones(self) -> Sequence[ZoneImpact]:
        """All but the quietest, whose area is only that of the grid."""
        return self.zones[1 : len(self.criteria.zones)]

    @property
    def lowest_db(self) -> float:
        return self.criteria.levels_db[min(1, len(self.criteria.zones) - 1)]

    @property
    def cell_m(self) -> float:
        return cell_size_m(self.grid)

    @property
    def illustrative(self) -> list[Problem]:
        """What was said of each profile that comes from the starter library."""
        return [one for one in self.scene.site.problems if (one.origin, one.field) == (LIBRARY, "profile")]

    def count(self, verdict: str) -> int:
        return sum(conflict.verdict.verdict == verdict for conflict in self.conflicts)


@dataclass(frozen=True)
class Pictures:
    """The maps, and the words and colors that they give to verdicts and to the levels at which zones begin."""

    noise: Map
    land_use: Sequence[Map]
    official: Map | None
    verdicts: Mapping[str, Keyed]
    level_colors: Mapping[float, str]
    operations: Map | None = None
    tracks: Map | None = None
    accidents: Map | None = None
    uses: Map | None = None
