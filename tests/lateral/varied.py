"""Small houses of one to three storeys, of every system, on sites of every kind."""

from random import Random

from rcspec.analysis.tributary import take_down
from rcspec.model.source import SpecError
from tests.analysis.tributary.frames import at, between, door
from tests.properties.rewriting import written
from tests.support import building

SYSTEMS = (
    "plain-walls",
    "ordinary-walls",
    "special-walls",
    "ordinary-frames",
    "intermediate-frames",
)
SPECTRA = ((0.1, 0.05, 0), (0.25, 0.1, 0), (0.4, 0.15, 0), (0.9, 0.3, 0.62), (1.4, 0.9, 0.8))
SOIL = {"bearing": "3000 psf", "weight": "120 pcf", "lateral": "45 pcf", "friction": 0.4}


def site(random):
    SDS, SD1, S1 = random.choice(SPECTRA)
    earthquake = random.choice([{"SDS": SDS, "SD1": SD1, "S1": S1}] * 4 + [{"coefficient": 0.15}])
    wind = {"speed": f"{random.choice([90, 120, 160])} mph", "exposure": random.choice("BCD")}
    wind["enclosure"] = random.choice(["enclosed", "enclosed", "partially-enclosed", "open"])
    snow = {
        "ground": f"{random.choice([15, 25, 50, 90])} psf",
        "thermal": random.choice([1, 1.1, 1.2]),
    }
    return {
        "standard": random.choice(["asce7-16", "asce7-22"]),
        "wind": random.choice([wind] * 4 + [{"pressure": "25 psf"}]),
        "earthquake": earthquake | {"system": random.choice(SYSTEMS)},
        "snow": snow | random.choice([{}, {"winter_wind": 0.4}]),
    }


def varied_house(seed):
    """The first from this seed whose load reaches the ground."""
    random = Random(seed)
    while True:
        data = _Builder(random).data
        try:
            take_down(building(written(data)))
        except SpecError:
            continue
        return data


class _Builder:
    def __init__(self, random):
        self.random, self.depth = random, random.choice([10, 16, 24])
        self.parts = {name: {} for name in ("walls", "beams", "columns", "slabs", "decks")}
        lines, storeys = [0, random.choice([12, 18]), random.choice([26, 44])], random.randint(1, 3)
        self.is_framed, low = random.random() < 0.3, 0
        for storey in range(storeys):
            high, is_top = low + random.choice([8, 9, 12]), storey == storeys - 1
            lines = lines[:2] if random.random() < 0.3 + 0.2 * bool(storey) else lines
            (self.add_frame if self.is_framed else self.add_walls)(storey, lines, low, high)
            self.add_floor(storey, lines[-1], high, is_top)
            low = high
        soil = SOIL | random.choice([{}, {"passive": "200 pcf"}, {"ground": "2 ft"}])
        self.data = {
            "design": site(random),
            "materials": {
                "concrete": {"strength": "4000 psi"},
                "steel": {"grade": 60},
                "soil": soil,
            },
            **{name: each for name, each in self.parts.items() if each},
            **self.foundation(),
        }

    def add_walls(self, storey, lines, low, high):
        random, depth, width = self.random, self.depth, lines[-1]
        runs = {f"X{n}": (x, 0, x, depth) for n, x in enumerate(lines)}
        runs |= {"S": (0, 0, random.choice([width, 6]), 0), "N": (width, depth, 0, depth)}
        if random.random() < 0.3:
            runs["K"] = (3, 2, random.choice([3, 8]), 8)
        for name, ends in runs.items():
            wall = between(*ends) | {"base": f"{low} ft", "top": f"{high} ft", "thickness": "8 in"}
            if name != "K" and random.random() < 0.4:
                wall["openings"] = [door(1, 3, *random.choice([(7, 0), (3, 3)]))]
            elif name == "X0" and not storey and random.random() < 0.6:
                wall["retains"] = {"height": f"{random.choice([4, 7])} ft", "side": "-x"}
            if storey and random.random() < 0.15:
                wall |= {"material": "timber", "weight": "10 psf"}
            self.parts["walls"][f"{name}-{storey}"] = wall

    def add_frame(self, storey, lines, low, high):
        random, depth = self.random, self.depth
        size = random.choice([{"size": "14 in x 18 in"}, {"diameter": "16 in"}])
        for x, y in ((x, y) for x in lines for y in (0, depth)):
            heights = {"base": f"{low} ft", "top": f"{high} ft"}
            self.parts["columns"][f"C{x}-{y}-{storey}"] = {"at": at(x, y)} | heights | size
        along_x = [(0, y, lines[-1], y) for y in (0, depth)]
        along_y = [(x, 0, x, depth) for x in lines]
        for number, ends in enumerate(random.choice([[], along_y, along_x + along_y] * 2)):
            sizes = {"width": "12 in", "depth": f"{random.choice([16, 24])} in"}
            self.parts["beams"][f"B{number}-{storey}"] = (
                between(*ends) | {"level": f"{high} ft"} | sizes
            )

    def add_floor(self, storey, width, high, is_top):
        random, walls = self.random, self.parts["walls"]
        eave = random.choice([0, 0, 2]) if is_top else 0
        loads = [{"dead": "15 psf"}, {"roof_live" if is_top else "live": "20 psf"}]
        floor = between(-eave, -eave, width + eave, self.depth) | {
            "level": f"{high} ft",
            "loads": loads,
        }
        own = [wall for name, wall in walls.items() if name.endswith(f"-{storey}")]
        if is_top and own and random.random() < 0.5:
            rise = random.choice([1, 3, 7])
            crest = {f"{width / 2} ft": f"{high + rise} ft"} if random.random() < 0.7 else {}
            far = f"{high + (0 if crest else rise)} ft"
            floor["level"] = {"0 ft": f"{high} ft", **crest, f"{width} ft": far}
            self.folds = list(floor["level"])
            for wall in own:
                wall["top"] = f"F{storey}"
        elif is_top and not eave and random.random() < 0.6:
            for wall in random.sample(own, len(own) // 2):
                wall["top"] = f"{high + random.choice([1, 3])} ft"
        elif random.random() < 0.3:
            floor["openings"] = [between(5, 2, 10, 8)]
        if random.random() < (0.6 if is_top else 0.25):
            self.parts["decks"][f"F{storey}"] = floor | {"direction": "x"}
        else:
            self.parts["slabs"][f"F{storey}"] = floor | {"thickness": "8 in"}

    def foundation(self):
        found = {}
        if folds := getattr(self, "folds", None):
            names = dict(zip("ABC", folds, strict=False))
            found["grid"] = {"x": names, "y": {1: "0 ft"}}
            for floor in (*self.parts["decks"].values(), *self.parts["slabs"].values()):
                if isinstance(floor["level"], dict):
                    floor["level"] = {name: floor["level"][x] for name, x in names.items()}
        if self.random.random() < 0.25:
            corners = [
                (-2, -2),
                (46, -2),
                (46, self.depth + 2),
                (-2, self.depth + self.random.choice([2, 9])),
            ]
            mat = {
                "level": "0 ft",
                "outline": [at(*each) for each in corners],
                "thickness": "14 in",
            }
            return found | {"mats": {"MAT": mat}}
        kind, size = (
            ("columns", {"size": "4 ft x 4 ft"}) if self.is_framed else ("walls", {"width": "3 ft"})
        )
        under = [name for name in self.parts[kind] if name.endswith("-0")]
        return found | {"footings": {"F": {"under": under, "thickness": "12 in"} | size}}
