"""A member in words: its size, its place, its loads and its bars."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import singledispatch

from rcspec import units as u
from rcspec.calc.sheet import Words, words
from rcspec.findings.member import BarRun
from rcspec.geometry.outlines import area_of, as_rectangle
from rcspec.geometry.plan import Point, Rectangle, same
from rcspec.geometry.profiles import Profile
from rcspec.model import loads
from rcspec.model import members as m
from rcspec.model.bars import BareArea, Bars, Spaced
from rcspec.model.building import Building
from rcspec.model.materials import Steel
from rcspec.report.wording import capital, listed
from rcspec.units import Quantity, System
from rcspec.units.printing import number, show


def _size(length: float) -> Quantity:
    return Quantity(length, u.LENGTH)


def _far(distance: float) -> Quantity:
    return Quantity(distance, u.DISTANCE)


@singledispatch
def section(member: m.Member) -> Words:
    """What a member is like in cross-section, whatever its length and place."""
    return words("")


@section.register
def _(floor: m.Slab | m.GroundSlab | m.Mat) -> Words:
    return words("{} thick", _size(floor.thickness))


@section.register
def _(beam: m.Beam) -> Words:
    stem = _size(beam.width), _size(beam.depth)
    if beam.flange:
        return words("{} × {}, flange {} × {}", *stem, *map(_size, beam.flange))
    return words("{} wide × {} deep", *stem)


@section.register
def _(beam: m.SteelBeam) -> Words:
    return words("{}, {}", beam.shape.name, "braced" if beam.braced else "unbraced")


@section.register
def _(deck: m.Deck) -> Words:
    return words("joists {} deep", _size(deck.depth)) if deck.depth else words("")


@section.register
def _(member: m.BeamByOthers | m.ColumnByOthers) -> Words:
    """Its size is its designer's to give."""
    return words("weighing {}", Quantity(member.weight, u.LINE_LOAD))


@section.register
def _(post: m.SteelColumn) -> Words:
    return words("{}, {} high", post.shape.name, _far(post.height))


@section.register
def _(wall: m.Wall) -> Words:
    high = "up to {} high" if wall.rake or wall.steps else "{} high"
    tallest = wall.top - min(level for _, level in wall.bases)
    return words(
        f"{'infill, ' * wall.infill}{{}} thick, {high}", _size(wall.thickness), _far(tallest)
    )


@section.register
def _(stair: m.Stair) -> Words:
    sizes = _far(stair.width), _size(stair.thickness), str(stair.risers), _size(stair.riser)
    return words("{} wide, {} waist, {} risers of {}", *sizes)


@section.register
def _(column: m.Column) -> Words:
    if column.round:
        return words("{} round, {} high", _size(column.size[0]), _far(column.height))
    return words("{} × {}, {} high", *map(_size, column.size), _far(column.height))


@section.register
def _(pad: m.Pad) -> Words:
    return words("{} × {}, {} thick", *map(_far, pad.size), _size(pad.thickness))


@section.register
def _(strip: m.StripFooting) -> Words:
    return words("{} wide, {} thick", _size(strip.width), _size(strip.thickness))


@section.register
def _(wall: m.RetainingWall) -> Words:
    top, bottom = map(_size, wall.stem)
    stem = (top,) if top == bottom else (top, bottom)
    base = _far(wall.toe), _far(wall.heel), _size(wall.base_thickness)
    thick = " to ".join(["{}"] * len(stem))
    battered = f", battered at the {wall.batter}" * (top != bottom)
    template = f"stem {{}} high, {thick} thick{battered}; toe {{}}, heel {{}}, base {{}} thick"
    return words(template, _far(wall.height), *stem, *base)


@section.register
def _(tank: m.Tank) -> Words:
    sizes = _far(tank.diameter), _far(tank.depth), _size(tank.thickness)
    return words("{} across, {} deep, {} thick, {} base", *sizes, tank.base)


def place(member: m.Member, building: Building) -> str:
    """Where it is, by grid lines and levels, and how far it reaches."""
    return capital(", ".join(filter(None, _Places(building).of(member)))) or "Stands alone"


def panel_names(index: int, place: Rectangle, building: Building) -> tuple[str, str]:
    """The two ways in which a check may name a panel."""
    low, _, high, _ = map(_Places(building).point, place.corners)
    return f"panel {low} to {high}", f"panel {index + 1}"


