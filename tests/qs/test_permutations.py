"""The kernels of the paper's Result 2, with its worked examples."""

import itertools
import math

import pytest
from helpers import GOALS, apply, assert_same, by_definition, check_map, sorted_lists, superposed, trace

from pysym._circuit.counting import count

goals = pytest.mark.parametrize("goal", GOALS)


def les_of(permutation):
    """The paper's definition, counted from 0."""
    return tuple(sum(permutation.index(j) < permutation.index(i) for j in range(i)) for i in range(len(permutation)))


def digits(text, less=0):
    return tuple(int(digit) - less for digit in text)


@goals
@pytest.mark.parametrize("n", range(1, 8))
def test_every_permutation_comes_back_from_its_les(goal, n):
    zeros = (0,) * n
    mapping = {(les_of(p), zeros): (zeros, p) for p in itertools.permutations(range(n))}
    check_map(f"LesToPermutation({goal}, s, p);", mapping, s=(n, 3), p=(n, 3))


def test_les_121153_is_436125():
    mapping = {(digits("121153", 1), (0,) * 6): ((0,) * 6, digits("436125", 1))}
    check_map("LesToPermutation(LowDepth(), s, p);", mapping, s=(6, 3), p=(6, 3))
    check_map("Adjoint LesToPermutation(LowDepth(), s, p);", {b: a for a, b in mapping.items()}, s=(6, 3), p=(6, 3))


T0 = [(1, 3), (2, 1), (3, 2), (1, 4), (3, 6), (6, 5)]
T1 = [(1, 4), (1, 3), (3, 6), (2, 1), (3, 2), (6, 5)]
TF = [(1, 4), (2, 3), (3, 6), (4, 1), (5, 2), (6, 5)]


def test_merging_takes_t0_to_tf():
    source = "MergeDiagrams(LowDepth(), [new Merge { Left = 3, Keys = r, Cargo = c, FromRight = side }]);"
    before, after = (tuple(zip(*blocks, strict=True)) for blocks in (T0[2::-1] + T0[3:], TF))
    check_map(source, {(*before, 0): (*after, 0b100101)}, r=(6, 3), c=(6, 3), side=6)


def sort_t0_by_gamma_1(condition_4):
    """A tuple is (index, row, column) in 3 bits each. The rule is a table over the example's six."""
    packed = {i: i | r << 3 | c << 6 for i, (r, c) in enumerate(T0, 1)}

    def less(i, j):
        row_i, row_j = T0[i - 1][0], T0[j - 1][0]
        if (i <= 3) == (j <= 3):
            return i < j
        return row_i + j - 3 <= row_j if i <= 3 else condition_4(row_j + i - 3, row_i)

    greater = [i | j << 3 for i, j in itertools.permutations(packed, 2) if less(j, i)]
    source = f"""
    operation Gamma1(a : Qubit[], b : Qubit[], target : Qubit) : Unit is Adj {{
        use constant = Qubit[6];
        for pair in {greater} {{
            within {{ XorConstant(pair, constant); }} apply {{ Equal(a[0..2] + b[0..2], constant, target); }}
        }}
    }}
    let gamma0 = (a, b, target) => GreaterThan(LowDepth(), a[0..2], b[0..2], target);
    ReversibleSort(LowDepth(), OddEvenMergeNetwork(6), gamma0, Gamma1, t);"""
    ((found,),) = apply(source, {(tuple(packed.values()),): 1}, t=(6, 9))
    return [(value >> 3 & 7, value >> 6) for value in found]


def test_t1_needs_condition_4_of_gamma_1_turned_round():
    assert sort_t0_by_gamma_1(lambda a, b: a > b) == T1
    with pytest.raises(AssertionError, match="dirty"):  # as printed it is no order, so a record is left
        sort_t0_by_gamma_1(lambda a, b: a <= b)


