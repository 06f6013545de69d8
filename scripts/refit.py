"""Refit the constants of the forecasts to traced circuits. With --write, put them into the source.

Run it after changing a circuit. It prints how far each method's forecasts are off, before and after.
"""

import argparse
import contextlib
import dataclasses
import re
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import ModuleType

import numpy as np
from scipy.optimize import least_squares

import pysym
from pysym._counting import measured
from pysym._methods.plan import GOALS, Plan
from pysym._stages.forecast import Fitted, Forecast

PULL = 0.15  # towards the present values, for constants that the circuits say little about
FLOOR = 10  # counts this small are not worth getting right


def states() -> Iterator[Callable[..., pysym.Preparation | pysym.Operator]]:
    for n, k in [(5, 2), (9, 1), (12, 3), (18, 9), (20, 4), (33, 2), (40, 13), (64, 32), (100, 7)]:
        yield partial(pysym.dicke, n, k)
    for n, most in [(12, 3), (30, 6)]:
        yield partial(pysym.dicke, n, {1: 0.6, most: 0.8})
    for n, step in [(3, 2), (5, 1), (9, 1), (12, 37), (16, 1), (27, 2), (48, 1)]:
        yield partial(pysym.antisymmetrize, range(0, n * step, step))
    for n, values in [(4, 3), (10, 4), (15, 3), (24, 7), (40, 5)]:
        yield partial(pysym.symmetrize, [i % values for i in range(n)])
    yield partial(pysym.symmetrize, {(0, 1, 1, 2, 3): 0.6, (1, 1, 1, 2, 2): 0.8j})
    yield partial(pysym.symmetrize, {(i % 4, 4, 5 + i // 4): 0.25 for i in range(16)})
    for n, modes, fermions in [(2, 3, False), (4, 9, True), (12, 6, False), (16, 40, True)]:
        yield partial(pysym.converter, n, modes, fermions)


def traced() -> Iterator[tuple[Plan, Forecast]]:
    for state in states():
        for method in pysym.METHODS:
            for goal in GOALS:
                with contextlib.suppress(pysym.InputError):
                    made = state(method=method, optimize=goal, key_bits=8)
                    # A stage with a wide leeway promises no more than that.
                    if all(stage.leeway == 1 for stage in made._plan.stages) and made._plan.forecast.gates < 100_000:
                        yield made._plan, measured(made._circuit)


def modules() -> list[ModuleType]:
    return [module for name, module in sys.modules.items() if name.startswith(("pysym._methods", "pysym._stages"))]


def errors(cases: list[tuple[Plan, Forecast]]) -> np.ndarray:
    """For each circuit, the log ratios of forecast to trace in what its goal counts, in qubits, gates and depth."""
    for module in modules():
        for member in vars(module).values():
            if hasattr(member, "cache_clear") and member.__name__ != "describe":  # that one asks Q#
                member.cache_clear()
    rows = []
    for plan, truth in cases:
        pair = (dataclasses.replace(plan).forecast, truth)
        counts = (
            np.maximum([[each.spent(plan.goal), each.qubits, each.gates, each.cx_depth] for each in pair], 0) + FLOOR
        )
        rows.append(np.log(counts[0] / counts[1]))
    return np.array(rows)


def report(title: str, cases: list[tuple[Plan, Forecast]]) -> None:
    found, names = np.exp(errors(cases)), np.array([plan.method.name for plan, _ in cases])
    print(f"{title}: forecast over trace, least to greatest, for the goal's count, qubits, gates and depth")
    for name in dict.fromkeys(names):
        spans = zip(found[names == name].min(axis=0), found[names == name].max(axis=0), strict=True)
        print(f"  {name:13}" + "".join(f"{low:8.2f} to {high:.2f}" for low, high in spans))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true")
    write, cases = parser.parse_args().write, list(traced())
    fits = [(module, name, fit) for module in modules() for name, fit in vars(module).items() if type(fit) is Fitted]
    constants = [(fit, term, value) for _, _, fit in fits for term, value in vars(fit).items()]

    def residuals(logs: np.ndarray) -> np.ndarray:
        for (fit, term, value), log in zip(constants, logs, strict=True):
            setattr(fit, term, value * float(np.exp(log)))
        return np.concatenate([(errors(cases) * [1, 1, 0.5, 0.5]).ravel(), PULL * logs])

    report("Before", cases)
    residuals(least_squares(residuals, np.zeros(len(constants)), x_scale=1.0, max_nfev=4).x)
    report("After", cases)
    for module, name, fit in fits:
        rounded = {term: float(f"{value:.3g}") for term, value in vars(fit).items()}
        source = f"{name} = Fitted({', '.join(f'{term}={value}' for term, value in rounded.items())})"
        print(f"{module.__name__}.{source}")
        if write:
            path = Path(str(module.__file__))
            path.write_text(re.sub(rf"(?m)^{name} = Fitted\([^)]*\)", source, path.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    main()
