"""From bars as they lie in the concrete to pieces that can be cut: hooks, bends and laps."""

import math
from typing import NamedTuple

from rcspec.codes.aci318 import bends
from rcspec.construction.splices import Stress, least_stressed
from rcspec.findings.construction import Bar, Shape
from rcspec.findings.member import BarRun
from rcspec.model.bars import BarSize
from rcspec.model.materials import Steel
from rcspec.units import MILLIMETRE

_90, _135 = math.pi / 2, 0.75 * math.pi
OPEN = "straight", "L", "bent", "bent-up"
_OPEN_SHAPES: dict[int, Shape] = {1: "straight", 2: "L", 3: "U"}


class Tape(NamedTuple):
    """Lengths are whole divisions of the tape that the stock is measured with."""

    division: float
    lap_step: float
    stock: float

    def nearest(self, length: float) -> float:
        # The nudge keeps a length that is half-way from going either way on its last bit.
        return math.floor(length / self.division + 0.5 + 1e-6) * self.division

    def up(self, length: float) -> float:
        return math.ceil(length / self.division - 1e-6) * self.division

    def lap(self, length: float) -> float:
        return math.ceil(length / self.lap_step - 1e-6) * self.lap_step

    def fits(self, bar: Bar) -> bool:
        return bar.cut <= self.stock + 1e-6


def tape_for(stock_length: float) -> Tape:
    """Quarter inches for stock in whole inches, else 5 mm."""
    in_inches = abs(stock_length - round(stock_length)) < 1e-6
    division, lap_step = (0.25, 1.0) if in_inches else (5 * MILLIMETRE, 25 * MILLIMETRE)
    return Tape(division, lap_step, math.floor(stock_length / division + 1e-6) * division)


def bend_deduction(angle: float, pin: float, diameter: float) -> float:
    """By how much a bar's centre line is shorter than its two legs measured outside."""
    return (pin + 2 * diameter) * math.tan(angle / 2) - angle * (pin + diameter) / 2


def splice(run: BarRun, tape: Tape) -> float:
    """The length of each lap in a bar of this run."""
    return tape.lap(max(run.lap, bends.RING_OVERLAP) if run.shape == "ring" else run.lap)


def pieces_of(run: BarRun, steel: Steel, tape: Tape, stress: Stress | None = None) -> list[Bar]:
    """The pieces that make one bar of a run: several where it must be lapped."""
    if run.shape == "stirrup":
        return [_stirrup(run, steel, tape)]
    if run.shape == "cross-tie":
        return [_cross_tie(run, steel, tape)]
    if run.shape == "ring" and run.hooks:
        return [_round_tie(run, steel, tape)]
    if run.shape == "spiral":
        return [_spiral(run, steel, tape)]
    if run.shape == "ring":
        return _ring(run, steel, tape)
    return _OpenBar(run, steel, tape, stress).pieces()


def lapped_lengths(run: BarRun, steel: Steel, tape: Tape, stress: Stress | None) -> list[float]:
    """How much of an open bar's longest leg each of its pieces holds, in order."""
    return _OpenBar(run, steel, tape, stress).lengths() if run.shape in OPEN else []


def _tie_hook(size: BarSize, angle: float, tail: float) -> float:
    """What a hook adds to a leg that is measured to the outside of its bend."""
    pin = bends.stirrup_bend_diameter(size)
    return angle * (pin + size.diameter) / 2 + tail - (pin / 2 + size.diameter)


def _stirrup(run: BarRun, steel: Steel, tape: Tape) -> Bar:
    """Closed, with two 135° hooks round one corner."""
    diameter, pin = run.size.diameter, bends.stirrup_bend_diameter(run.size)
    width, height = map(tape.nearest, run.legs)
    tail = tape.up(bends.stirrup_tail(run.size))
    hook = _tie_hook(run.size, _135, tail)
    cut = 2 * (width + height + hook) - 3 * bend_deduction(_90, pin, diameter)
    return Bar(run.size, steel, "stirrup", (width, height, tail), tape.up(cut), pin)


def _cross_tie(run: BarRun, steel: Steel, tape: Tape) -> Bar:
    """One leg, with a 135° hook at one end and a 90° hook at the other."""
    size, length, pin = run.size, tape.nearest(run.legs[0]), bends.stirrup_bend_diameter(run.size)
    tails = tape.up(bends.stirrup_tail(size)), tape.up(bends.square_tie_tail(size))
    cut = length + _tie_hook(size, _135, tails[0]) + _tie_hook(size, _90, tails[1])
    return Bar(size, steel, "cross-tie", (length, *tails), tape.up(cut), pin)


def _round_tie(run: BarRun, steel: Steel, tape: Tape) -> Bar:
    """Its ends pass each other, and each has a 135° hook round a vertical bar."""
    size, outside = run.size, tape.nearest(run.legs[0])
    tail, pin = tape.up(bends.stirrup_tail(size)), bends.stirrup_bend_diameter(size)
    hooks = 2 * (_135 * (pin + size.diameter) / 2 + tail)
    cut = math.pi * (outside - size.diameter) + splice(run, tape) + hooks
    return Bar(size, steel, "round tie", (outside, tail), tape.up(cut), pin)


