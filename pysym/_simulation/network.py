"""A gate list as a quimb tensor network, and its contraction in slices by cotengra."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np

from .._circuit.gates import Circuit, Op, target_matrix
from .._support import limits
from .._support.errors import LimitError
from .._support.progress import announce, progress

_MOST_OPERATIONS = 1e11
_MOST_ENTRIES = 2**24  # of any tensor in a slice: larger ones are no faster
_SECONDS_AN_OPERATION = 2e-9
_MOST_TASKS = 64
_ADVICE = "use the bitslice or sampled engine, or a smaller state"
ZERO = np.array([1.0, 0.0])


class Network:
    """The state that a circuit makes from zeros.

    A control, or a qubit under a phase gate, keeps its index. An AND projects its target on zero before
    it acts, and an adjoint AND after, so that a broken promise shows as lost weight.
    """

    def __init__(self, circuit: Circuit) -> None:
        self.tensors: list[tuple[np.ndarray, tuple[str, ...]]] = []
        self._names = (f"w{i}" for i in itertools.count())
        self._ends: dict[int, str] = {}
        for op, qubits, angle in circuit.gates():
            self._apply(op, qubits, target_matrix(op, angle))

    def index(self, qubit: int) -> str:
        """The open index of a qubit."""
        if qubit not in self._ends:
            self._ends[qubit] = next(self._names)
            self.tensors.append((ZERO, (self._ends[qubit],)))
        return self._ends[qubit]

    def project(self, qubits: Iterable[int], bra: np.ndarray = ZERO) -> None:
        """Close each qubit with the same bra. It may be used again, from zero."""
        for qubit in qubits:
            self.tensors.append((bra, (self.index(qubit),)))
            del self._ends[qubit]

    def doubled(self) -> list[tuple[np.ndarray, tuple[str, ...]]]:
        """The tensors of the squared norm."""
        shared = set(self._ends.values())
        mirror = [(a.conj(), tuple(i if i in shared else f"{i}*" for i in indices)) for a, indices in self.tensors]
        return self.tensors + mirror[::-1]

    def _apply(self, op: int, qubits: tuple[int, ...], matrix: np.ndarray) -> None:
        *controls, target = qubits
        if op == Op.AND and target in self._ends:
            self.project([target])
        array = np.tile(np.eye(2, dtype=matrix.dtype), (2,) * len(controls) + (1, 1))
        array[(1,) * len(controls)] = matrix
        indices = [self.index(qubit) for qubit in controls]
        if Op.Z <= op <= Op.RZ:
            self.tensors.append((np.diagonal(array, 0, -2, -1).copy(), (*indices, self.index(target))))
            return
        before, after = self._ends.pop(target, None), next(self._names)
        if before is None:
            array = array[..., 0]
        if op == Op.UNAND:
            array = array[(slice(None),) * len(controls) + (0,)]
        else:
            self._ends[target] = after
            indices.append(after)
        self.tensors.append((array, (*indices, before) if before else tuple(indices)))


def contract(
    tensors: Sequence[tuple[np.ndarray, tuple[str, ...]]],
    outputs: Sequence[str] = (),
    executor: Executor | None = None,
) -> np.ndarray:
    """Contract a network, sliced so that it stays within the memory limit."""
    import quimb.tensor as qtn

    network = qtn.TensorNetwork([qtn.Tensor(array, indices) for array, indices in tensors])
    with np.errstate(invalid="ignore"):
        network.full_simplify_("ADCR", output_inds=outputs, atol=1e-15)
    if any(np.isnan(array).any() for array in network.arrays):  # quimb's answer to a factor that is zero
        return np.zeros((2,) * len(outputs))
    if network.num_tensors == 1:
        return np.asarray(network.contract(output_inds=outputs, preserve_tensor=True).data)
    tree = _plan(network, tuple(outputs))
    announce("contracting", tree.contraction_cost() * _SECONDS_AN_OPERATION)
    tasks = min(tree.nslices, _MOST_TASKS)
    jobs = [(tree, network.arrays, range(task, tree.nslices, tasks)) for task in range(tasks)]
    futures = [executor.submit(_sum_of_slices, *job) for job in jobs] if executor else []
    total: Any = 0
    try:
        with progress("Contracting", tasks) as advance:
            for task, job in enumerate(jobs):
                total = total + (futures[task].result() if futures else _sum_of_slices(*job))
                advance(1)
    finally:
        for future in futures:
            future.cancel()
    return np.asarray(total)


def _plan(network: Any, outputs: tuple[str, ...]) -> Any:
    """The best of some greedy orders, refined and sliced."""
    import cotengra as ctg

    problem = network.get_inputs_output_size_dict(outputs)
    tree = ctg.RandomGreedyOptimizer(max_repeats=64, seed=0, parallel=False).search(*problem)
    if 1e8 < tree.contraction_cost() < 1e4 * _MOST_OPERATIONS:
        tree.subtree_reconfigure_(subtree_size=6, maxiter=300)
    budget = min(int(limits.memory() / 128), _MOST_ENTRIES)
    answer = math.prod(problem[2][index] for index in problem[1])
    if answer > budget:
        raise LimitError(f"the tensor engine's answer would have {answer:,} entries, past its memory limit; {_ADVICE}")
    while tree.max_size() > budget and tree.contraction_cost() <= _MOST_OPERATIONS:
        tree.slice_(target_size=max(tree.max_size() // 4, budget), allow_outer=False, seed=0)
    if tree.contraction_cost() > _MOST_OPERATIONS:
        raise LimitError(
            f"contracting this circuit takes about 10^{tree.contraction_cost(log=10):.0f} operations, past the "
            f"tensor engine's limit of 10^{math.log10(_MOST_OPERATIONS):.0f}; {_ADVICE}"
        )
    return tree


def _sum_of_slices(tree: Any, arrays: Sequence[np.ndarray], slices: range) -> np.ndarray:
    return np.asarray(sum(tree.contract_slice(arrays, index) for index in slices))
