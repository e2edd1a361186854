"""Puts the report's parts in order."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from ..foundation.text import mark, tr
from . import accidents, basis, findings, purpose, small_arms, verdicts
from .complaints import complaint_blocks
from .document import Block, Document, Section
from .facts import Facts, Pictures
from .land_use import existing_use
from .monitors import monitor_blocks
from .official import official_check
from .operations import operations
from .plan import plan
from .supplemental import supplemental

# A chapter is its title and the function that writes it. One that yields nothing is left out.
Chapter = tuple[str, Callable[[Facts, Pictures], Iterable[Block]]]
FINDINGS: tuple[Chapter, ...] = (
    (mark("In brief"), findings.summary),
    (mark("Purpose and criteria"), purpose.purpose),
    (mark("Operations"), operations),
    (mark("Noise zones"), findings.affected),
    (mark("Check against official contours"), lambda facts, pictures: official_check(facts.check, pictures.official)),
    (mark("Check against monitors"), lambda facts, _: monitor_blocks(facts.evidence.monitors)),
    (mark("Small arms"), small_arms.section),
    (mark("Beyond the average"), lambda facts, _: supplemental(facts.supplemental)),
    (mark("By day"), lambda facts, _: facts.daytime),
    (mark("Accident potential"), accidents.accident_potential),
    (mark("Existing land use"), existing_use),
    (mark("Conflicts"), verdicts.conflicts),
    (mark("What causes the noise"), lambda facts, _: findings.causes(facts)),
    (mark("Complaints"), lambda facts, _: complaint_blocks(facts.evidence.complaints, facts.zones)),
)
CLOSING: tuple[Chapter, ...] = (
    (mark("The plan"), plan),
    (mark("Inputs"), lambda facts, _: basis.inputs(facts)),
    (mark("Methods"), lambda facts, pictures: [*basis.methods(facts), *purpose.criteria_table(facts, pictures)]),
    (mark("Assumptions and warnings"), lambda facts, _: basis.assumptions(facts)),
)


def compose(facts: Facts, pictures: Pictures, language: str, more: Sequence[Section] = ()) -> Document:
    """`more` goes between the findings and the plan."""

    def written(chapters: Sequence[Chapter]) -> list[Section]:
        return [Section(tr(title), blocks) for title, write in chapters if (blocks := list(write(facts, pictures)))]

    sections = [*written(FINDINGS), *more, *written(CLOSING)]
    credits = {
        tr("Prepared for"): facts.prepared_for,
        tr("Prepared by"): facts.prepared_by,
        tr("Computed"): tr("{date}, with Noise Planner {version}", date=facts.date, version=facts.version),
        tr("Criteria"): purpose.criteria_name(facts.criteria),
    }
    return Document(
        tr("Noise and land-use study"),
        facts.name,
        byline(facts),
        findings.finding(facts),
        sections,
        language,
        [pair for pair in credits.items() if pair[1]],
        findings.caveat(facts),
        pictures.noise,
    )


def byline(facts: Facts) -> str:
    return tr(
        "Computed on {date} with Noise Planner {version}. Criteria: {table}.",
        date=facts.date,
        version=facts.version,
        table=purpose.criteria_name(facts.criteria),
    )
