"""`filtered`: its forms, its formulas, its proof at large sizes, and its place in the Q# library."""

import dataclasses
import json
import math
import re

import numpy as np
import pytest
import qdk
from helpers import apply, assert_same, by_definition, dicke_list, trace
from mutation import spliced

import pysym
from pysym._circuit.counting import count
from pysym._circuit.gates import Op
from pysym._planning import program
from pysym._planning.candidates import candidates
from pysym._simulation.outcome import read_outcome
from pysym._simulation.sparse import run_bitslice
from pysym._verification.proofs import proof_of


def filtered(n, k, **settings):
    return pysym.dicke(n, k, method="filtered", **settings)


def plans(n, k, **settings):
    build = filtered(n, k, **settings)._build
    return candidates(build.target, build.options)


@pytest.mark.parametrize("optimize", ["cx", "depth"])
@pytest.mark.parametrize(("n", "k"), [(2, 1), (3, 2), (6, 2), (7, 1), (8, 4), (9, 3)])
def test_every_form_meets_its_formulas_in_two_engines(n, k, optimize):
    for plan in plans(n, k, optimize=optimize, min_fidelity=0.3):
        circuit = program.trace(plan)
        simulated, proved = read_outcome(run_bitslice(circuit), circuit, plan.target.ideal), proof_of(plan).run(circuit)
        assert simulated.dirty < 1e-20
        for found in (simulated, proved):
            expected = plan.ideal_fidelity, plan.success, 0
            assert (found.fidelity, found.success, found.phase + circuit.phase) == pytest.approx(expected, abs=1e-9)


def test_each_herald_passes_as_often_as_it_is_said_to():
    plan = next(plan for plan in plans(9, 3, optimize="cx") if plan.form.guarded and not plan.form.filter.parity)
    state = run_bitslice(program.trace(plan))
    weights = np.abs(state.amplitudes) ** 2
    survival = [weights[~state.any_set(range(9, 10 + last))].sum() for last in range(plan.heralds)]
    assert np.cumprod(plan.passes) == pytest.approx(survival)


def test_it_is_exact_unless_a_lower_fidelity_is_allowed():
    exact, loose = (filtered(100, 50, optimize="cx", **more).cost() for more in ({}, {"min_fidelity": 0.98}))
    assert (exact.ideal_fidelity, exact.cx, exact.qubits) == (1, 599, 105)
    assert (loose.cx, loose.qubits) == (399, 103)
    strings = sum(math.comb(100, weight) for weight in range(2, 101, 16))
    assert loose.ideal_fidelity == pytest.approx(math.comb(100, 50) / strings)
    assert loose.success_probability == pytest.approx(strings / 2**99)


def test_a_fidelity_that_rounds_to_one_is_not_called_exact():
    assert filtered(400, 200, optimize="cx", min_fidelity=1 - 1e-12).cost().ideal_fidelity < 1
    assert filtered(400, 200, optimize="cx").cost().qubits == 407


def test_an_odd_size_costs_no_more_than_the_next_even_one():
    odd, even = filtered(11, 5, optimize="cx").cost(), filtered(12, 6, optimize="cx").cost()
    assert odd.cx < even.cx == 35 and odd.success_probability == pytest.approx(even.success_probability)


def test_its_depth_is_logarithmic():
    assert filtered(256, 128).cost().cx_depth <= 3 * 8


@pytest.mark.parametrize("optimize", ["depth", "cx", "toffoli", "qubits"])
def test_auto_leaves_it_out_under_the_other_goals(optimize):
    build = pysym.dicke(16, 8, optimize=optimize, min_fidelity=0.5)._build
    assert "filtered" not in {plan.method.name for plan in candidates(build.target, build.options)}


@pytest.mark.parametrize(
    ("n", "k", "optimize"), [(100, 50, "cx"), (101, 50, "depth"), (150, 40, "cx"), (600, 5, "depth")]
)
def test_large_states_are_verified_exactly(n, k, optimize):
    preparation = filtered(n, {k: 1j}, optimize=optimize)
    found = preparation.verify()
    assert found.passed and found.exact and found.fidelity == pytest.approx(1, abs=1e-10)
    assert found.success_probability == pytest.approx(preparation.cost().success_probability)


