"""What a source needs to know of the ground model, which `propagation` supplies."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..foundation.arrays import BoolArray, FloatArray, IntArray
from .source import Emitter, Receivers

MOST_GAIN_DB = 6.0  # over the level in free air: the pressure doubles at a hard surface
MOST_LOSS_DB = 25.0  # about the most that the ground takes


class PathEffect(ABC):
    """What the ground does to sound of one spectrum. A subclass is a frozen dataclass, as an emitter is."""

    @abstractmethod
    def gain_db(self, sources: FloatArray, receivers: Receivers) -> FloatArray:
        """What is added to the level in free air, on the path from each source point (3, n) to its own receiver."""

    @property
    def family(self) -> Hashable:
        """Effects of one family can be traced together. A subclass that has families also overrides `gains_db`."""
        return self

    def gains_db(
        self, members: Sequence[PathEffect], member: IntArray, sources: FloatArray, receivers: Receivers
    ) -> FloatArray:
        """As `gain_db`, where `member` picks each path's effect from some of this one's family."""
        return self.gain_db(sources, receivers)

    @abstractmethod
    def heights_m(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The height of the ground."""

    @abstractmethod
    def surveyed(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, BoolArray]:
        """For each row of points: the range of the ground's height, and whether it is all of one kind."""


class SoundPaths(NamedTuple):
    """For each path: its effect among `effects`, the index of its receiver, its source point and free-air exposure."""

    effects: Sequence[PathEffect]  # of one family
    effect: IntArray
    receiver: IntArray
    sources: FloatArray  # (3, n)
    exposure: FloatArray

    @classmethod
    def alike(cls, effect: PathEffect, receiver: IntArray, sources: FloatArray, exposure: FloatArray) -> SoundPaths:
        return cls([effect], np.zeros(len(receiver), dtype=np.intp), receiver, sources, exposure)


class OverGround(Emitter):
    """An emitter that the ground model can act on, path by path."""

    @abstractmethod
    def paths(self, receivers: Receivers, least_share: float) -> Iterator[SoundPaths]:
        """The paths that carry more than a share of the exposure at their receiver."""


class Hardness(ABC):
    """Where the ground is hard. A subclass is a frozen dataclass, as an emitter is."""

    @abstractmethod
    def share(self, x: FloatArray, y: FloatArray, receivers: Receivers, unknown: float) -> FloatArray:
        """The hard share, from 0 to 1, of the ground from each point to its own receiver."""
