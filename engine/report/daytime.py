"""The report's chapter on the day at the receivers: its Leq, and how often speech is interrupted."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence

import numpy as np

from ..analysis.events import has_lmax
from ..analysis.points import contributions, study_receivers, total_energy
from ..analysis.supplemental.areas import has_passes
from ..analysis.supplemental.speech import CLOSED, OPEN, SpeechInterference, SpeechOptions
from ..foundation.decibels import reported_level
from ..foundation.progress import Progress
from ..foundation.text import tr
from ..propagation.scene import Scene
from ..sources.metrics import LEQ_DAY
from ..sources.source import Receivers
from .document import Block, Cell, Paragraph, Points, Tabulated
from .supplemental import MOST_RECEIVERS
from .wording import amount_text, level_text


def daytime(scene: Scene, names: Sequence[str], progress: Progress) -> Iterator[Block]:
    """At the study's receivers among those that the table of single events lists."""
    records, places = study_receivers(scene.site)
    rank = {name: at for at, name in enumerate(names)}
    listed = sorted((rank[one.name], at) for at, one in enumerate(records) if one.name in rank)
    order = [at for _, at in listed[:MOST_RECEIVERS]]
    if not (order and (columns := daytime_columns(scene, places[np.array(order)], progress))):
        return
    yield Paragraph(tr("Where most noise occurs by day, the daytime level is up to 2 dB above the day-night level."))
    yield Tabulated(
        [tr("Place"), *(title for title, _, _ in columns)],
        list(zip([records[at].name for at in order], *(cells for _, cells, _ in columns))),
        range(1, len(columns) + 1),
    )
    yield Points([f"{title}: {meaning}" for title, _, meaning in columns if meaning])


def daytime_columns(scene: Scene, places: Receivers, progress: Progress) -> list[tuple[str, list[Cell], str]]:
    """Each with its title, its cells and its meaning."""
    by_day = [one for one in scene.sources if LEQ_DAY.factor(one.counts)]
    if not by_day:
        return []
    parts = contributions(by_day, places, LEQ_DAY, progress.part(0, 0.3), with_lmax=False)
    levels: list[Cell] = list(map(level_text, reported_level(total_energy(parts, len(places)))))
    meaning = tr("the average level (Leq) from 0700 to 2200, for which a school or an office is designed.")
    columns = [(tr("Daytime level"), levels, meaning)]
    if events := [one for one in by_day if has_passes(one) or (one.discrete and has_lmax(one))]:
        flown = dataclasses.replace(scene, sources=events)
        rates = [
            SpeechInterference(flown, SpeechOptions(windows)).at(places, part)
            for windows, part in progress.part(0.3, 1).stages([CLOSED, OPEN])
        ]
        meaning = tr(
            "flights in an average daytime hour that reach {level:g} dB indoors.",
            level=SpeechOptions().speech_db,
        )
        columns.append((tr("Speech interrupted, windows closed"), list(map(amount_text, rates[0])), meaning))
        columns.append((tr("Speech interrupted, windows open"), list(map(amount_text, rates[1])), ""))
    return columns
