"""Decides whether the ground model applies to a study, and gives each emitter its part of it."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np

from ...foundation.decibels import energy, level
from ...foundation.problems import Origin, Problems
from ...foundation.text import tr
from ...sources.aircraft import lateral
from ...sources.aircraft.atmosphere import STANDARD_DAY
from ...sources.aircraft.corrections import nearest_spectra
from ...sources.aircraft.curves import AircraftType, Spectrum
from ...sources.aircraft.fleet import stand_in_spectra
from ...sources.aircraft.flight import Flight
from ...sources.aircraft.runup import GroundRun
from ...sources.aircraft.spectra import a_weighted_db
from ...sources.ground.fixed import OctaveBandSource
from ...sources.ground.lines import Line
from ...sources.options import AUTOMATIC, FLAT, IMPEDANCE, Options
from ...sources.routes.flight import RouteFlight
from ...sources.site import Site
from ...sources.source import Emitter
from ...study.aircraft import DOC29, IN_FLIGHT, IN_RUNUP, Aircraft
from ...study.cover import GroundArea
from .cover import Cover
from .effect import GroundEffect, Sound, band_gains
from .profiles import MOST_STATIONS, Ground

FLIGHT_STATIONS = 32
RUNUP_STATIONS = (32, MOST_STATIONS)  # more on a fine terrain, where a berm beside the pad matters
RUNUP_REACH_M = 2500.0  # a path of this length is read about once in each cell
ORIGIN = Origin("GROUND_MODEL")


def chosen_model(site: Site, options: Options) -> str:
    """Automatic is the impedance model where terrain or cover is given, unless another lateral model was chosen."""
    if options.propagation.ground_model != AUTOMATIC:
        return options.propagation.ground_model
    is_described = site.terrain or site.land_cover or site.study.rows(GroundArea) or options.propagation.sea_is_water
    return IMPEDANCE if is_described and options.aircraft.lateral_model == lateral.CURRENT else FLAT


class GroundModel:
    def __init__(self, site: Site, options: Options) -> None:
        self._ground = Ground(site.terrain, Cover.of(site, options.propagation.sea_is_water))
        self._problems, self._options = site.problems, options
        self._effects: dict[tuple[Any, ...], GroundEffect] = {}
        self._of_flights: dict[tuple[AircraftType, str, float], GroundEffect] = {}

    @classmethod
    def of(cls, site: Site, options: Options) -> GroundModel | None:
        """None for flat, soft ground, which the sources' own lateral models stand for."""
        if chosen_model(site, options) == FLAT:
            _note_unused(site, options, site.problems)
            return None
        if options.aircraft.lateral_model != lateral.CURRENT:
            message = tr("the ground model takes the place of the lateral model, so LATERAL_MODEL has no effect.")
            site.problems.warning(ORIGIN, "LATERAL_MODEL", message)
        return cls(site, options)

    def applied(self, emitter: Emitter) -> Emitter:
        """The emitter as it is heard over this ground; itself if its method has no use for the model."""
        cover = self._ground.cover if self._ground.cover.grids else None
        if isinstance(emitter, Flight) and self._takes(emitter.aircraft):
            keys = dict.fromkeys(zip(emitter.segments.configs, emitter.segments.power[:, 0].tolist()))
            effects = {key: self._of_flight(emitter.aircraft, *key) for key in keys}
            return dataclasses.replace(emitter, lateral_model=lateral.NONE, ground=effects)
        if isinstance(emitter, RouteFlight) and self._takes((cruise := emitter.cruise).aircraft):
            return dataclasses.replace(emitter, ground=self._of_flight(cruise.aircraft, cruise.config, cruise.power))
        if isinstance(emitter, GroundRun) and emitter.aircraft and self._takes(emitter.aircraft):
            return dataclasses.replace(emitter, lateral_model=lateral.NONE, ground=self._of_runup(emitter.aircraft))
        if isinstance(emitter, Line) and emitter.other_ground:
            return dataclasses.replace(emitter, hardness=cover)
        if isinstance(emitter, OctaveBandSource) and emitter.follows_cover:
            return dataclasses.replace(emitter, hardness=cover)
        return emitter

    def _takes(self, aircraft: AircraftType) -> bool:
        if aircraft.method == DOC29:
            message = tr(
                "{name} keeps Doc 29's lateral attenuation, which is for flat, soft ground. Its levels across water "
                "may be too low, and behind hills too high.",
                name=aircraft.name,
            )
            self._problems.warning(ORIGIN, "method", message)
            return False
        message = tr(
            "aircraft are heard over the terrain and the ground's impedance. This model is a stand-in for that of "
            "NOISEMAP 7."
        )
        self._problems.note(ORIGIN, "", message)
        if not self._ground.cover.grids:
            message = tr(
                "all ground counts as grass. If there is water near the flights, give LAND_COVER, draw it in the "
                "ground layer, or turn on SEA_IS_WATER: levels across water are several decibels higher."
            )
            terrain = self._ground.terrain
            has_sea = terrain is not None and np.mean(terrain.heights[::8, ::8] == 0) > 0.02
            (self._problems.warning if has_sea else self._problems.note)(ORIGIN, "LAND_COVER", message)
        return True

    def _of_flight(self, aircraft: AircraftType, config: str, power: float) -> GroundEffect:
        if (aircraft, config, power) not in self._of_flights:
            spectrum = min(self._spectra(aircraft, IN_FLIGHT, config), key=lambda one: abs(one.power - power))
            angle_deg = spectrum.angle_deg if spectrum.use == IN_FLIGHT else 90.0
            weather = aircraft.weather or STANDARD_DAY
            sound = Sound(tuple(spectrum.bands_db.tolist()), angle_deg, weather, in_flight=True)
            self._of_flights[aircraft, config, power] = self._effect(sound, FLIGHT_STATIONS, True)
        return self._of_flights[aircraft, config, power]

    def _of_runup(self, aircraft: AircraftType) -> GroundEffect:
        """One spectrum stands for all of a type's run-ups: the mean over its powers and directions."""
        spectra = aircraft.spectra or self._spectra(aircraft, IN_RUNUP, "")
        own = [one for one in spectra if one.use == IN_RUNUP] or spectra
        bands_db = level(np.mean([energy(one.bands_db - a_weighted_db(one.bands_db)) for one in own], axis=0))
        terrain = self._ground.terrain
        stations = int(np.clip(RUNUP_REACH_M / terrain.cell_m, *RUNUP_STATIONS)) if terrain else FLIGHT_STATIONS
        sound = Sound(tuple(bands_db.tolist()), 90.0, aircraft.weather or STANDARD_DAY, in_flight=False)
        return self._effect(sound, stations, self._options.shielding.shield_terrain)

    def _effect(self, *key: Any) -> GroundEffect:
        """Equal effects are one object, by which their paths are gathered."""
        for resistivity in self._ground.cover.resistivities:
            band_gains(resistivity)
        return self._effects.setdefault(key, GroundEffect(self._ground, *key))

    def _spectra(self, aircraft: AircraftType, use: str, config: str) -> list[Spectrum]:
        if aircraft.spectra:
            return nearest_spectra(aircraft.spectra, use, config)
        other, spectra = stand_in_spectra(aircraft)
        message = tr(
            "{name} has no spectra, so the ground model uses those of the library's {other}.",
            name=aircraft.name,
            other=other.name,
        )
        self._problems.note(Origin(Aircraft.LAYER), "aircraft", message)
        return nearest_spectra(spectra, use, config)


def _note_unused(site: Site, options: Options, problems: Problems) -> None:
    if site.land_cover or site.study.rows(GroundArea) or options.propagation.sea_is_water:
        message = tr(
            "the ground is taken as flat and soft, so the land cover has no effect. To use it, set GROUND_MODEL and "
            "LATERAL_MODEL to their defaults."
        )
        problems.warning(ORIGIN, "GROUND_MODEL", message)
