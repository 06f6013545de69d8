"""The arithmetic kernels, each on a superposition with phases."""

import itertools

import numpy as np
import pytest
from helpers import GOALS, apply, assert_same, check_map, superposed, trace
from hypothesis import given
from hypothesis import strategies as st

from pysym._circuit.counting import count
from pysym._circuit.source import literal

goals = pytest.mark.parametrize("goal", GOALS)


def pairs(a_bits, b_bits, most=600):
    if 2 ** (a_bits + b_bits) <= most:
        return list(itertools.product(range(2**a_bits), range(2**b_bits)))
    rng = np.random.default_rng(a_bits)
    drawn = rng.integers(0, [2**a_bits, 2**b_bits], (most, 2)).tolist()
    near = [(a, (a ^ 1 << i % a_bits) % 2**b_bits) for i, (a, _) in enumerate(drawn)]
    return {*map(tuple, drawn), *near, (1, 2**b_bits - 1), (5, 5)}


@goals
@pytest.mark.parametrize("bits", [1, 2, 3, 4, 5, 7, 8, 13])
def test_greater_than(goal, bits):
    mapping = {(a, b, t): (a, b, t ^ (a > b)) for a, b in pairs(bits, bits) for t in (0, 1)}
    check_map(f"GreaterThan({goal}, a, b, t[0]);", mapping, a=bits, b=bits, t=1)


@goals
@pytest.mark.parametrize(("short", "bits"), [(1, 1), (1, 4), (3, 3), (2, 5), (8, 8), (4, 9), (13, 13)])
def test_add(goal, short, bits):
    mapping = {(a, b): (a, (a + b) % 2**bits) for a, b in pairs(short, bits)}
    check_map(f"Add({goal}, a, b);", mapping, a=short, b=bits)


@pytest.mark.parametrize(
    "kernel",
    ["Add(LowDepth(), a, b);", "Comparator(LowDepth(), GreaterThan(LowDepth(), _, _, _), a, b, t[0]);"],
)
def test_depth_is_logarithmic_in_the_width(kernel):
    depths = [count(trace(kernel, a=bits, b=bits, t=1))["cx_depth"] for bits in (16, 32, 64, 128)]
    assert max(np.diff(depths)) <= 30


@pytest.mark.parametrize("bound", range(1, 16))
def test_at_least(bound):
    check_map(f"AtLeast({bound}, x, t[0]);", {(x, 0): (x, int(x >= bound)) for x in range(16)}, x=4, t=1)


@goals
@pytest.mark.parametrize("n", [1, 2, 3, 5, 8, 11])
def test_prefix_sums(goal, n):
    lists = {tuple(row) for row in np.random.default_rng(n).integers(0, 31, (40, n)).tolist()} | {(30,) * n}
    mapping = {(row,): (tuple(total % 256 for total in itertools.accumulate(row)),) for row in lists}
    check_map(f"PrefixSums({goal}, 30, r);", mapping, r=(n, 8))
    check_map(f"Adjoint PrefixSums({goal}, 30, r);", {b: a for a, b in mapping.items()}, r=(n, 8))


@goals
@pytest.mark.parametrize("n", [2, 3, 6, 9])
def test_segmented_prefix_sums(goal, n):
    rng, mapping = np.random.default_rng(n), {}
    for flags in range(2 ** (n - 1)):
        row = rng.integers(0, 4, n).tolist()
        sums = row.copy()
        for i in range(1, n):
            sums[i] += sums[i - 1] * (flags >> (i - 1) & 1)
        mapping[flags, tuple(row)] = flags, tuple(sums)
    check_map(f"SegmentedPrefixSums({goal}, 3, f, r);", mapping, f=n - 1, r=(n, 5))


@pytest.mark.parametrize(("n", "bits"), [(1, 1), (2, 2), (3, 2), (4, 2), (7, 3), (8, 4), (10, 5), (10, 1)])
def test_hamming_weight(n, bits):
    mapping = {(x, 0): (x, x.bit_count() % 2**bits) for x in range(2**n)}
    check_map("HammingWeight(x, w);", mapping, x=n, w=bits)


@goals
@pytest.mark.parametrize("n", [2, 4, 5, 8, 9, 21, 33])
def test_the_rank_of_a_set_flag(goal, n):
    patterns = range(2**n) if n < 9 else [2**n - 1, *np.random.default_rng(n).integers(2**n, size=40).tolist()]
    mapping = {(f, i): (f, (f % 2**i).bit_count()) for f in patterns for i in range(n) if f >> i & 1}
    check_map(f"PlaceToRank({goal}, f, place);", mapping, f=n, place=(n - 1).bit_length())


@pytest.mark.parametrize("size", [*range(1, 34), 127])
def test_uniform_over_a_known_range(size):
    found = apply(f"PrepareUniform(LowDepth(), {size}, x);", {(0,): 1}, x=7)
    assert_same(found, {(x,): size**-0.5 for x in range(size)})


@pytest.mark.parametrize(("count_bits", "bits"), [(1, 1), (2, 1), (3, 3), (4, 3), (5, 5)])
def test_uniform_over_a_superposed_range_has_no_phase_that_depends_on_it(count_bits, bits):
    state = superposed((c, 0) for c in range(1, min(2**count_bits - 1, 2**bits) + 1))
    spread = {(c, x): a / c**0.5 for (c, _), a in state.items() for x in range(c)}
    assert_same(apply("PrepareUniformBelow(c, x);", state, c=count_bits, x=bits), spread)
    assert_same(apply("Adjoint PrepareUniformBelow(c, x);", spread, c=count_bits, x=bits), state)


@given(st.sets(st.tuples(*[st.integers(0, 15)] * 4), min_size=1, max_size=12), st.sampled_from(GOALS))
def test_load_terms(lists, goal):
    terms = superposed(sorted(lists, reverse=True))
    source = f"LoadTerms({goal}, {literal([(list(k), a) for k, a in terms.items()])}, r);"
    assert_same(apply(source, {((0,) * 4,): 1}, r=(4, 4)), {(k,): a for k, a in terms.items()}, up_to_phase=True)


@pytest.mark.parametrize("m", [1, 2, 3, 5, 8, 13])
def test_unary_to_binary(m):
    check_map("UnaryToBinary(u, b);", {(1 << j, 0): (0, j) for j in range(m)}, u=m, b=4)


def test_unary_to_binary_has_logarithmic_depth():
    depths = [count(trace("UnaryToBinary(u, b);", u=2**bits, b=bits))["cx_depth"] for bits in (5, 7, 9)]
    assert max(np.diff(depths)) <= 24


@pytest.mark.parametrize("bits", [1, 2, 3, 4])
def test_fourier_transform_has_the_negative_exponent(bits):
    state = superposed((j,) for j in range(2**bits))
    expected = {(k,): a for k, a in enumerate(np.fft.fft(list(state.values()), norm="ortho"))}
    assert_same(apply("FourierTransform(x);", state, x=bits), expected, up_to_phase=True)
