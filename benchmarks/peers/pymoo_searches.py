"""Runs pymoo's NSGA-II and CMA-ES on the problems of KnownProblemTests, and prints a row for each.

    micromamba create -p pymoo-env -c conda-forge pymoo 'numpy<2'
    pymoo-env/bin/python benchmarks/peers/pymoo_searches.py [PROBLEM]...

Both searches have pymoo's default settings. Every number of every problem runs from 0 to 1.
"""

import sys

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.soo.nonconvex.cmaes import CMAES
from pymoo.core.problem import Problem
from pymoo.indicators.hv import HV
from pymoo.optimize import minimize
from pymoo.problems import get_problem

SEEDS = range(1, 11)
REFERENCE = 1.1
GOAL = 1e-8


class Recorded(Problem):
    """Keeps the costs of every design in the order tried, with infinity for those that pass the limit."""

    def __init__(self, size, objectives, costs, limit=None):
        super().__init__(n_var=size, n_obj=objectives, n_ieq_constr=int(limit is not None), xl=0.0, xu=1.0)
        self.costs, self.limit, self.tried = costs, limit, []

    def _evaluate(self, x, out, *args, **kwargs):
        out["F"] = costs = self.costs(x).reshape(len(x), -1)
        if self.limit:
            out["G"] = self.limit(x)
            costs = np.where(out["G"][:, None] > 0, np.inf, costs)
        self.tried.extend(costs)


def of_pymoo(name, **options):
    own = get_problem(name, **options)
    return lambda: Recorded(own.n_var, own.n_obj, lambda x: own.evaluate(own.xl + x * (own.xu - own.xl)))


def two_spheres(x):
    return np.column_stack([((x - 0.3) ** 2).mean(axis=1), ((x - 0.7) ** 2).mean(axis=1)]) / 0.16


def ellipsoid(size):
    """Its axes are those of the discrete cosine transform, and the longest is 1,000 times the shortest."""
    at = np.arange(size)
    rotation = np.sqrt(2 / size) * np.cos(np.pi * np.outer(at + 0.5, at + 0.5) / size)
    center, weights = 0.3 + 0.4 * at / (size - 1), 1e6 ** (at / (size - 1))
    return lambda: Recorded(size, 1, lambda x: ((x - center) @ rotation) ** 2 @ weights)


def rosenbrock(x):
    x = 4 * x - 2
    return (100 * (x[:, 1:] - x[:, :-1] ** 2) ** 2 + (1 - x[:, :-1]) ** 2).sum(axis=1)


FRONTS = {
    **{name: of_pymoo(name) for name in ["zdt1", "zdt2", "zdt3", "zdt4", "zdt6"]},
    "dtlz2": of_pymoo("dtlz2", n_var=12, n_obj=3),
    "spheres": lambda: Recorded(10, 2, two_spheres),
    "spheres-limit": lambda: Recorded(10, 2, two_spheres, lambda x: 0.8 - x[:, 0]),
}

# Each cost is 0 at the answer. Each has its population and its budget.
OPTIMA = {
    "ellipsoid-10": (ellipsoid(10), 10, 8000),
    "ellipsoid-20": (ellipsoid(20), 20, 24000),
    "rosenbrock": (lambda: Recorded(10, 1, rosenbrock), 20, 12000),
    "limit": (lambda: Recorded(10, 1, lambda x: ((x - 0.3) ** 2).sum(axis=1) - 0.4, lambda x: 0.5 - x.mean(axis=1)), 20, 16000),
    "corner": (lambda: Recorded(10, 1, lambda x: ((x + 0.1) ** 2).sum(axis=1) - 0.1), 10, 4000),
}


def hypervolume(costs):
    costs = np.array(costs)
    costs = costs[(costs < REFERENCE).all(axis=1)]
    return HV(ref_point=np.full(costs.shape[1], REFERENCE))(costs) if len(costs) else 0


def run_front(name, population, budget):
    last, whole = [], []
    for seed in SEEDS:
        result = minimize(FRONTS[name](), NSGA2(pop_size=population), ("n_eval", budget), seed=seed)
        last.append(hypervolume(result.F))
        whole.append(hypervolume(result.problem.tried[:budget]))
    print(f"{name}, {budget} designs: last front {np.median(last):.4f}, whole run {np.median(whole):.4f}", flush=True)


def run_optimum(name):
    create, population, budget = OPTIMA[name]
    needed = []
    for seed in SEEDS:
        search = CMAES(pop_size=population).setup(create(), termination=("n_eval", budget), seed=seed)
        tried = search.problem.tried
        while search.has_next() and not any(costs[0] <= GOAL for costs in tried[-population:]):
            search.next()
        hits = np.flatnonzero(np.array(tried)[:budget, 0] <= GOAL)
        needed.append(hits[0] + 1 if len(hits) else np.inf)
    print(f"{name}: median {np.median(needed)} designs, solved {np.isfinite(needed).sum()}", flush=True)


for problem in sys.argv[1:] or [*FRONTS, *OPTIMA]:
    if problem in FRONTS:
        run_front(problem, population=40, budget=2000)
        run_front(problem, population=100, budget=15000)
    else:
        run_optimum(problem)
