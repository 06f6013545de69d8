"""Reading measured counts, and the fidelity bound that they give."""

import functools
import itertools
import json
from collections import Counter

import numpy as np
import pytest
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.providers.basic_provider import BasicSimulator
from qiskit.result import Counts

from pysym import InputError
from pysym._reading.counts import read_counts
from pysym._verification.certification import certify, terms
from pysym._verification.confidence import Samples, allowance

COUNTS = {"0011": 1200, "0101": 3, "0000": 1, "1110": 2}
SHOTS = [[int(bit) for bit in key] for key, shots in COUNTS.items() for _ in range(shots)]
HEX = {hex(int(key, 2)): shots for key, shots in COUNTS.items()}
TURNS = {"z": np.eye(2), "x": np.array([[1, 1], [1, -1]]) / 2**0.5, "y": np.array([[1, -1j], [1, 1j]]) / 2**0.5}


def table(form, heading=""):
    return heading + "".join(form.format(key, shots, i) for i, (key, shots) in enumerate(COUNTS.items()))


FILES = {
    "json": json.dumps(COUNTS),
    "in a list": json.dumps([COUNTS]),
    "pairs": json.dumps(list(COUNTS.items())),
    "hex": json.dumps(HEX),
    "qiskit": json.dumps({"results": [{"data": {"counts": HEX}, "header": {"memory_slots": 4}}]}),
    "memory": json.dumps(list(Counter(COUNTS).elements())),
    "braket": json.dumps({"measurements": SHOTS, "measuredQubits": [0, 1, 2, 3]}),
    "braket counts": json.dumps({"measurements": None, "measurementCounts": COUNTS}),
    "dict": f"counts = {COUNTS}\n",
    "counter": repr(Counter(COUNTS)),
    "numpy": repr({np.str_(key): np.int64(shots) for key, shots in COUNTS.items()}),
    "csv": table("{},{}\r\n", "# a note\r\nbitstring,count\r\n"),
    "tsv": table("'{}\t{}.0\n"),
    "excel": table('="{}";{};;\n', "sep=;\nMy run\nState;Shots;;\n") + ";;;\n",
    "thousands": table('{},"{:,}"\n'),
    "spaces": table("|{}>   {}\n"),
    "shots first": table("{1},{0}\n"),
    "more columns": table("{2},{0},0.25,{1}\n", ",outcome,probability,counts\n"),
    "series": table("{},{}\n", ",0\n"),
    "frame": table("{2},{0},{1}\n", ",0,1\n"),
    "across": table(",{0}") + "\n0" + table(",{1}"),
}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_read_alike(tmp_path, name, encoding):
    (tmp_path / "counts").write_bytes(FILES[name].encode(encoding))
    assert read_counts(tmp_path / "counts", 4, "z").tolist() == [1, 0, 1203, 2, 0]


def test_shots_that_look_like_bits(tmp_path):
    (tmp_path / "counts").write_text("0011,1000\n0111,1010")
    assert read_counts(tmp_path / "counts", 4, "z").tolist() == [0, 0, 1000, 1010, 0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("bits,shots\n", "no shots"),
        ("11,5\n1100,4", "2 bits, not 4; a spreadsheet .* leading zeros"),
        ("1.1E+03,5", "turned into a number"),
        ("0011,5\n0011,4", "twice"),
        ('{"0011": 5, "0011": 4}', "twice"),
        ("0011,5\n0101", "line 2"),
        ("0011,5\n#REF!,3", "0s and 1s"),
        ("0011;0,5\n0101;0,5", "probabilities"),
        ("0011;1.000", "thousands or a fraction"),
        ("0011,5,7", "one column"),
        ('{"0011": 5, "01', "broken JSON"),
        ('{"measurementProbabilities": {"0011": 1}}', "probabilities"),
        ('[{"0011": 5}, {"0011": 4}]', "2 results"),
        ('{"results": [{"data": {"counts": {"0x3": 1}}, "header": {"memory_slots": 27}}]}', "27 classical bits"),
        pytest.param("[" * 10**5, "nesting", id="nested"),
    ],
)
def test_bad_files(tmp_path, text, message):
    (tmp_path / "bad").write_text(text)
    with pytest.raises(InputError, match=f"the x counts in .*bad: .*{message}"):
        read_counts(str(tmp_path / "bad"), 4, "x")