class _Places:
    def __init__(self, building: Building) -> None:
        self.building = building

    def of(self, member: m.Member) -> list[str]:
        match member:
            case m.Floor() if member.area and member.level is not None:
                low, _, high, _ = member.area.corners
                where = self.between(low, high)
                size = " × ".join(self.far(side.length) for side in member.area)
                if not as_rectangle(member.outline):
                    where = f"outline {' – '.join(map(self.point, member.outline))}"
                    size = show(area_of(member.outline), u.PLAN_AREA, self.building.project.units)
                if isinstance(member, m.Mat) and member.projection:
                    size += f" and {self.far(member.projection)} more all round"
                return [
                    where,
                    self.top(member.surface and member.surface.profile, member.level),
                    size,
                ]
            case m.Stair() if member.run:
                going = f"going {show(member.going, u.LENGTH, self.building.project.units)}"
                return [self.between(*member.run), self.storey(member), going]
            case m.Stair():
                return [f"spans {self.far(member.span)} on plan", f"rises {self.far(member.rise)}"]
            case m.Spanning() if member.run and member.level is not None:
                length = f"{self.far(member.run.length)} long"
                return [self.between(*member.run), self.top(member.rake, member.level), length]
            case m.Slab() | m.Spanning() if member.spans:
                return self.spans(member.spans, member.ends)
            case m.Wall() if member.run:
                length = f"{self.far(member.length)} long"
                steps = f"{len(member.steps)} step{'s' * (len(member.steps) > 1)} in its base"
                return [
                    self.between(*member.run),
                    self.storey(member),
                    length,
                    steps * bool(member.steps),
                ]
            case m.Column() if member.at:
                return [f"at {self.point(member.at)}", self.storey(member)]
            case m.Footing() if member.under:
                combined = isinstance(member, m.Pad) and member.combined
                return [f"{'one pad ' * combined}under {listed(member.under)}", self.offset(member)]
        return [
            "stands alone",
            f"{self.far(member.given_length)} long" if member.given_length else "",
        ]

    def offset(self, footing: m.Footing) -> str:
        if isinstance(footing, m.Pad) and any(footing.offset):
            return f"offset ({', '.join(map(self.far, footing.offset))})"
        if isinstance(footing, m.StripFooting) and footing.offset:
            return f"offset {self.far(footing.offset)}"
        return ""

    def top(self, profile: Profile | None, level: float) -> str:
        if profile is None:
            return self.level(level)
        return f"sloping from level {' to '.join(map(self.elevation, profile.elevations))}"

    def spans(self, spans: m.Spans, ends: tuple[m.End, m.End]) -> list[str]:
        lengths = " + ".join(map(self.far, spans.lengths))
        overhangs = " and ".join(map(self.far, spans.overhangs)) * any(spans.overhangs)
        held = " and ".join(dict.fromkeys(ends))
        return [f"spans {lengths}", overhangs and f"overhangs {overhangs}", f"ends {held}"]

    def far(self, distance: float) -> str:
        return show(distance, u.DISTANCE, self.building.project.units)

    def between(self, start: Point, end: Point) -> str:
        return f"from {self.point(start)} to {self.point(end)}"

    def point(self, point: Point) -> str:
        x, y = _named(point.x, self.building.grid_x), _named(point.y, self.building.grid_y)
        if x.isalpha() and y.isdigit():
            return x + y
        return f"({x or self.far(point.x)}, {y or self.far(point.y)})"

    def level(self, elevation: float) -> str:
        return f"level {self.elevation(elevation)}"

    def storey(self, member: m.VerticalMember | m.Stair) -> str:
        roof = member.follows if isinstance(member, m.VerticalMember) else None
        return f"{self.level(member.base)} to {roof or self.elevation(member.top)}"

    def elevation(self, elevation: float) -> str:
        return _named(elevation, self.building.levels) or self.far(elevation)


def _named(coordinate: float, lines: Mapping[str, float]) -> str:
    return min((name for name, at in lines.items() if same(at, coordinate)), default="")


def is_derived(path: str) -> bool:
    """Whether the load at this path is found from the site, and not given."""
    return path.startswith("design.")


