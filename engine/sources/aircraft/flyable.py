"""Heights and speeds that an aircraft cannot fly, which mostly come from a wrong unit or datum."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...foundation.problems import Problems
from ...foundation.text import tr
from ...foundation.units import FOOT, KNOT
from ...study.aircraft import ROTOR
from ...study.airfield import ARRIVAL, DEPARTURE, OVERFLIGHT, PATTERN, Operation
from ..site import Site
from .curves import AircraftType
from .ground_track import GroundTrack
from .profile import LOWEST_SOURCE_M, Profile
from .segments import AIRBORNE, Segments

UNDER_GROUND_M = 100 * FOOT  # more than the error of a terrain raster, or the trees in it
NEAR_RUNWAY_M = 100 * FOOT  # a threshold is crossed at about half this height
UNDER_RUNWAY_M = 30 * FOOT
OFF_RUNWAY_M = 300.0  # about the length of an overrun
PAST_HOVER_M = 500 * FOOT  # a jet that lands vertically is slow only below this height
SLOWEST_AIRPLANE_M_S, FASTEST_ROTOR_M_S, FASTEST_ROLL_M_S, SUPERSONIC_M_S = (kt * KNOT for kt in (40, 320, 250, 661))
STEEPEST_GRADE = 2.0
HIGHEST_M = {True: 25_000 * FOOT, False: 75_000 * FOOT}  # by whether it is a helicopter


def note_unflyable(operation: Operation, profile: Profile, track: GroundTrack, problems: Problems) -> None:
    for message in (*_against_runway(profile, track, operation.offset_m), *_beyond_performance(profile)):
        problems.warning(operation.origin, "profile", message)


def speed_fault(aircraft: AircraftType, slowest_m_s: float, fastest_m_s: float) -> str:
    """What is wrong with the speeds of an aircraft that is well above the ground, if anything."""
    if aircraft.mounting == ROTOR and fastest_m_s > FASTEST_ROTOR_M_S:
        return tr("speed_kt is too fast for a helicopter. Check the speed and its unit.")
    if fastest_m_s >= SUPERSONIC_M_S:
        return tr("speed_kt is supersonic, and sonic booms are not computed. Check the speed.")
    if aircraft.mounting != ROTOR and slowest_m_s < SLOWEST_AIRPLANE_M_S:
        return tr("speed_kt is too slow for an airplane to fly, which makes it too loud. Check the speed and its unit.")
    return ""


def _beyond_performance(profile: Profile) -> Iterator[str]:
    height, speed, rotor = profile.height_m, profile.speed_m_s, profile.aircraft.mounting == ROTOR
    if fault := speed_fault(profile.aircraft, speed[height > PAST_HOVER_M].min(initial=np.inf), speed.max()):
        yield fault
    elif (speed[np.abs(height) < LOWEST_SOURCE_M] > FASTEST_ROLL_M_S).any():
        yield tr("the profile is on the ground at over 250 kt. Check speed_kt, height_ft and their units.")
    if height.max() > HIGHEST_M[rotor]:
        yield tr("height_ft is higher than this aircraft can fly. Check the height and its unit.")
    rises, runs = np.abs(np.diff(height)), np.diff(profile.distance_m)
    if not rotor and ((runs > 0) & (rises > np.maximum(STEEPEST_GRADE * runs, PAST_HOVER_M))).any():
        yield tr("the profile climbs or descends almost vertically. Check that dist_ft and height_ft are in feet.")


def _against_runway(profile: Profile, track: GroundTrack, offset_m: float) -> Iterator[str]:
    distance, height = profile.distance_m + offset_m, profile.height_m
    if track.kind == OVERFLIGHT:
        return
    if track.kind != ARRIVAL and height.max() < NEAR_RUNWAY_M / 2:
        yield tr("the profile never leaves the ground. Check height_ft, or add the points of its climb.")
    elif track.kind == DEPARTURE and height[0] > NEAR_RUNWAY_M:
        yield tr(
            "the departure starts {height:,.0f} ft in the air. height_ft is above the runway, not above sea level.",
            height=height[0] / FOOT,
        )
    elif track.kind != DEPARTURE and height.min() > NEAR_RUNWAY_M:
        yield tr(
            "the profile never lands: its lowest point is {height:,.0f} ft up. height_ft is above the runway, not "
            "above sea level.",
            height=height.min() / FOOT,
        )
    elif track.kind == PATTERN and height[height.argmax() :].min() > max(NEAR_RUNWAY_M, height.max() / 2):
        yield tr("the pattern never comes back down. Add the points of its descent to the threshold.")
    if (height[0] if track.kind == DEPARTURE else height.min()) < -UNDER_RUNWAY_M:
        yield tr("the profile goes below the runway. Check height_ft, which is above the runway.")
    if not track.runway_m or profile.aircraft.mounting == ROTOR:
        return
    if track.kind == DEPARTURE and profile.liftoff_m + offset_m > track.runway_m + OFF_RUNWAY_M:
        yield tr("the takeoff roll runs past the runway's end. Check the profile's distances, and the runway's length.")
    low = distance[height <= NEAR_RUNWAY_M]
    rolling = distance[height < LOWEST_SOURCE_M]
    if track.kind == ARRIVAL and len(low) and (low[0] > track.runway_m or (rolling < -OFF_RUNWAY_M).any()):
        yield tr("the arrival lands off the runway. dist_ft must be 0 at the threshold, and negative before it.")


def note_under_ground(operation: Operation, segments: Segments, site: Site) -> None:
    ends = segments.ends[segments.phase == AIRBORNE]
    if site.terrain is None or not len(ends):
        return
    shares = np.linspace(0, 1, 9)[:, None, None]
    x, y, z = (ends[:, 0] + shares * (ends[:, 1] - ends[:, 0])).reshape(-1, 3).T
    depths_m = site.terrain.at(x, y) - z
    if depths_m.max() > UNDER_GROUND_M and (depth_m := (depths_m * site.terrain.covers(x, y)).max()) > UNDER_GROUND_M:
        message = tr(
            'profile "{name}" flies {depth:,.0f} ft under the terrain. Check its heights and the terrain unit.',
            name=operation.profile,
            depth=depth_m / FOOT,
        )
        site.problems.warning(operation.origin, "profile", message)
