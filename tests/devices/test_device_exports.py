"""Exports of a circuit that lies on a device."""

import re

import pytest
import qdk
from helpers import by_definition, dicke_list
from qdk.simulation import run_qir

import pysym


def declared(qir):
    return int(re.search(r'"required_num_qubits"="(\d+)"', qir)[1])


def touched(qir):
    return {int(qubit) for qubit in re.findall(r"i64 (\d+) to %Qubit", qir)}


@pytest.mark.parametrize("method", ["tree", "postselected"])
def test_qir_for_a_wide_device_can_be_simulated(method):
    preparation = pysym.dicke(4, 2, device=[(q, q + 1) for q in range(40, 60)], method=method)
    cost = preparation.cost()
    with pytest.warns(UserWarning, match="numbers the circuit's"):
        qir = preparation.export("qir")
    assert declared(qir) == cost.qubits and f"device's qubits {' '.join(map(str, cost.layout))}" in qir
    shots = [[int(bit == qdk.Result.One) for bit in shot] for shot in run_qir(qir, 100, type="cpu", seed=1)]
    assert {tuple(shot[:4]) for shot in shots if not any(shot[4:])} == by_definition(dicke_list(4, 2)).keys()


@pytest.mark.parametrize(("n", "first"), [(3, 5), (40, 100)])
def test_qir_keeps_the_devices_numbers_where_that_costs_no_simulation(n, first):
    edges = [(q, q + 1) for q in range(first, first + n - 1)]
    qir = pysym.dicke(n, 1, device=edges).export("qir")
    assert touched(qir) == set(range(first, first + n)) and declared(qir) == first + n
