"""Choosing the method, and its settings, of least expected cost."""

from __future__ import annotations

from dataclasses import dataclass

from .._circuit import Circuit
from .._stages.forecast import Forecast
from .._support import limits
from .._support.errors import InputError, LimitError, one_of, whole
from .._targets.target import Target
from . import program
from .plan import GOALS, NETWORKS, Method, Plan
from .table import METHODS

# A plan is worth tracing if its forecast is within this factor of the best...
_RIVAL_MARGIN = 1.7
_KEY_MARGIN = 1.15  # (between key widths of one method, whose forecasts err together)
# ...while the gates traced just to decide stay within this.
_TRACING_BUDGET = 500_000


@dataclass(frozen=True)
class Options:
    method: str
    optimize: str
    key_bits: int | None
    network: str
    max_qubits: int | None

    @staticmethod
    def checked(
        method: object = "auto",
        optimize: object = "depth",
        key_bits: object = None,
        network: object = "odd-even",
        max_qubits: object = None,
        **unknown: object,
    ) -> Options:
        for name in unknown:
            raise TypeError(f"unknown option {name!r}; the options are {', '.join(Options.__annotations__)}")
        return Options(
            one_of(method, "method", ["auto", *METHODS]),
            one_of(optimize, "optimization goal", GOALS),
            None if key_bits is None else whole(key_bits, "the number of key bits", least=1, most=limits.KEY_BITS),
            one_of(network, "sorting network", NETWORKS),
            None if max_qubits is None else whole(max_qubits, "the qubit limit", least=1),
        )


def applicable(target: Target) -> list[str]:
    return [name for name, method in METHODS.items() if method.objection(target) is None]


def check_applies(target: Target, options: Options) -> None:
    """Refuse a named method that cannot prepare the target with these options."""
    if options.method == "auto":
        return
    method = METHODS[options.method]
    if reason := method.objection(target):
        raise InputError(f"{method.name} {reason}; methods that serve: {', '.join(applicable(target))}")
    if method.keyed and options.key_bits and not Plan(target, method, key_bits=options.key_bits).success:
        raise InputError(
            f"too few key bits: with {options.key_bits}, {method.name} would practically never succeed on this "
            "state; leave the key width out to get the cheapest"
        )


def _shortlist(target: Target, options: Options) -> list[Plan]:
    """The plans within the limits, best forecast first. Nothing is traced."""
    named = options.method != "auto"
    methods = [METHODS[options.method]] if named else [METHODS[name] for name in applicable(target)]
    # Under a qubit limit, the leaner forms of a method compete too.
    goals = list(GOALS)[list(GOALS).index(options.optimize) :] if options.max_qubits else [options.optimize]
    plans, refusals = [], []
    for method in methods:
        for goal in goals if named or method.unitary else []:
            try:
                plans += _plans(target, method, goal, options)
            except LimitError as error:
                refusals.append(error)
    if not plans:
        if named and refusals:
            raise refusals[0]
        raise LimitError(
            f"every method would pass the limit of {limits.GATES:,} gates, or that of memory, for this state; "
            "try a smaller one"
        )
    if options.max_qubits:
        narrow = [plan for plan in plans if _may_fit(plan.forecast, options.max_qubits)]
        if not narrow or target.data_qubits > options.max_qubits:
            raise _too_wide(options, f"about {min(plan.forecast.qubits for plan in plans):,.0f}")
        plans = narrow
    return sorted(plans, key=lambda plan: _rank(plan, plan.forecast, options))


def contenders(target: Target, options: Options) -> list[Plan]:
    """The plans that `choose` may take, found without tracing."""
    plans = _shortlist(target, options)
    return plans if options.max_qubits else _contenders(plans, options)


