"""What `auto` takes, and how long it thinks, against a release: 200 seeded requests of every kind.

python benchmarks/choice.py CHECKOUT_OF_THE_RELEASE
"""

from __future__ import annotations

import json
import math
import random
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from report import HERE, printed_with

import pysym

REQUESTS = 200
SMALL = 1.0  # seconds that the release takes
MEASURES = {"depth": "cx_depth", "cx": "cx", "toffoli": "t_count", "qubits": "qubits"}


class Request(NamedTuple):
    function: str
    arguments: tuple[Any, ...]
    goal: str


class Answer(NamedTuple):
    method: str
    cost: float  # expected, in the measure of the goal
    seconds: float  # of the processor


def requests() -> Iterator[Request]:
    rng = random.Random(0)

    def size(least: int, most: int) -> int:
        return round(math.exp(rng.uniform(math.log(least), math.log(most))))

    def superposed(states: list[Any]) -> dict[Any, complex]:
        amplitudes = {state: complex(rng.gauss(0, 1), rng.gauss(0, 1)) for state in states}
        norm = math.sqrt(sum(abs(amplitude) ** 2 for amplitude in amplitudes.values()))
        return {state: amplitude / norm for state, amplitude in amplitudes.items()}

    def bosons(n: int, modes: int) -> tuple[int, ...]:
        return tuple(sorted(rng.choices(range(modes), k=n)))

    def fermions(n: int, modes: int) -> tuple[int, ...]:
        return tuple(sorted(rng.sample(range(n + modes), n)))

    for _ in range(REQUESTS):
        qubits, n, few, modes, terms = size(3, 400), size(2, 40), size(2, 10), size(2, 200), size(2, 8)
        kinds = [
            ("dicke", (qubits, size(1, qubits // 2))),
            ("dicke", (qubits, rng.randint(1, qubits - 1))),
            ("dicke", (n, superposed(rng.choices(range(n + 1), k=terms)))),
            ("symmetrize", (bosons(n, modes),)),
            ("antisymmetrize", (fermions(n, modes),)),
            ("symmetrize", (superposed([bosons(few, modes) for _ in range(terms)]),)),
            ("antisymmetrize", (superposed([fermions(few, modes) for _ in range(terms)]),)),
            ("symmetrizer", (n, size(1, 12))),
            ("symmetrizer", (n, n.bit_length() + size(1, 6), True)),
            ("converter", (few, size(2, 32))),
            ("dicke_unitary", (2 * n, size(1, n))),
        ]
        yield Request(*rng.choice(kinds), rng.choice(list(MEASURES)))


def answer(request: Request) -> Answer:
    began = time.process_time()
    cost = getattr(pysym, request.function)(*request.arguments, optimize=request.goal).cost()
    spent = getattr(cost, MEASURES[request.goal]) / cost.success_probability
    return Answer(cost.method, spent, time.process_time() - began)


def answers_of(checkout: Path) -> list[Answer]:
    return [Answer(*row) for row in printed_with(checkout, __file__)]


def report(released: list[Answer], today: list[Answer]) -> None:
    ratios = [(new.cost or 1) / (old.cost or 1) for old, new in zip(released, today, strict=True)]
    for request, old, new, ratio in zip(requests(), released, today, ratios, strict=True):
        if ratio > 1:
            print(f"{ratio:.3f} times dearer, by {new.method} for {old.method}: {request}")
    cheaper, dearer = sum(ratio < 1 for ratio in ratios), sum(ratio > 1 for ratio in ratios)
    print(f"cost over the release's: {min(ratios):.3f} to {max(ratios):.3f}; {cheaper} cheaper, {dearer} dearer")
    for name, small in (("small", True), ("other", False)):
        chosen = [number for number, old in enumerate(released) if (old.seconds < SMALL) == small]
        before, after = (sum(answers[number].seconds for number in chosen) for answers in (released, today))
        print(f"{len(chosen)} {name} requests: {after:.1f} s, against {before:.1f} s")


def main() -> None:
    if len(sys.argv) > 1:
        report(answers_of(Path(sys.argv[1])), answers_of(HERE))
        return
    for method in pysym.METHODS:  # loads the QDK and the compiled loops, which is no part of any request's time
        pysym.dicke(2, 1, method=method).cost()
    print(json.dumps([answer(request) for request in requests()]))


if __name__ == "__main__":
    main()