def test_a_large_approximate_state_is_the_one_really_made():
    preparation = filtered(100, 50, min_fidelity=0.98)
    state, strings = preparation.simulate(), sum(math.comb(100, weight) for weight in range(2, 101, 16))
    for weight, size in ((50, 1), (34, 1), (42, 0)):
        assert abs(state.amplitude(dicke_list(100, weight))) * math.sqrt(strings) == pytest.approx(size, abs=1e-6)
    assert preparation.verify().fidelity == pytest.approx(preparation.cost().ideal_fidelity)


def test_wide_registers_are_spelled():
    values = [3] * 20 + [12] * 25
    preparation = pysym.symmetrize(values, bits=6, method="filtered")
    assert preparation.verify().passed
    assert preparation.simulate().amplitude(values) == pytest.approx(math.comb(45, 20) ** -0.5)


@pytest.mark.parametrize(("n", "k", "spin"), [(3, 2, 1), (3, 4, 1.5), (40, 40, 1), (20, 25, 1.5)])
def test_higher_spins(n, k, spin):
    found = filtered(n, k, spin=spin).verify()
    assert found.passed and found.exact


@pytest.mark.parametrize("op", [Op.H, Op.CX, Op.RZ, Op.RY, Op.CZ])
@pytest.mark.parametrize("which", [0, -1])
def test_one_gate_less_in_a_large_circuit_is_seen(op, which):
    preparation = filtered(100, 30, optimize="cx")
    circuit = preparation._circuit
    preparation._circuit = spliced(circuit, np.flatnonzero(circuit.ops == op)[which], 1)
    assert not preparation.verify().passed


def test_a_wrong_phase_or_probability_in_a_large_circuit_is_seen():
    turned, hopeful = filtered(100, 50), filtered(100, 50)
    turned._circuit = dataclasses.replace(turned._circuit, phase=0.01)
    vars(hopeful._plan)["success"] = 0.16
    assert "global phase" in turned.verify().problem and "success probability" in hopeful.verify().problem


@pytest.mark.parametrize(("n", "k"), [(1, 1), (3, 0), (2, 1), (6, 3), (7, 3), (6, 2), (7, 1), (8, 7)])
@pytest.mark.parametrize("spare", [0, 2])
def test_the_library_operation(n, k, spare):
    heralds = (max(k, n - k).bit_length() - 1 if 0 < k < n else 0) + spare
    body = f'Std.Diagnostics.Fact(FilteringHeralds({n}, {k}) == {heralds - spare}, "");'
    body += f"PrepareDickeByFiltering({k}, Std.Arrays.Flattened(q), h[1...]);"
    state = apply(body, {((0,) * n, 0): 1}, q=(n, 1), h=heralds + 1)
    kept = {values: amplitude for (values, read), amplitude in state.items() if read == 0}
    norm = np.linalg.norm(list(kept.values()))
    assert_same({values: amplitude / norm for values, amplitude in kept.items()}, by_definition(dicke_list(n, k)))


@pytest.mark.slow
@pytest.mark.parametrize("profile", ["Base", "Adaptive_RIF"])
def test_it_compiles_to_qir_from_a_users_project(tmp_path, profile):
    (tmp_path / "src").mkdir()
    (tmp_path / "qsharp.json").write_text(json.dumps({"dependencies": {"Pysym": {"path": str(pysym.qsharp_path())}}}))
    (tmp_path / "src/Main.qs").write_text(
        """import Pysym.*;
        operation Run(n : Int, k : Int, spare : Int) : Result[] {
            use (qubits, heralds) = (Qubit[n], Qubit[FilteringHeralds(n, k) + spare]);
            PrepareDickeByFiltering(k, qubits, heralds);
            MResetEachZ(qubits + heralds)
        }"""
    )
    context = qdk.Context(project_root=str(tmp_path), target_profile=getattr(qdk.TargetProfile, profile))
    for n, k, spare in ((12, 6, 0), (11, 5, 1), (12, 3, -1)):
        qir = str(context.compile(f"Main.Run({n}, {k}, {spare})"))
        traced = trace(f"PrepareDickeByFiltering({k}, q, h);", q=n, h=(n - k).bit_length() - 1 + spare)
        assert len(re.findall(r"call void @__quantum__qis__c[xz]__body", qir)) == count(traced)["cx"]