@pytest.mark.parametrize(
    ("given", "heralds", "message"),
    [
        ({"0001100": 1}, 0, "7 bits, not 4; .* whole device"),
        ({"0x10": 1}, 0, "whole device"),
        ({"011": 1}, 0, "smaller state"),
        ({"0 0011": 1}, 0, r"1 \+ 4 bits"),
        ({"0011 0": 1}, 1, "herald data"),
        ({"0011": 1}, 1, "heralds must be measured"),
        ({"1 0011": 1}, 1, "no shot has"),
        ({11: 1}, 0, "not a string"),
        ({"0011": 0.5, "0101": 0.5}, 0, "probabilities"),
        ({"0011": 1.0}, 0, "probabilities"),
        ({"0011": -1}, 0, "negative"),
        ({"0011": np.nan}, 0, "finite"),
        ({"0011": 10**30}, 0, "past the limit"),
        ({}, 0, "no shots"),
        (None, 0, "give a mapping"),
        ("no such file", 0, "cannot read"),
    ],
)
def test_bad_counts(given, heralds, message):
    with pytest.raises(InputError, match=message):
        read_counts(given, 4, "z", heralds)


def test_only_shots_with_clear_heralds_are_kept(tmp_path):
    circuit = QuantumCircuit(QuantumRegister(5), ClassicalRegister(3, "data"), ClassicalRegister(2, "herald"))
    circuit.x([0, 1])
    circuit.h(4)
    circuit.cx(4, 2)
    circuit.measure(range(5), range(5))
    result = BasicSimulator().run(circuit, shots=50, seed_simulator=1).result()
    counts = result.get_counts()
    (tmp_path / "raw").write_text(json.dumps(result.to_dict(), default=str))
    braket = {key.replace(" ", "")[::-1]: shots for key, shots in counts.items()}
    one_register = Counts({key.replace(" ", ""): shots for key, shots in counts.items()})
    for given in (counts, one_register, braket, tmp_path / "raw"):
        assert read_counts(given, 3, "z", 2).tolist() == [0, 0, counts["00 011"], 0] != [0, 0, 50, 0]


def dicke(n, k):
    state = (np.bitwise_count(np.arange(2**n)) == k) + 0j
    return state / np.linalg.norm(state)


def weight_odds(n, mixture):
    """In each basis, for a mixture given as columns whose outer products add up to it."""
    weights = np.bitwise_count(np.arange(2**n))
    turned = (functools.reduce(np.kron, [turn] * n) @ mixture for turn in TURNS.values())
    return [np.bincount(weights, (abs(columns) ** 2).sum(axis=1)) for columns in turned]


def tight_state(n, k, fidelity):
    """The Dicke state, mixed with one of its weight and the next largest spin."""
    other = dicke(n, k) * ((np.arange(2**n) & 1) - k / n)
    return np.column_stack([fidelity**0.5 * dicke(n, k), (1 - fidelity) ** 0.5 * other / np.linalg.norm(other)])


def sampled(n, odds, shots, rng):
    seen = (rng.multinomial(size, p / p.sum()) for p, size in zip(odds, np.broadcast_to(shots, 3), strict=True))
    return [{"1" * w + "0" * (n - w): count for w, count in enumerate(counts)} for counts in seen]


@pytest.mark.parametrize(("n", "k"), [(n, k) for n in range(1, 7) for k in range(n + 1)])
def test_the_inequality_holds_as_operators(n, k):
    weights, state = np.bitwise_count(np.arange(2**n)), dicke(n, k)
    turns = [functools.reduce(np.kron, [turn] * n) for turn in TURNS.values()]
    shares = zip(turns, terms(n, k, None, None, None), strict=True)
    bound = sum(turn.conj().T @ np.diag(share.values[weights]) @ turn for turn, share in shares)
    assert np.linalg.eigvalsh(np.outer(state, state) - bound).min() > -1e-12
    assert state @ bound @ state == pytest.approx(1)


