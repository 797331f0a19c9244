"""Seeded random problems within the scope of each published method. Each maker gives a route and a request."""
import math

E = 200000  # MPa
HELD_EDGES = ["clamped", "clamped-sliding", "pinned", "simply-supported"]


def spread(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def signed(random, low, high):
    return random.choice([1, 1, -1]) * spread(random, low, high)


def rigidity(thickness, nu):
    return E * thickness**3 / (12 * (1 - nu**2))


def held_edge(random, D, thickness, radius):
    if random.random() < 0.7:
        return random.choice(HELD_EDGES)
    return {"transverse": random.choice(["fixed", spread(random, 30, 3000) * D / radius**3]),
            "in_plane": spread(random, 0.1, 10) * E * thickness / radius,
            "rotation": spread(random, 0.3, 30) * D / radius}


def can_slide(edge):
    return isinstance(edge, dict) or edge in ("clamped-sliding", "simply-supported", "free")


def can_turn(edge):
    return isinstance(edge, dict) or edge in ("pinned", "simply-supported", "free")


def profile(random, value, inner, radius, steps=True):
    """A positive multiple of the value, in any of the forms of a profile."""
    middle = random.uniform(inner + 0.2 * (radius - inner), inner + 0.8 * (radius - inner))
    radii = [0, middle, middle, radius] if steps and random.random() < 0.5 else [0, middle, radius]
    return random.choice([
        value,
        {"polynomial": [value, value * random.uniform(-0.2, 0.3), value * random.uniform(-0.2, 0.3)]},
        {"gaussian": {"center": value, "decay": random.uniform(-0.4, 0.4)}},
        {"table": [[r, value * random.uniform(0.8, 1.25)] for r in radii]}])


def vary_bending(random, request):
    """Holds a part of the load as a preload, or asks for linear theory."""
    if len(request["load"]) > 1 and random.random() < 0.3:
        name = random.choice(sorted(request["load"]))
        request["preload"] = {name: request["load"].pop(name)}
    if random.random() < 0.15:
        request["theory"] = "linear"
    return request


def spline_collocation(random):
    radius, nu, h = spread(random, 100, 1000), random.uniform(0, 0.45), spread(random, 1, 5)
    section = {"thickness": h, "E": E, "nu": nu, "shear_deformation": random.random() < 0.3}
    D, softness = rigidity(h, nu), 0
    if random.random() < 0.5:
        face, softness = h / 20, spread(random, 0.002, 0.15)
        D = E * face * h**2 / (2 * (1 - nu**2))
        section = {"type": "sandwich", "face": {"thickness": face, "E": E, "nu": nu},
                   "core": {"thickness": h - face, "G": D * (h - face) / (softness * radius**2 * h**2)}}
    edge, force = held_edge(random, D, h / 5, radius), D / radius**2
    request = {"radius": radius, "section": section, "edge": edge}
    if edge not in ("clamped-sliding", "simply-supported") and random.random() < 0.4:
        request["pretension"] = force * random.uniform(-1.5, 30)
    if can_slide(edge) and random.random() < 0.3:
        request.update(load={"edge_compression": force * spread(random, 1, 30)}, modes=1)
        return "circular-plate/buckling", request
    pressure = signed(random, 3, 2000) * D * h / radius**4
    load = {"pressure": {"polynomial": [pressure * random.uniform(0.1, 1) for _ in range(random.randint(1, 5))]}}
    if can_turn(edge) and random.random() < 0.5:
        load["edge_moment"] = signed(random, 0.3, 20) * force * h
    if can_slide(edge) and random.random() < 0.6:
        load["edge_compression"] = force * random.uniform(-10, 20) / (1 + 25 * softness)
        if random.random() < 0.2:
            del load["pressure"]
    return "circular-plate/bending", vary_bending(random, dict(request, load=load))


def transfer_matrix(random):
    radius, h = spread(random, 100, 1000), spread(random, 1, 5)
    inner, D = random.choice([0, radius * spread(random, 0.03, 0.7)]), rigidity(h, 0.3)
    section = {name: profile(random, value, inner, radius) if random.random() < 0.4 else value
               for name, value in (("thickness", h), ("E", E), ("nu", 0.3))}
    request = {"radius": radius, "section": section, "edge": held_edge(random, D, h, radius)}
    load = {"pressure": profile(random, signed(random, 3, 1000) * D * h / radius**4, inner, radius)}
    force, floats = D * h / radius**2, False
    if random.random() < 0.4:
        request["foundation"] = profile(random, spread(random, 10, 3000) * D / radius**4, inner, radius)
        if floats := random.random() < 0.3:
            request["edge"] = "free"
    if inner:
        request.update(inner_radius=inner, hole="open",
                       inner_edge=random.choice(["free", "guided", held_edge(random, D, h, radius)]))
        if request["inner_edge"] == "guided" and random.random() < 0.7:
            request["hole"], load["center_force"] = "closed", signed(random, 3, 100) * force
        if can_turn(request["inner_edge"]) and random.random() < 0.4:
            load["inner_edge_moment"] = signed(random, 0.3, 5) * force
        if can_slide(request["inner_edge"]) and not floats and random.random() < 0.3:
            load["inner_edge_compression"] = signed(random, 0.3, 3) * force / h
    elif random.random() < 0.2:
        request["ring_supports"] = [0]
    elif random.random() < 0.3:
        load["center_force"] = signed(random, 3, 100) * force
    if random.random() < 0.4:
        load["ring_forces"] = [{"radius": random.choice([inner or radius, radius, random.uniform(inner, radius)]),
                                "total": signed(random, 3, 100) * force} for _ in range(random.randint(1, 2))]
    if can_turn(request["edge"]) and random.random() < 0.3:
        load["edge_moment"] = signed(random, 0.3, 10) * force
    if can_slide(request["edge"]) and not floats and random.random() < 0.25:
        load["edge_compression"] = random.uniform(-10, 20) * force / h
    return "circular-plate/bending", vary_bending(random, dict(request, load=load))


def ask_of_shell(random, request):
    question = random.choice(["bending", "bending", "buckling", "path"])
    if question == "bending":
        vary_bending(random, request)
    if question == "path":
        request["at_deflections"] = [request["rise"] * random.uniform(0.05, 1.2) for _ in range(2)]
        request["until"] = {"deflection": 1.25 * request["rise"]}
    return f"spherical-cap/{question}", request


def interpolating_matrix(random):
    radius, h, nu = spread(random, 200, 1000), spread(random, 0.5, 2), random.uniform(0.1, 0.4)
    inner, D, k = random.choice([0, 0, radius * spread(random, 0.05, 0.4)]), rigidity(h, nu), spread(random, 4, 26)
    rise = k * h / (2 * math.sqrt(12 * (1 - nu**2)))
    classical = 8 * k * D * rise / radius**4
    request = {"radius": radius, "rise": rise, "edge": held_edge(random, D, h, radius),
               "section": {"thickness": profile(random, h, inner, radius, steps=False), "E": E, "nu": nu}}
    if inner:
        request["inner_radius"] = inner
    load = {"pressure": profile(random, classical * spread(random, 0.1, 1.5), inner, radius)}
    if can_turn(request["edge"]) and random.random() < 0.4:
        load["edge_moment"] = random.uniform(0, 2) * D * rise / radius**2
    if random.random() < 0.5:
        load["radial_traction"] = profile(random, signed(random, 1, 10) * D / radius**3, inner, radius)
    return ask_of_shell(random, dict(request, load=load))


def modified_iteration(random):
    radius, h, nu = spread(random, 200, 1000), spread(random, 0.5, 2), random.uniform(0.1, 0.4)
    unit, k = h / math.sqrt(12 * (1 - nu**2)), random.choice([0, random.uniform(2, 26), random.uniform(12, 26)])
    moment = rigidity(h, nu) * unit / radius**2
    request = {"radius": radius, "edge": "simply-supported", "section": {"thickness": h, "E": E, "nu": nu},
               "load": {"edge_moment": moment * random.uniform(0.5, 20 + 2.5 * k)}}
    if random.random() < 0.2:
        request["preload"] = {"edge_moment": moment * random.uniform(-3, 3)}
    if k:
        return ask_of_shell(random, dict(request, rise=k * unit / 2))
    return random.choice([("circular-plate/bending", vary_bending(random, request)),
                          ("circular-plate/path", dict(request, theory=None, at_load_factors=[0.3, 0.9]))])


def reciprocal(random):
    width, h, nu = 1000, random.choice([5, 20, 80]), random.uniform(0, 0.45)
    section, D = {"thickness": h, "E": E, "nu": nu, "shear_deformation": h > 5}, rigidity(h, nu)
    if random.random() < 0.3:
        D = E * h**3 / (40 * (1 - nu**2))
        section = {"type": "sandwich", "face": {"thickness": h / 20, "E": E, "nu": nu},
                   "core": {"thickness": 0.95 * h, "G": D / (h * width**2 * spread(random, 0.002, 0.1))}}
    spring = {"transverse": "fixed", "in_plane": "free", "rotation": spread(random, 1, 100) * D / width}
    kinds = ["clamped", "simply-supported", spring]
    edges = [random.choice(kinds) for _ in range(2)] + [random.choice(kinds + ["free", "guided"]) for _ in range(2)]
    random.shuffle(edges)
    names, force = random.sample(["compression_x", "compression_y"], 2), D / width**2
    request = {"length": width * spread(random, 0.5, 2), "width": width, "section": section,
               "edges": dict(zip(["x0", "x1", "y0", "y1"], edges)), "modes": random.choice([1, 2]), "tolerance": 1e-3,
               "load": {names[0]: 10 * force, names[1]: random.choice([0, random.uniform(-10, 10) * force])}}
    if random.random() < 0.2:
        request["preload"] = {random.choice(names): random.uniform(-5, 0.1) * force}
    return "rectangular-plate/buckling", request


MAKERS = {"spline-collocation": spline_collocation, "transfer-matrix": transfer_matrix,
          "interpolating-matrix": interpolating_matrix, "modified-iteration": modified_iteration,
          "reciprocal": reciprocal}
