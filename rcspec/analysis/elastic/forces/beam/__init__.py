"""A beam's forces in every solve, on the spans and supports of the tributary route."""

from dataclasses import replace
from functools import partial

import numpy as np

from rcspec.analysis.elastic.deflection import translations
from rcspec.analysis.elastic.forces.beam.spans import ElasticSpans
from rcspec.analysis.elastic.frame_forces import BeamReading, beam_forces
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.forces.beam import BeamForces, ModelSag, SupportMovement
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.loads.cases import EARTHQUAKE
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Spanning


def forces(beam: Spanning, route: ElasticRoute, tributary: BeamForces) -> list[BeamForces]:
    """It keeps the torque that equilibrium needs; the model adds only compatibility torsion."""
    if (line := tributary.line) is None:
        return []
    readings = [route.read(beam_forces, solution, beam.id) for solution in route.solutions]
    sag = partial(_sag, route, beam.id, line)
    factors = [tributary.overstrength if case.kind is EARTHQUAKE else 1.0 for case in route.cases]
    spans = ElasticSpans(route, line, readings[0].forces.at, _stacked(readings) * factors, sag)
    return [replace(tributary, spans=spans, model=spans, sway=())]


def _stacked(readings: list[BeamReading]) -> Array:
    every = (each.forces for each in readings)
    return np.array([[f.moment, f.shear, f.axial, f.moment_z] for f in every]).swapaxes(0, 1)


def _sag(route: ElasticRoute, name: str, line: ContinuousBeam, solution: Solution) -> ModelSag:
    reading = route.read(beam_forces, solution, name)
    nodes = [np.abs(reading.stations - bearing.at).argmin() for bearing in line.supports]
    slopes = _slopes(solution, name, reading)[nodes]
    moved = map(SupportMovement, route.values(reading.sag[nodes]), route.values(slopes))
    return ModelSag(ElasticSpans(route, line, reading.forces.at, _stacked([reading])), tuple(moved))


def _slopes(solution: Solution, name: str, reading: BeamReading) -> Array:
    """Of its sag, at its stations. A folded beam is several parts, and takes differences."""
    moved = solution.displacements(name)
    if len(moved) != len(reading.stations):
        places, first = np.unique(reading.stations.round(6), return_index=True)
        slopes = np.gradient(reading.sag[first], places, axis=0)
        return np.asarray(slopes[places.searchsorted(reading.stations.round(6))])
    # The tilt that its supports share is no part of the sag, so none of its slope.
    shared = reading.sag + translations(solution, name)[:, 2]
    return np.asarray(moved[:, 4] + (shared[-1] - shared[0]) / np.ptp(reading.stations))