def test_the_surprise_is_the_average_over_orders():
    values, counts = np.array([-1.0, 0.5, 2.0, 4.0]), np.array([2, 1, 3, 0])
    orders = np.array(list(itertools.permutations(np.repeat(values, counts))))
    guesses = np.column_stack([np.full(len(orders), 1.5), (orders.cumsum(axis=1) / np.arange(1, 7))[:, :-1]])
    assert Samples(values, counts, 1).surprise() == pytest.approx(((orders - guesses) ** 2).sum(axis=1).mean())


@pytest.mark.parametrize("size", [1, 5, 60])
@pytest.mark.parametrize("guess", [1e-4, 0.1])
def test_the_exact_risk_for_a_coin(size, guess):
    from scipy.stats import binom

    sets = [Samples(np.arange(2.0), np.array([size - heads, heads]), guess) for heads in range(size + 1)]
    for risk in (0.5, 0.05):
        bounds = np.array([samples.mean - allowance([samples], risk) for samples in sets])
        for bias in np.linspace(0, 1, 101):
            assert binom.pmf(np.flatnonzero(bounds > bias), size, bias).sum() <= risk


@pytest.mark.parametrize(
    ("n", "k", "fidelity", "shots"), [(2, 1, 0.97, 40), (4, 2, 0.8, 1000), (7, 2, 0.9, (300, 5000, 800))]
)
def test_the_bound_fails_no_more_often_than_it_may(n, k, fidelity, shots):
    odds, rng = weight_odds(n, tight_state(n, k, fidelity)), np.random.default_rng(n)
    found = [certify(n, k, *sampled(n, odds, shots, rng), confidence=0.7) for _ in range(300)]
    estimates, bounds = np.array([(one.bound_estimate, one.fidelity_lower_bound) for one in found]).T
    assert estimates.mean() == pytest.approx(fidelity, abs=4 * estimates.std() / 300**0.5)
    assert (bounds > fidelity).mean() <= 0.3 < (estimates > fidelity).mean()
    assert shots == 40 or (estimates - bounds).mean() < 2.1 * estimates.std()


def test_the_bound_lies_below_the_fidelity_of_mixed_states():
    rng, bounds = np.random.default_rng(0), []
    for n in [2, 3, 4, 5, 6] * 6:
        k = rng.integers(n + 1)
        mixture = rng.normal(size=(2**n, 3, 2)) @ [1, 1j] * rng.uniform(0.02, 0.3) / 2 ** (n / 2)
        mixture[:, 0] += dicke(n, k)
        mixture /= np.linalg.norm(mixture)
        bounds.append(certify(n, k, *sampled(n, weight_odds(n, mixture), 10**5, rng), 0.999).fidelity_lower_bound)
        assert bounds[-1] < np.linalg.norm(dicke(n, k) @ mixture) ** 2
    assert np.median(bounds) > 0.6


def test_what_a_certification_shows():
    found = certify(2, 1, {"01": 500, "10": 500}, {"00": 1000, "11": 1000}, {"00": 500, "11": 500})
    assert found.bound_estimate == 1 and 0.99 < found.fidelity_lower_bound < 1
    assert json.loads(json.dumps(found.to_dict()))["shots"] == {"z": 1000, "x": 2000, "y": 1000}
    assert "95% confidence" in str(found) and "<table" in found._repr_html_()
    assert certify(2, 1, *[{"00": 1}] * 3).fidelity_lower_bound == 0


def test_refusals():
    with pytest.raises(InputError, match="no state gives"):
        certify(4, 2, {"0011": 1000}, {"0000": 1000}, {"0000": 1000})
    with pytest.raises(InputError, match="confidence"):
        certify(4, 2, COUNTS, COUNTS, COUNTS, confidence=95)
    with pytest.raises(InputError, match="at most n"):
        certify(4, 5, COUNTS, COUNTS, COUNTS)