def load_size(entry: loads.AppliedLoad) -> Words:
    match entry:
        case loads.AreaLoad() if entry.depth:
            weight = Quantity(entry.pressure / entry.depth, u.UNIT_WEIGHT)
            depth, pressure = Quantity(entry.depth, u.LENGTH), Quantity(entry.pressure, u.PRESSURE)
            return words("{} × {} = {}" + _part(entry), weight, depth, pressure)
        case loads.AreaLoad():
            return words("{}" + _part(entry), Quantity(entry.pressure, u.PRESSURE))
        case loads.LineLoad():
            ends = [Quantity(end, u.LINE_LOAD) for end in dict.fromkeys([entry.first, entry.last])]
            return words(" to ".join(["{}"] * len(ends)) + _part(entry), *ends)
        case loads.MovableLoad() if entry.count > 1:
            each, apart = Quantity(entry.force, u.FORCE), Quantity(entry.spacing, u.DISTANCE)
            return words("{} × {}, {} apart, anywhere", str(entry.count), each, apart)
        case loads.MovableLoad():
            return words("{}, anywhere", Quantity(entry.force, u.FORCE))
        case loads.PointLoad():
            return _at(Quantity(entry.force, u.FORCE), entry.at)
        case loads.Couple():
            return _at(Quantity(entry.moment, u.MOMENT), entry.at)


def _part(entry: loads.AreaLoad | loads.LineLoad) -> str:
    if entry.patch if isinstance(entry, loads.AreaLoad) else entry.run:
        return ", on a patch" if isinstance(entry, loads.AreaLoad) else ", along a line"
    return "" if entry.start is None and entry.end is None else ", on a part"


def _at(size: Quantity, place: float | Point | None) -> Words:
    if isinstance(place, Point):
        return words("{} at ({}, {})", size, *(Quantity(along, u.DISTANCE) for along in place))
    return (
        words("{}", size) if place is None else words("{} at {}", size, Quantity(place, u.DISTANCE))
    )


def as_sold(value: float, dimension: u.Dimension, system: System) -> str:
    """A supplier knows it by the units in which it is a round figure, so those are added."""
    text = show(value, dimension, system)
    eighths = 8 * u.coherent(value, dimension, system)
    if abs(eighths - round(eighths)) < 1e-6:
        return text
    return f"{text} ({show(value, dimension, 'si' if system == 'us' else 'us')})"


def grade_text(steel: Steel, system: System) -> str:
    return as_sold(steel.yield_strength, u.STRESS, system) + ", epoxy-coated" * steel.epoxy


def bars_name(key: str) -> str:
    """bottom_x is "Bottom, along x"."""
    if key == "bars":
        return "Main bars"
    name, _, last = key.rpartition("_")
    where = {"x": "along x", "y": "along y", "middle": "mid-span"}.get(last)
    return capital((f"{name}, {where}" if name and where else key).replace("_", " "))


def bars_text(bars: Bars, system: System) -> str:
    """As the spec would have it, and with the spacing converted if that is in the other units."""
    if isinstance(bars, BareArea):
        return show(bars.area, u.AREA_PER_WIDTH if bars.per_width else u.AREA, system)
    text = str(bars)
    if isinstance(bars, Spaced) and text != bars_as_laid(bars, system):
        return f"{text} ({spacing_text(bars.spacing, system)})"
    return text


def bars_as_laid(bars: Bars, system: System) -> str:
    """With the spacing in the package's units alone, as the schedule has it."""
    text = str(bars)
    if isinstance(bars, Spaced) and text.endswith(" in" if system == "si" else " mm"):
        return f"{text.partition(' @ ')[0]} @ {spacing_text(bars.spacing, system)}"
    return text


def runs_text(runs: Iterable[BarRun], system: System) -> str:
    """Each size by its spacing, or else by how many there are in all."""
    kinds: Counter[tuple[str, float | None]] = Counter()
    for run in runs:
        kinds[run.size.name, run.spacing] += run.pieces
    return ", ".join(
        f"{size} @ {spacing_text(spacing, system)}" if spacing else f"{pieces}-{size}"
        for (size, spacing), pieces in kinds.items()
    )


def spacing_text(spacing: float, system: System) -> str:
    return show(spacing, u.LENGTH, system, 3)


def turns_text(angles: Iterable[float]) -> str:
    """What follows the legs of a bar whose bends are not square."""
    turns = ", ".join(f"{number(angle, 3)}°" for angle in angles)
    return f"; bent {turns}" if turns else ""