def choose(target: Target, options: Options) -> tuple[Plan, Circuit | None]:
    """The best plan, and its circuit if that was traced on the way."""
    waiting, too_wide = _shortlist(target, options), []
    circuits: dict[Plan, Circuit] = {}
    while waiting:
        best = _best(_contenders(waiting, options), circuits, options)
        if not options.max_qubits:
            return best, circuits.get(best)
        if best not in circuits:
            circuits[best] = program.trace(best)
        if circuits[best].width <= options.max_qubits:
            return best, circuits[best]
        too_wide.append(circuits.pop(best).width)
        waiting.remove(best)
    raise _too_wide(options, f"{min(too_wide):,}")


def _best(close: list[Plan], circuits: dict[Plan, Circuit], options: Options) -> Plan:
    """Decide by traces as far as the budget goes, which are added to `circuits`, and by forecasts beyond."""
    if len(close) == 1:
        return close[0]
    costs: dict[Plan, Forecast] = {}
    budget, unaffordable = _TRACING_BUDGET, set()
    for plan in close:
        forecast = plan.forecast
        if plan.method in unaffordable:
            continue
        if plan in circuits or forecast.gates <= budget:
            circuits[plan] = circuits[plan] if plan in circuits else program.trace(plan)
            costs[plan] = _measured(circuits[plan])
            budget -= len(circuits[plan])
            continue
        # A forecast is no match for a trace, so one method's plans are compared in one of the two ways only.
        unaffordable.add(plan.method)
        if all(other.method is not plan.method for other in costs):
            costs[plan] = forecast
    return min(costs, key=lambda plan: _rank(plan, costs[plan], options))


def _plans(target: Target, method: Method, goal: str, options: Options) -> list[Plan]:
    widths: list[int | None] = [None]
    if method.keyed:
        fewest = max(target.particles.bit_length() - 3, 1)
        widths = [options.key_bits] if options.key_bits else [*range(fewest, 2 * fewest + 10)]
    plans: list[Plan] = []
    for width in widths:
        plan = Plan(target, method, goal, options.network, width)
        try:
            program.check_traceable(plan)
        except LimitError:
            if plans and plans[-1].success > 0.8:  # wider keys would gain little
                break
            raise
        if plan.success > (0 if options.key_bits or not method.keyed else 0.01):
            plans.append(plan)
    return plans


def _may_fit(forecast: Forecast, max_qubits: int) -> bool:
    """Forecasts of width are loose for small circuits, which are quick to trace, and tight for large ones."""
    return forecast.qubits <= max_qubits * (2 if forecast.gates < 1_000 else 1.25 if forecast.gates < 30_000 else 1.03)


def _contenders(plans: list[Plan], options: Options) -> list[Plan]:
    expected = {plan: _rank(plan, plan.forecast, options)[0] for plan in plans}
    best_of: dict[tuple[str, str], float] = {}
    for plan in plans:
        best_of.setdefault((plan.method.name, plan.goal), expected[plan])
    slack = 0 if options.optimize != "depth" else 20  # forecasts of tiny circuits err by more than a factor
    return [
        plan
        for plan in plans
        if expected[plan] <= _RIVAL_MARGIN * expected[plans[0]] + slack
        and expected[plan] <= _KEY_MARGIN * best_of[plan.method.name, plan.goal] + slack
    ]


def _measured(circuit: Circuit) -> Forecast:
    from .._scheduling import cx_depth, toffoli_gates

    return Forecast(circuit.width, cx_depth(circuit), int(toffoli_gates(circuit).sum()), len(circuit))


def _rank(plan: Plan, cost: Forecast, options: Options) -> tuple[float, ...]:
    """Expected cost for the goal; on a tie, expected depth, then qubits and gates."""
    first = {"depth": cost.cx_depth, "toffoli": cost.toffoli, "qubits": cost.qubits}[options.optimize]
    success = plan.success
    return first / success, cost.cx_depth / success, cost.qubits, cost.gates


def _too_wide(options: Options, needed: str) -> LimitError:
    subject = "the narrowest circuit within the other limits" if options.method == "auto" else options.method
    return LimitError(f"{subject} needs {needed} qubits, past the qubit limit of {options.max_qubits:,}")
