"""One solve as the plain records that its reverse check starts from."""

from collections.abc import Iterator

import numpy as np

from rcspec import units as u
from rcspec.analysis.elastic.frame_forces import frame_forces, spread_forces
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import GROUND, balance
from rcspec.analysis.elastic.solve import Solution
from rcspec.findings.elastic import (
    BACKFILL,
    SOIL_PRESSURE,
    SURCHARGE,
    UPLIFT,
    WATER,
    ByCase,
    CutSum,
    MemberStatics,
    SolveStatics,
)
from rcspec.loads.resultants import Resultant
from rcspec.mechanics.fem.arrays import Array
from rcspec.mechanics.fem.bodies import FrameBody, ShellBody

_GROUND_LOADS = (BACKFILL, SOIL_PRESSURE, WATER, SURCHARGE)
# Averaging over a width moves force to or from a plate's edges: by at most this part of the force,
# and this part of what the averaging smooths away.
_AVERAGING, _SMOOTHED = 0.18, 0.6
_INTERPOLATION = 0.02


def _resultant(total: Array) -> Resultant:
    fx, fy, fz, mx, my, mz = total.tolist()
    return Resultant(-fz, my, -mx, fx, fy, mz)


def solve_statics(solution: Solution) -> SolveStatics:
    model, cases = solution.model, solution.cases
    kinds = list(dict.fromkeys(case.kind for case in cases))
    directions = [index for index, case in enumerate(cases) if case.choice == case.kind.name]
    last = {cases[index].kind: cases[index] for index in directions}.values()
    acts = [case.counted or case in last or case.name.endswith(f": {UPLIFT}") for case in cases]
    adding = np.array([[case.kind is kind for kind in kinds] for case in cases]) & np.c_[acts]
    is_ground = np.array([case.name in _GROUND_LOADS for case in cases])
    service = adding.any(axis=1).astype(float)

    def by_case(total: Array) -> ByCase:
        return dict(zip(kinds, map(_resultant, (total @ adding).T), strict=True))

    # Every force on every node from outside its own body, by statics alone.
    links = solution.state.forces.reshape(-1, len(cases)) @ service
    outer = solution.loading.vectors @ service - model.system.stretching.T @ links
    found = {}
    for member, names in model.parts_of.items():
        body = balance(solution, [member])
        exerted: dict[str | None, Array] = {}
        for book, sign in ((body.received, -1), (body.reactions, 1), (body.ties, 1)):
            for other, total in book.items():
                key = None if other == GROUND else other
                exerted[key] = exerted.get(key, 0) + sign * total
        found[member] = MemberStatics(
            own=by_case(body.applied * ~is_ground),
            ground={cases[i].name: _resultant(body.applied[:, i]) for i in is_ground.nonzero()[0]},
            shifted=by_case(body.shifted),
            exerted={other: by_case(total) for other, total in exerted.items()},
            cuts=tuple(cut for name in names for cut in _cut_sums(solution, name, outer, service)),
            top=max(float(model.bodies[name].nodes[:, 2].max()) for name in names),
        )
    dry = WATER in solution.absent
    sideways = {}
    if directions:
        whole = balance(solution, model.parts_of)
        soil = sum(book.get(GROUND, 0 * whole.applied) for book in (whole.reactions, whole.ties))
        totals = np.array([whole.applied, soil + whole.shifted])
        sideways = {
            cases[i].name: (_resultant(totals[0, :, i]), _resultant(totals[1, :, i]))
            for i in directions
        }
    return SolveStatics(solution.stiffness.name + ", dry" * dry, dry, found, sideways)


def _cut_sums(solution: Solution, part: str, outer: Array, service: Array) -> Iterator[CutSum]:
    """The sum over every cut is the work of the outer forces on a unit curvature or strain."""
    model = solution.model
    body, kind = model.bodies[part], model.structure.parts[part].kind
    fx, fy, fz, mx, my, mz = outer[model.system.freedoms_of(body)].reshape(-1, 6).T
    places = body.local(body.nodes)
    x, y, _ = (places - places.mean(axis=0)).T
    if isinstance(body, FrameBody):
        read = frame_forces(solution, part)
        weights = np.outer(body.lengths, [1 / 6, 2 / 3, 1 / 6]).ravel()
        # Statics here sees the nodes alone, so it misses what acts between them.
        within = solution.loading.within[part].reshape(-1, 2, 6, len(service)).swapaxes(0, 1)
        along = np.abs(np.array([*within, *spread_forces(solution, part, body)]) @ service).sum(
            axis=0
        )
        force = float(np.average(along[:, :3].sum(axis=1), weights=body.lengths))
        moment = force * body.lengths.max() / 4 + along[:, 3:].sum(axis=1).max()
        sums = [
            ("axial force", read.axial, fx * x, force, u.FORCE),
            ("shear", read.shear, -fz * x, force, u.FORCE),
            ("moment", read.moment, fz * x * x / 2 - my * x, moment, u.MOMENT),
            ("lateral moment", read.moment_z, fy * x * x / 2 + mz * x, moment, u.MOMENT),
        ]
    elif isinstance(body, ShellBody) and model.structure.parts[part].cracks:
        plate, mesh = PlateReading(solution, part), body.mesh
        corners = np.where(mesh.is_triangle[:, None], [1 / 3, 1 / 3, 1 / 6, 1 / 6], 1 / 4)
        weights = (mesh.areas[:, None] * corners).ravel()
        fields = [
            ("moment along x", "mx", fz * x * x / 2 - my * x, u.MOMENT_PER_WIDTH),
            ("moment along y", "my", fz * y * y / 2 + mx * y, u.MOMENT_PER_WIDTH),
            *([("line load", "ny", fy * y, u.LINE_LOAD)] if kind == "wall" else []),
        ]
        sums, unaveraged = [], plate.unaveraged()
        for what, name, work, dimension in fields:
            field, raw = getattr(plate, name), unaveraged[name]
            moved = _AVERAGING * np.abs(raw @ service) + _SMOOTHED * np.abs((raw - field) @ service)
            sums.append((what, field, work, float(np.average(moved, weights=weights)), dimension))
    else:
        return
    for what, field, work, unseen, dimension in sums:
        values, whole = field @ service, weights.sum()
        slack = unseen + _INTERPOLATION * weights @ np.abs(values) / whole
        strains, statics = float(weights @ values / whole), float(work.sum() / whole)
        yield CutSum(f"Mean {what} in {part}", strains, statics, float(slack), dimension)
