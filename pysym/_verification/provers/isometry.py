"""The evidence for a change of orbitals: every register gets the same gates, and those are the isometry."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..._circuit.gates import Circuit, Mark, Op, target_matrix
from ..._stages.orbitals import SameIsometry
from ..._stages.plan import Plan
from ..._support.compiled import compiled
from ..proofs import Proved, Prover
from ..sample_statistics import Refuted

_TOLERANCE = 1e-6  # on the norm of the error over all registers, whose square a fidelity loses


def _on_modes(_: SameIsometry, plan: Plan) -> Plan:
    return dataclasses.replace(plan, target=plan.target.on_modes)


def _prove(statement: SameIsometry, plan: Plan, circuit: Circuit) -> Proved:
    matrix, registers = statement.matrix, plan.target.particles
    marks, bits = circuit.marked(Mark.ORBITALS), circuit.data // registers
    if len(marks) != 1:
        raise Refuted("the change of orbitals is not marked as it should be")
    gates = circuit[marks[0] :]
    owners = gates.wires // bits
    if (owners != owners[:, :1]).any() or (owners >= registers).any() or np.isin(gates.ops, (Op.AND, Op.UNAND)).any():
        raise Refuted("a gate of the change of orbitals leaves its register")
    gates = dataclasses.replace(gates, wires=gates.wires % bits)
    first, *others = (gates[owners[:, 0] == register] for register in range(registers))
    if not all(map(first.same_gates, others)):
        raise Refuted("the registers do not all get the same change of orbitals")

    width = max((len(matrix) - 1).bit_length(), 1)
    if first.wires.max(initial=0) >= width:
        raise Refuted("the change of orbitals touches a qubit that no basis function needs")
    columns = np.eye(2**width, matrix.shape[1], dtype=complex)
    matrices = [target_matrix(op, angle) for op, angle in zip(first.ops.tolist(), first.angles.tolist(), strict=True)]
    _apply(np.array(matrices, complex).reshape(-1, 2, 2), first.wires.astype(np.int64), columns)
    phase = float(np.angle(np.vdot(matrix, columns[: len(matrix)])))
    columns[: len(matrix)] -= np.exp(1j * phase) * matrix
    if registers * np.linalg.norm(columns) > _TOLERANCE:
        raise Refuted(f"the change of orbitals is not the isometry: an entry is off by {np.abs(columns).max():.2g}")
    evidence = "the isometry from the modes exact, and the same on every register"
    return Proved(evidence, phase=registers * phase, rest=circuit.between(0, marks[0]))


@compiled
def _apply(matrices: np.ndarray, wires: np.ndarray, columns: np.ndarray) -> None:
    """Run gates on dense columns, in place."""
    for gate in range(len(wires)):
        target = 1 << wires[gate, 2]
        controls = (1 << wires[gate, 0] | 1 << wires[gate, 1]) & ~target
        a, b, c, d = matrices[gate, 0, 0], matrices[gate, 0, 1], matrices[gate, 1, 0], matrices[gate, 1, 1]
        for row in range(len(columns)):
            if row & (controls | target) == controls:
                for column in range(columns.shape[1]):
                    zero, one = columns[row, column], columns[row | target, column]
                    columns[row, column], columns[row | target, column] = a * zero + b * one, c * zero + d * one


PROVER = Prover(SameIsometry, _prove, rest=_on_modes)
