#!/usr/bin/env python3
"""SciPy baseline: solve_bvp for P1 and P2, a Ritz solve for P3. Prints one JSON line per problem.

Usage: OPENBLAS_NUM_THREADS=1 scipy_peer.py [P1] [P2] [P3] [--fine] [--path]
P1, P2: axisymmetric von Karman / Marguerre equations, with k = sqrt(12(1-nu^2)), x = r/a,
W = k w/h, t = W'/x, n = N_r a^2/D, c = 2 k rise/h, P = k p a^4/(D h):
    t'' + 3t'/x = P/2 + n (t + c)        t'(0) = 0,  t(1) = 0
    n'' + 3n'/x = -t (t/2 + c)           n'(0) = 0,  n'(1) + (1-nu) n(1) = 0
cpu_seconds is the median of warm solves; interpreter start and imports are reported separately.
"""
import argparse
import json
import statistics
import time

import numpy as np
from numpy.polynomial import legendre
from scipy.integrate import solve_bvp
from scipy.linalg import eigh

STARTUP = time.process_time()

E, NU = 200e9, 0.3
K = np.sqrt(12 * (1 - NU**2))
S = np.diag([0., -3, 0, -3, 0])  # the singular term S y / x


def solve(c, x, y, tol, load, plane=None):
    """y = (t, t', n, n', W). The load is given, or, with plane = (ga, gb, g, value), unknown
    and fixed by the continuation condition ga . y(0) + gb . y(1) + g * load = value."""
    free = plane is not None
    ja, jb = np.zeros((2, 5 + free, 5))
    ja[0, 1] = ja[1, 3] = jb[2, 0] = jb[3, 3] = jb[4, 4] = 1
    jb[3, 2] = 1 - NU
    jload, rhs = np.zeros((2, 5 + free))
    if free:
        ja[5], jb[5], jload[5], rhs[5] = plane

    def bc(a, b, p=(load,)):
        return ja @ a + jb @ b + jload * p[0] - rhs

    def fun(x, y, p=(load,)):
        t, dt, n, dn, _ = y
        return np.array([dt, p[0] / 2 + n * (t + c), dn, -t * (t / 2 + c), x * t])

    def jac(x, y, p=None):
        j, jp = np.zeros((5, 5, x.size)), np.zeros((5, 1, x.size))
        j[0, 1] = j[2, 3] = 1
        j[1, 0], j[1, 2], j[3, 0], j[4, 0], jp[1] = y[2], y[0] + c, -y[0] - c, x, 0.5
        if x[0] == 0:
            jp[1, 0, 0] /= 4  # solve_bvp applies (I - S)^-1 at x = 0 to df/dy but not to df/dp
        return (j, jp) if free else j

    bc_jac = (ja, jb, jload[:, None]) if free else (ja, jb)
    sol = solve_bvp(fun, bc, x, y, p=[load] if free else None, S=S, fun_jac=jac,
                    bc_jac=lambda *_: bc_jac, tol=tol,
                    max_nodes=int(1.2 * x.size) if free else 3000)  # keeps failed steps cheap
    if not sol.success:
        raise RuntimeError(sol.message)
    return sol


def p1(tol, nodes):
    a, h, p = 0.1, 1e-3, 200e3
    D = E * h**3 / K**2
    load = K * p * a**4 / (D * h)
    w = max(np.roots([0.488 / K**2, 0, 1, -load / 64]).real)  # one-term estimate as first guess
    x = np.sin(np.linspace(0, np.pi / 2, nodes)) * 0.5 + np.linspace(0, 0.5, nodes)
    y = np.array([-4 * w * (1 - x**2), 8 * w * x, 0 * x + 0.7 * w * w, 0 * x, w * (1 - x**2)**2])
    y = solve(0, x, y, tol, load).y
    bending, membrane = 6 * D * y[1, -1] / (K * h * a**2), D * y[2, -1] / (h * a**2)
    return dict(w0_m=y[4, 0] * h / K, edge_stress_Pa=bending + membrane,
                edge_bending_Pa=bending, edge_membrane_Pa=membrane, final_nodes=y.shape[1])