def _spiral(run: BarRun, steel: Steel, tape: Tape) -> Bar:
    outside, height, pitch = run.legs
    outside, height = tape.nearest(outside), tape.nearest(height)
    turn = math.pi * (outside - run.size.diameter)
    cut = height / pitch * math.hypot(turn, pitch) + 2 * bends.SPIRAL_END_TURNS * turn
    return Bar(run.size, steel, "spiral", (outside, height, pitch), tape.up(cut))


def _ring(run: BarRun, steel: Steel, tape: Tape) -> list[Bar]:
    outside = tape.nearest(run.legs[0])
    lap = splice(run, tape)
    round_trip = tape.up(math.pi * (outside - run.size.diameter))
    whole = Bar(run.size, steel, "ring", (outside,), tape.nearest(round_trip + lap))
    if tape.fits(whole) or 2 * lap > tape.stock:
        return [whole]
    arcs = math.ceil(round_trip / (tape.stock - lap) - 1e-9)
    return [whole._replace(shape="arc", cut=tape.up(round_trip / arcs + lap))] * arcs


class _OpenBar(NamedTuple):
    """A straight, hooked or bent bar."""

    run: BarRun
    steel: Steel
    tape: Tape
    stress: Stress | None

    def pieces(self) -> list[Bar]:
        legs, turns = self._legs(), self._turns()
        whole = self._bent(legs, turns)
        if self.tape.fits(whole) or not (lengths := self.lengths()):
            return [whole]
        longest = legs.index(max(legs))
        first, *between, last = map(self.tape.nearest, lengths)
        return [
            self._bent((*legs[:longest], first), turns[:longest]),
            *(self._bent((one,), ()) for one in between),
            self._bent((last, *legs[longest + 1 :]), turns[longest:]),
        ]

    def _turns(self) -> tuple[float, ...]:
        if self.run.shape == "bent-up" and not self.run.angles:
            return (45.0, -45.0, -45.0, 45.0)
        return self.run.angles or (90.0,) * (len(self.run.legs) - 1 + self.run.hooks)

    def _legs(self) -> tuple[float, ...]:
        size, tape = self.run.size, self.tape
        hook = tape.up(bends.hook_tail(size) + bends.bend_diameter(size) / 2 + size.diameter)
        legs = tuple(map(tape.nearest, self.run.legs))
        if self.run.shape == "straight":
            legs = (hook,) * (self.run.hooks == 2) + legs + (hook,) * (self.run.hooks > 0)
        return legs

    def _bent(self, legs: tuple[float, ...], turns: tuple[float, ...]) -> Bar:
        size = self.run.size
        pin = bends.bend_diameter(size) if turns else 0.0
        saved = sum(bend_deduction(math.radians(abs(turn)), pin, size.diameter) for turn in turns)
        # The same bar, turned end for end or over.
        ways = ((legs[::n], tuple(s * t for t in turns[::n])) for n in (1, -1) for s in (1, -1))
        (legs, turns), cut = max(ways), self.tape.up(sum(legs) - saved)
        if len(legs) in _OPEN_SHAPES and set(turns) <= {90.0}:
            return Bar(size, self.steel, _OPEN_SHAPES[len(legs)], legs, cut, pin)
        if turns == (45.0, -45.0, -45.0, 45.0):
            return Bar(size, self.steel, "bent-up", legs, cut, pin)
        return Bar(size, self.steel, "bent", legs, cut, pin, turns)

    def lengths(self) -> list[float]:
        """Of the longest leg's parts: whole stock bars first, unless its stress says otherwise.

        Empty if it cannot be spliced.
        """
        tape, lap, legs = self.tape, splice(self.run, self.tape), self._legs()
        longest = legs.index(max(legs))
        turns = self._turns()
        ends = (legs[:longest], turns[:longest]), (legs[longest + 1 :], turns[longest:])
        # The most of that leg which the first piece, and the last, can hold beside their bends.
        first, last = (
            tape.nearest(2 * tape.stock - self._bent((*end, tape.stock), own).cut)
            for end, own in ends
        )
        if not 0 < 2 * lap <= min(first, last):
            return []
        # No piece is all lap: the first gives up what the last needs to be two laps long.
        rest, between = legs[longest] - first + lap, 0
        while rest > last + 1e-6:
            rest, between = rest - tape.stock + lap, between + 1
        short = min(max(2 * lap - rest, 0.0), first - 2 * lap)
        usual = [first - short, *[tape.stock] * between, rest + short]
        if self.stress is None:
            return usual
        return least_stressed(usual, (first, tape.stock, last), lap, 4 * tape.lap_step, self.stress)
