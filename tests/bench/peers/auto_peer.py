#!/usr/bin/env python3
"""AUTO-07p baseline for P2 (clamped shallow cap): path and folds. Prints one JSON line.

Usage: auto_peer.py [--fine] [--path] [--rise METRES]      (needs gfortran; AUTO_DIR is honoured)
Equations and scaling are those of scipy_peer.py. cpu_seconds is the median user+system
time of the solver process; compiling and linking are reported separately.
"""
import argparse
import glob
import json
import math
import os
import resource
import statistics
import subprocess
import tempfile

E, NU, A, H = 200e9, 0.3, 0.5, 2e-3
K = math.sqrt(12 * (1 - NU**2))

# U = (t, t', n, n', W, x); PAR = (p/p_classical, c, centre W).
# x is a state because AUTO takes only autonomous systems; no collocation point lies at x = 0.
SOURCE = """
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer :: ndim, icp(*), ijac
  double precision :: u(ndim), par(*), f(ndim), dfdu(ndim,ndim), dfdp(ndim,*), c, x
  c = par(2); x = max(u(6), 1d-30)
  f(1) = u(2); f(2) = 2*c*c*par(1) + u(3)*(u(1) + c) - 3*u(2)/x
  f(3) = u(4); f(4) = -u(1)*(u(1)/2 + c) - 3*u(4)/x
  f(5) = x*u(1); f(6) = 1
  if (ijac == 0) return
  dfdu = 0
  dfdu(1,2) = 1; dfdu(3,4) = 1; dfdu(5,1) = x; dfdu(5,6) = u(1)
  dfdu(2,1) = u(3); dfdu(2,2) = -3/x; dfdu(2,3) = u(1) + c; dfdu(2,6) = 3*u(2)/x**2
  dfdu(4,1) = -u(1) - c; dfdu(4,4) = -3/x; dfdu(4,6) = 3*u(4)/x**2
  if (ijac == 1) return
  dfdp(:,1) = 0; dfdp(2,1) = 2*c*c
end subroutine
subroutine stpnt(ndim, u, par, x)
  implicit none
  integer :: ndim
  double precision :: u(ndim), par(*), x
  u = 0; u(6) = x; par(1) = 0; par(2) = %(c).16fd0
end subroutine
subroutine bcnd(ndim, par, icp, nbc, u0, u1, fb, ijac, dbc)
  implicit none
  integer :: ndim, icp(*), nbc, ijac
  double precision :: par(*), u0(ndim), u1(ndim), fb(nbc), dbc(nbc,*)
  fb = (/ u0(2), u0(4), u0(6), u1(1), u1(4) + %(g).16fd0*u1(3), u1(5) /)
  if (ijac == 0) return
  dbc(:,1:13) = 0
  dbc(1,2) = 1; dbc(2,4) = 1; dbc(3,6) = 1
  dbc(4,7) = 1; dbc(5,10) = 1; dbc(5,9) = %(g).16fd0; dbc(6,11) = 1
end subroutine
subroutine pvls(ndim, u, par)
  implicit none
  integer :: ndim
  double precision :: u(ndim), par(*), getp
  par(3) = getp('BV0', 5, u)
end subroutine
subroutine icnd
end subroutine
subroutine fopt
end subroutine
"""
CONSTANTS = """NDIM=6, IPS=4, IRS=0, ILP=1, ICP=[1,3], NPAR=3, NBC=6, NINT=0, JAC=1
NTST=%(NTST)d, NCOL=%(NCOL)d, IAD=%(IAD)d, ISP=0, ISW=1, IPLT=0, NMX=5000, NPR=5000, MXBF=0, IID=0
ITMX=12, ITNW=7, NWTN=3, EPSL=%(EPS)g, EPSU=%(EPS)g, EPSS=%(EPSS)g
DS=%(DS)g, DSMIN=1e-4, DSMAX=%(DSMAX)g, IADS=1, UZSTOP={3: %(stop).10f}
"""
TUNED = dict(NTST=4, NCOL=4, IAD=0, EPS=1e-3, EPSS=1e-2, DS=20, DSMAX=40)
FINE = dict(NTST=40, NCOL=5, IAD=0, EPS=1e-9, EPSS=1e-7, DS=1, DSMAX=4)


def timed(cmd, cwd, stdin=""):
    env = dict(os.environ, OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    t0 = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(cmd, cwd=cwd, env=env, input=stdin, text=True, check=True,
                   stdout=subprocess.DEVNULL, timeout=60)
    t1 = resource.getrusage(resource.RUSAGE_CHILDREN)
    return t1.ru_utime + t1.ru_stime - t0.ru_utime - t0.ru_stime


def p2(settings, rise=0.01, repeats=9):
    c = 2 * K * rise / H
    p_classical = 4 * c * c * E * H**4 / (K**3 * A**4)
    objects = glob.glob(os.path.join(os.environ.get("AUTO_DIR", "/usr/lib/auto-07p"), "lib", "*.o"))
    with tempfile.TemporaryDirectory() as d:
        with open(os.path.join(d, "cap.f90"), "w") as f:
            f.write(SOURCE % dict(c=c, g=1 - NU))
        build = timed(["gfortran", "-O2", "-fopenmp", "cap.f90", *objects, "-o", "cap"], d)
        constants = CONSTANTS % dict(settings, stop=c)  # centre deflection 2 x rise
        cpu = statistics.median(timed(["./cap"], d, constants) for _ in range(repeats))
        with open(os.path.join(d, "fort.7")) as f:
            rows = [r for r in map(str.split, f) if r and r[0] != "0"]
    path = [(int(r[2]), float(r[4]) * p_classical, float(r[-1]) * H / K) for r in rows]
    if path[-1][2] < 1.99 * rise:
        raise RuntimeError("continuation stopped before the inverted shape")
    folds = [dict(p_Pa=p, w0_m=w) for kind, p, w in path if kind == 5]
    answer = dict(p_upper_Pa=folds[0]["p_Pa"], p_lower_Pa=folds[-1]["p_Pa"], folds=folds,
                  path_points=len(path), path_w0_m_p_Pa=[[w, p] for _, p, w in path])
    return dict(problem="P2", peer="AUTO-07p", answer=answer, cpu_seconds=round(cpu, 5),
                settings=dict(settings, rise_m=rise, compile_cpu_seconds=round(build, 3)))


if __name__ == "__main__":
    ap = argparse.ArgumentParser(description=__doc__)
    ap.add_argument("--fine", action="store_true", help="reference accuracy")
    ap.add_argument("--rise", type=float, default=0.01)
    ap.add_argument("--path", action="store_true", help="include the path points")
    args = ap.parse_args()
    result = p2(FINE if args.fine else TUNED, args.rise)
    if not args.path:
        del result["answer"]["path_w0_m_p_Pa"]
    print(json.dumps(result))
