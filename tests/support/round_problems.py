"""Seeded, realistic problems for the nine round analyses, from a MEMS diaphragm to a tank roof. SI units."""
import math
import random

SHAPES = ("circular-plate", "spherical-cap", "shallow-cone")
ANALYSES = [f"{shape}/{question}" for shape in SHAPES for question in ("bending", "buckling", "path")]
EDGES = {
    "clamped": ("fixed", "fixed", "fixed"), "clamped-sliding": ("fixed", "free", "fixed"),
    "pinned": ("fixed", "fixed", "free"), "simply-supported": ("fixed", "free", "free"),
    "guided": ("free", "fixed", "fixed"), "free": ("free", "free", "free"),
}
HELD_EDGES = list(EDGES)[:4]
DIRECTIONS = ("transverse", "in_plane", "rotation")


class Draft(random.Random):
    """One structure, drawn feature by feature, with the scales that make its loads matter."""

    def __init__(self, shape, seed):
        super().__init__(f"{shape} {seed}")
        self.shape = shape
        self.a = self.logarithmic(2e-4, 20)
        self.b = self.a * self.choice([self.logarithmic(0.003, 0.1), self.uniform(0.1, 0.6), self.uniform(0.3, 0.9)])
        if not self.chance(0.7 if shape == "shallow-cone" else 0.3):
            self.b = 0
        self.span = self.a - self.b
        self.request = {"radius": self.a, "points": 0, **({"inner_radius": self.b} if self.b else {})}
        self.draw_section()
        self.draw_rise()
        self.draw_supports()

    def chance(self, probability):
        return self.random() < probability

    def logarithmic(self, low, high):
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def radius(self):
        """Now and then a hair's breadth from one drawn before."""
        if getattr(self, "last_radius", None) and self.chance(0.1):
            return self.last_radius + self.span * self.logarithmic(1e-9, 1e-3)
        self.last_radius = self.b + self.span * self.uniform(0.05, 0.95)
        return self.last_radius

    def profile(self, value, varies, spread=2.0, steps=True):
        if not self.chance(varies):
            return value

        def other():
            return value * self.logarithmic(1 / spread, spread)

        kind = self.choices(["polynomial", "gaussian", "kink", "step", "long"], [5, 5, 5, 5 * steps, 0.4])[0]
        if kind == "polynomial":
            return {"polynomial": [value] + [0] * self.randrange(4) + [other() - value]}
        if kind == "gaussian":
            return {"gaussian": {"center": value, "decay": math.log(value / other())}}
        if kind == "long":
            rows, swing = self.choice([30, 100, 500]), (spread - 1) / (spread + 1)
            return {"table": [[self.a * (i / (rows - 1)), value * (1 + swing * math.cos(4 * i / rows))]
                              for i in range(rows)]}
        r, inner, outer = self.radius(), other(), other()
        ramp = self.span * self.logarithmic(1e-6, 1e-2) if self.chance(0.3) else 0
        middle = [[r, inner], [r + ramp, outer]] if kind == "step" else [[r, inner]]
        return {"table": [[0, value], *middle, [self.a, outer]]}

    def draw_section(self):
        self.E, nu = self.logarithmic(2e9, 4e11), self.uniform(0.1, 0.45)
        sheet = {"E": self.profile(self.E, 0.08), "nu": self.profile(nu, 0.04, 1.1), "alpha": 1e-5}
        if self.chance(0.3):
            sheet["strength"] = self.E / 300
        kind = self.choices(["thin", "mindlin", "sandwich"], [6, 1.5, 2.5])[0]
        self.shears = kind != "thin"
        self.h = self.span / (self.logarithmic(20, 2000) if kind == "thin" else self.logarithmic(10, 200))
        if kind == "sandwich":
            t = self.h / self.logarithmic(8, 50)
            self.A, self.D = 2 * self.E * t, self.E * t * self.h ** 2 / 2
            G = self.D / (self.span ** 2 * self.h * self.logarithmic(1e-3, 0.1))
            section = {"type": "sandwich", "face": {"thickness": self.profile(t, 0.15), **sheet},
                       "core": {"thickness": self.profile(self.h - t, 0.1, 1.5), "G": self.profile(G, 0.1)}}
        else:
            self.A, self.D = self.E * self.h, self.E * self.h ** 3 / 12
            section = {"thickness": self.profile(self.h, 0.3), "shear_deformation": self.shears, **sheet}
        self.request["section"] = section

    def draw_rise(self):
        self.rise = 0
        if self.shape != "circular-plate":
            depth = self.logarithmic(1.5, 12) if self.chance(0.9) else self.uniform(12, 30)
            self.rise = min(depth ** 2 / 2 * math.sqrt(self.D / self.A), 0.15 * self.span)
            self.request["rise"] = self.rise

    def edge(self, names):
        if self.chance(0.8):
            return dict(zip(DIRECTIONS, EDGES[self.choice(names)]))
        scales = (100 * self.D / self.span ** 3, self.A / self.a, self.D / self.span)
        return {direction: self.choice(["fixed", scale * self.logarithmic(0.1, 100)] + ["free"] * (i > 0))
                for i, (direction, scale) in enumerate(zip(DIRECTIONS, scales))}

    def draw_supports(self):
        request = self.request
        if self.chance(0.15):
            request["foundation"] = self.profile(self.logarithmic(1, 1e5) * self.D / self.span ** 4, 0.3)
        if self.chance(0.15):
            request["ring_supports"] = [self.radius()]
        if not self.b and not self.shears and self.chance(0.05):
            request.setdefault("ring_supports", []).append(0)
        is_held = "foundation" in request or "ring_supports" in request
        request["edge"] = self.edge(HELD_EDGES + ["free", "free", "guided"] * is_held)
        if self.b:
            request["inner_edge"] = self.edge(["free"] * 8 + ["guided"] * 3 + HELD_EDGES)
            request["hole"] = self.choice(["open", "closed"])
        if request["edge"]["in_plane"] != "free" and self.chance(0.15):
            share = self.logarithmic(0.1, 1e4) if not self.rise and self.chance(0.8) else self.uniform(-0.3, 3)
            request["pretension"] = min(share * self.D / self.span ** 2, 0.003 * self.A)

    def bending_loads(self, w):
        """Loads that each cause a deflection of about w."""
        force = (self.D * w + 0.05 * self.A * w * (w ** 2 + self.rise ** 2)) / self.span ** 2
        curvature = 2 * w / self.span ** 2
        loads = [{"pressure": self.profile(40 * force / self.span ** 2, 0.3, 4)} for _ in range(5)]
        loads += [{"ring_forces": [{"radius": r, "total": 30 * force * self.a / self.span}]}
                  for r in (self.radius(), self.b or self.radius())]
        loads.append({"temperature_difference": self.profile(curvature * self.h / 1e-5, 0.3)})
        if (self.request["hole"] == "closed") if self.b else not self.shears:
            loads.append({"center_force": 20 * force})
        for edge in ("edge", "inner_edge"):
            if self.request.get(edge, {}).get("rotation", "fixed") != "fixed":
                loads.append({f"{edge}_moment": curvature * self.D})
        return loads

    def in_plane_loads(self, share):
        """Loads that each cause a compression of about this share of a clamped plate's critical one."""
        N = share * 15 * self.D / self.span ** 2
        held = self.request["edge"]["in_plane"] != "free"
        loads = [{"radial_traction": self.profile(-2 * N / self.a, 0.5)},
                 {"temperature_rise": self.profile(N / self.A / 1e-5, 0.3 if held else 1, 4)}]
        for edge, weight in (("edge", 3), ("inner_edge", 1)):
            if self.request.get(edge, {}).get("in_plane", "fixed") != "fixed":
                loads += [{f"{edge}_compression": N}] * weight
        return loads

    def some(self, loads):
        return {key: value for load in self.sample(loads, 1 + self.chance(0.25)) for key, value in load.items()}

    def draw_load(self):
        w = self.rise * self.logarithmic(0.03, 1.5) if self.rise else self.h * self.logarithmic(0.03, 40)
        w = min(w, 0.1 * self.span)
        load = self.some(self.bending_loads(w * (-1 if self.chance(0.15) else 1)))
        if self.chance(0.2):
            most = 0.4 if self.shears else 2
            load = {**(load if self.chance(0.8) else {}), **self.some(self.in_plane_loads(self.uniform(-1, most)))}
        self.request["load"] = load
        if self.chance(0.1):
            self.request["preload"] = self.some(self.bending_loads(0.02 * w) + self.in_plane_loads(-0.1))
        if self.chance(0.1):
            self.request["initial_deflection"] = self.profile(self.h * self.uniform(-1, 1), 1, steps=False)
        return w


def round_problem(analysis, seed):
    shape, question = analysis.split("/")
    draft = Draft(shape, seed)
    request = draft.request
    if analysis == "circular-plate/buckling":
        request["load"] = draft.some(draft.in_plane_loads(draft.logarithmic(1e-3, 1e3)))
        request["modes"] = draft.choice([1, 3, 3, 3, 8, 20])
        if draft.chance(0.15):
            request["preload"] = draft.some(draft.in_plane_loads(draft.uniform(-0.3, 0.005)))
        return request
    w = draft.draw_load()
    if question == "bending" and draft.chance(0.2):
        request["theory"] = "linear"
    if question == "path" and draft.chance(0.3):
        request["at_load_factors"] = [draft.uniform(0, 1) for _ in range(2)]
    elif question == "path" and draft.chance(0.3):
        request["at_deflections"] = [w * draft.uniform(0, 0.5) for _ in range(2)]
    return request