def p2(tol, nodes, ds, refine):
    """Hand-written pseudo-arclength continuation in t(0), n(0), W(0), t'(1), n(1) and load.
    Centre values alone nearly stall at the upper fold, where the cap deforms near its edge."""
    a, h, rise = 0.5, 2e-3, 0.01
    c, pascal = 2 * K * rise / h, E * h**4 / (K**3 * a**4)
    x = np.linspace(0, 1, nodes)
    watch = [0, 2 * nodes, 4 * nodes, 2 * nodes - 1, 3 * nodes - 1, -1]
    scale = np.array([0.5 / c, 0.5 / c, 2 / c, 0.05 / c, 1 / c, 1 / (4 * c * c)])
    known = {0.0: np.zeros(5 * nodes + 1)}  # arclength -> (y on x, load)

    def nearest(s):
        return sorted(known, key=lambda u: abs(u - s))[:3]

    def point(s, direction):
        near = nearest(s)  # quadratic predictor
        z = sum(known[u] * np.prod([(s - o) / (u - o) for o in near if o != u]) for u in near)
        g = direction * scale
        value = g @ z[watch] if len(near) > 1 else s
        plane = [g[0], 0, g[1], 0, g[2]], [0, g[3], g[4], 0, 0], g[5], value
        sol = solve(c, x, z[:-1].reshape(5, -1), tol, z[-1], plane)
        return np.append(sol.sol(x), sol.p)

    arc, direction, step = [0.0], np.eye(6)[5], ds / 2
    while known[arc[-1]][4 * nodes] < c:  # until the centre has moved 2 x rise
        try:
            z = point(arc[-1] + step, direction)
        except RuntimeError:  # a diverging Newton iteration is reported as too many mesh nodes
            step /= 2
            if step < 1e-4:
                raise
            continue
        chord = (z - known[arc[-1]])[watch] * scale
        length = np.linalg.norm(chord)
        turn = np.linalg.norm(chord / length - direction) if len(arc) > 1 else 0.3
        direction, step = chord / length, min(ds, length * np.clip(0.3 / turn, 0.5, 2))
        arc.append(arc[-1] + length)
        known[arc[-1]] = z
    path = [[known[s][4 * nodes] * h / K, known[s][-1] * pascal] for s in arc]
    folds = []
    for s0, best, s1 in zip(arc, arc[1:], arc[2:]):
        if (known[best][-1] - known[s0][-1]) * (known[s1][-1] - known[best][-1]) < 0:
            direction = (known[s1] - known[s0])[watch] * scale
            near = [s0, best, s1]
            for _ in range(refine):  # successive parabolic interpolation
                q = np.polyfit(np.array(near) - best, [known[u][-1] for u in near], 2)
                move = np.clip(best - q[1] / (2 * q[0]), s0, s1) - best
                if abs(move) < 1e-5:
                    break
                best += move
                known[best] = point(best, direction)
                near = nearest(best)
            folds.append(dict(p_Pa=known[best][-1] * pascal, w0_m=known[best][4 * nodes] * h / K))
    return dict(p_upper_Pa=folds[0]["p_Pa"], p_lower_Pa=folds[-1]["p_Pa"], folds=folds,
                path_points=len(path), solves=len(known) - 1, path_w0_m_p_Pa=path)


def p3(terms):
    """Ritz method with (1 - s^2)^2 P_i(s) in each direction; thin-plate theory."""
    a, b, h = 1.5, 1.0, 5e-3
    s, w = legendre.leggauss(terms + 4)
    basis = np.zeros((terms + 4, terms))
    for i in range(terms):
        basis[:i + 5, i] = legendre.legmul(np.eye(i + 1)[i], legendre.legfromroots([1, 1, -1, -1]))
    m0, m1, m2 = ((v * w) @ v.T for v in (legendre.legval(s, legendre.legder(basis, d)) for d in range(3)))
    ax, by = 4 / a**2, 4 / b**2
    stiffness = ax**2 * np.kron(m2, m0) + 2 * ax * by * np.kron(m1, m1) + by**2 * np.kron(m0, m2)
    lowest = 1 / eigh(ax * np.kron(m1, m0), stiffness, eigvals_only=True)[-1]
    return dict(N_cr_N_per_m=lowest * E * h**3 / K**2, k=lowest * (b / np.pi)**2)


CASES = {  # function, tuned settings, reference settings
    "P1": (p1, dict(tol=0.1, nodes=10), dict(tol=1e-8, nodes=200)),
    "P2": (p2, dict(tol=0.1, nodes=21, ds=0.4, refine=3), dict(tol=1e-4, nodes=400, ds=0.1, refine=8)),
    "P3": (p3, dict(terms=6), dict(terms=20)),
}


def run(name, settings, repeats):
    times = []
    for _ in range(repeats):
        t0 = time.process_time()
        answer = CASES[name][0](**settings)
        times.append(time.process_time() - t0)
    return dict(problem=name, peer="scipy eigh" if name == "P3" else "scipy solve_bvp", answer=answer,
                cpu_seconds=round(statistics.median(times), 5),
                settings=dict(settings, startup_cpu_seconds=round(STARTUP, 3)))


if __name__ == "__main__":
    ap = argparse.ArgumentParser(description=__doc__)
    ap.add_argument("problems", nargs="*", default=list(CASES))
    ap.add_argument("--fine", action="store_true", help="reference accuracy")
    ap.add_argument("--path", action="store_true", help="include the path points")
    args = ap.parse_args()
    for name in args.problems:
        result = run(name, CASES[name][1 + args.fine], 3 if args.fine else 15)
        if not args.path:
            result["answer"].pop("path_w0_m_p_Pa", None)
        print(json.dumps(result))