def dup(values):
    runs = [len(list(run)) for _, run in itertools.groupby(values)]
    return tuple(entry for run in runs for entry in [run if run > 1 else 0] + [0] * (run - 1))


@pytest.mark.parametrize(("values", "expected"), [("13333338", "06000000"), ("1123", "2000"), ("5555", "4000")])
def test_dup_examples(values, expected):
    n = len(values)
    mapping = {(digits(values), (0,) * n): (digits(values), digits(expected))}
    check_map("FindDuplicates(LowDepth(), l, d);", mapping, l=(n, 4), d=(n, 4))


@goals
@pytest.mark.parametrize("n", [1, 2, 3, 4, 7, 8])
def test_dup_and_run_starts_of_every_list(goal, n):
    lists, zeros = sorted_lists(n, 5), (0,) * n
    check_map(f"FindDuplicates({goal}, l, d);", {(v, zeros): (v, dup(v)) for v in lists}, l=(n, 3), d=(n, 4))
    starts = {(v, zeros): (v, tuple(map(v.index, v))) for v in lists}
    check_map(f"FindRunStarts({goal}, l, a);", starts, l=(n, 3), a=(n, max((n - 1).bit_length(), 1)))


def test_duplicate_detection_takes_logarithmically_many_layers():
    small, large = (
        count(trace("FindDuplicates(LowDepth(), l, d);", l=(n, 4), d=(n, 8)))["cx_depth"] for n in (32, 128)
    )
    assert large < 2.2 * small


@pytest.mark.parametrize("n", [1, 2, 3, 5, 6])
def test_all_permutations(n):
    found = apply("PreparePermutations(LowDepth(), p);", {((0,) * n,): 1}, p=(n, 3))
    assert_same(found, {(p,): math.factorial(n) ** -0.5 for p in itertools.permutations(range(n))})


@goals
def test_the_subgroup_of_a_superposed_list(goal):
    state, expected = superposed((values, (0,) * 5) for values in sorted_lists(5, 4)), {}
    for (values, _), amplitude in state.items():
        subgroup = [h for h in itertools.permutations(range(5)) if tuple(values[i] for i in h) == values]
        expected |= {(values, h): amplitude / len(subgroup) ** 0.5 for h in subgroup}
    assert_same(apply(f"PrepareStabilizer({goal}, l, h);", state, l=(5, 2), h=(5, 3)), expected)


@goals
@pytest.mark.parametrize("fermions", [False, True])
@pytest.mark.parametrize("n", [2, 3, 4, 5])
@pytest.mark.parametrize("operation", ["SymmetrizeByLes({}, BitonicNetwork({}), ", "SymmetrizeByInsertion({}, "])
def test_symmetrizers_on_the_callers_register_and_their_adjoints(operation, goal, n, fermions):
    terms = superposed(itertools.combinations(range(7), n) if fermions else sorted_lists(n, 5))
    before, after = ({(key,): a for key, a in state.items()} for state in (terms, by_definition(terms, fermions)))
    source = f"{operation.format(goal, n)}{str(fermions).lower()}, items);"
    assert_same(apply(source, before, items=(n, 3)), after)
    assert_same(apply(f"Adjoint {source}", after, items=(n, 3)), before)


@goals
@pytest.mark.parametrize("fermions", [False, True])
@pytest.mark.parametrize("bits", [7, 10, 13])
def test_insertion_on_wide_values_where_its_steps_differ_in_form(goal, fermions, bits):
    pool = [0, 5, 2 ** (bits - 1), 2 ** (bits - 1) + 1, 2**bits - 1]
    terms = superposed((itertools.combinations if fermions else itertools.combinations_with_replacement)(pool, 4))
    before, after = ({(key,): a for key, a in state.items()} for state in (terms, by_definition(terms, fermions)))
    assert_same(apply(f"SymmetrizeByInsertion({goal}, {str(fermions).lower()}, l);", before, l=(4, bits)), after)
