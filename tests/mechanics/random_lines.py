"""Seeded random lines, with every kind of load and support."""

from itertools import accumulate

from rcspec.forces.member_loads import ContinuousBeam, Support
from rcspec.loads.actions import Load, MovingLoad, Origin, Spreading, Train
from rcspec.loads.cases import CASES

ORIGIN = Origin("test")


def line_load(kind, start, end, first, last=None):
    last = first if last is None else last
    return Load("line", start, end, CASES[kind].of(first), CASES[kind].of(last), ORIGIN)


def point_load(kind, at, size, shape="point"):
    return Load(shape, at, at, CASES[kind].of(size), CASES[kind].of(size), ORIGIN)


def line_of(spans, loads, overhangs=(0.0, 0.0), fixed=(False, False), movable=()):
    places = list(accumulate(spans, initial=overhangs[0]))
    supports = tuple(map(Support, places))
    return ContinuousBeam(places[-1] + overhangs[1], supports, tuple(loads), tuple(movable), fixed)


def random_line(random, *, most_spans=5, kinds=("dead", "live", "snow"), wheels=False):
    spans = [float(random.randint(48, 300)) for _ in range(random.randint(1, most_spans))]
    overhangs = tuple(random.choice([0.0, 0.0, float(random.randint(12, 90))]) for _ in range(2))
    fixed = tuple(not overhang and random.random() < 0.3 for overhang in overhangs)
    length = sum(spans) + sum(overhangs)
    loads = [line_load("dead", 0.0, length, random.uniform(10, 90))]
    for _ in range(random.randint(1, 5)):
        kind = random.choice(kinds)
        start, end = sorted(place + 0.5 for place in random.sample(range(int(length) - 1), 2))
        loads.append(
            random.choice(
                [
                    line_load(kind, 0.0, length, random.uniform(10, 90)),
                    line_load(kind, start, end, random.uniform(0, 150), random.uniform(0, 150)),
                    point_load(kind, start, random.uniform(500, 9000)),
                    point_load(kind, start, random.uniform(-2e5, 2e5), "couple"),
                ]
            )
        )
    movable = []
    if wheels:
        train = Train(random.uniform(1e3, 9e3), random.randint(1, 3), random.uniform(30, 200))
        spreading = Spreading(4.5, 16.5, random.uniform(60, 400), random.random() < 0.5, train)
        start = random.choice([0.0, length / 3])
        on_slab = random.choice([None, spreading])
        movable.append(MovingLoad("wheels", ORIGIN, (train,), start, length, train.total, on_slab))
    return line_of(spans, loads, overhangs, fixed, movable)
