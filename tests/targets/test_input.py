"""Superposition files as people save them, and bad input from Python."""

import io
import json

import numpy as np
import pytest
from helpers import assert_same, by_definition, cli, cli_json

import pysym

TERMS = {(1, 2, 2, 3): 0.6, (1, 3, 3, 3): -0.8j}
TEXT = """{"basis": "list",
 "terms": [{"state": [1, 2, 2, 3], "amplitude": 0.6},
           {"state": [1, 3, 3, 3], "amplitude": [0, -0.8]}]}
"""


def load(tmp_path, content, **settings):
    path = tmp_path / "state.json"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return pysym.from_file(path, **settings)


@pytest.mark.parametrize(
    "content",
    [
        TEXT,
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n"),
        TEXT.upper(),
        TEXT.replace('"list"', '" List "').replace('"terms"', '"Terms "'),
        TEXT.replace("[1, 2, 2, 3]", '["3", " 2", 2.0, "1.0"]').replace("0.6", '"6e-1"'),
        TEXT.replace("[0, -0.8]", '["0", "-0.8"]'),
        *(TEXT.replace("[0, -0.8]", f'"{spelling}"') for spelling in ("-0.8j", "0-0.8i", "0 - 0.8 I", "(−0.8j)")),
        TEXT.replace('"basis"', '"fermions": "False", "basis"'),
    ],
)
def test_the_same_file_saved_another_way(tmp_path, content):
    assert_same(load(tmp_path, content)._target.loaded, TERMS)


def test_each_basis(tmp_path):
    def amplitudes(**document):
        terms = [
            {"state": state, "amplitude": a} for state, a in zip(document.pop("states"), (0.6, "0.8i"), strict=True)
        ]
        return load(tmp_path, json.dumps(document | {"terms": terms})).simulate().amplitudes

    assert_same(amplitudes(basis="dicke", n="3", states=[1, "3"]), by_definition({(0, 0, 1): 0.6, (1, 1, 1): 0.8j}))
    assert_same(amplitudes(basis="fock", states=[[2, 0], [1, 1]]), by_definition({(0, 0): 0.6, (0, 1): 0.8j}))
    assert_same(
        amplitudes(basis="list", fermions=True, states=[[1, 0], [1, 2]]),
        by_definition({(1, 0): 0.6, (1, 2): 0.8j}, True),
    )


def test_standard_input(capsys, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(TEXT.encode("utf-16"))))
    found = cli_json(capsys, "run file - --method les")
    assert_same(
        {tuple(row["state"]): complex(row["re"], row["im"]) for row in found["amplitudes"]},
        by_definition(TERMS),
    )
    assert found["cost"]["loading"]["rotations"] > 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TEXT.replace("1, 3, 3, 3", "1, 3, 3"), "term 2.*unequal lengths"),
        (TEXT.replace("0.6", "NaN"), "term 1.*NaN"),
        (TEXT.replace("0.6", '"nan"'), "term 1.*NaN"),
        (TEXT.replace("0.6", "1e999"), "term 1.*infinite"),
        (TEXT.replace("0.6", "9" * 400), "term 1.*infinite"),
        (TEXT.replace("0.6", "9" * 5000), "digits"),
        (TEXT.replace("0.6", '"0,6"'), "term 1.*amplitude must be"),
        (TEXT.replace("0.6", '"0 6"'), "term 1.*amplitude must be"),
        (TEXT.replace("0.6", "null"), "term 1.*amplitude must be"),
        (TEXT.replace("0.6", "true"), "term 1.*amplitude must be"),
        (TEXT.replace("[0, -0.8]", "[0, 1, 2]"), "term 2.*amplitude must be"),
        (TEXT.replace("0.6", "0").replace("-0.8", "0"), "all amplitudes are zero"),
        (TEXT.replace("2, 2, 3", "2, -2, 3"), "term 1.*negative"),
        (TEXT.replace("2, 2, 3", "2, 2.5, 3"), "term 1.*whole number"),
        (TEXT.replace("2, 2, 3", "2, true, 3"), "term 1.*whole number"),
        (TEXT.replace("[1, 2, 2, 3]", "{}"), "term 1.*list of numbers"),
        (TEXT.replace('"amplitude": 0.6', '"amp": 0.6'), "term 1: unknown key 'amp'"),
        (TEXT.replace(', "amplitude": 0.6', ""), 'term 1: the key "amplitude" is missing'),
        (TEXT.replace('"basis"', '"colour": 1, "basis"'), "unknown key 'colour'"),
        (TEXT.replace('"basis"', '"BASIS": "fock", "basis"'), "comes twice"),
        (TEXT.replace('"basis"', '"fermions": true, "basis"'), "term 1.*Pauli exclusion"),
        (TEXT.replace('"basis"', '"fermions": "maybe", "basis"'), "true or false"),
        (TEXT.replace("list", "dicke"), 'needs the key "n"'),
        (TEXT.replace("list", "spin"), "unknown basis"),
        (TEXT[:-5], "broken JSON at line 3"),
        ("", "empty"),
        ("[1, 2]", "must be a JSON object"),
        ('{"basis": "list", "terms": []}', "no terms"),
        (b'{"basis": "\xe9"}', "UTF-8"),
        pytest.param("[" * 100_000, "nesting", id="deep"),
        pytest.param(" " * (17 * 2**20), "size is past the limit", id="large"),
    ],
)
def test_a_bad_file_gets_one_message_that_names_the_cause(tmp_path, capsys, content, message):
    with pytest.raises(pysym.InputError, match=f"state.json: .*{message}"):
        load(tmp_path, content)
    printed = cli(capsys, ["cost", "file", tmp_path / "state.json"], status=2)
    assert printed.out == "" and printed.err.count("\n") == 1


def test_terms_that_are_one_state_add_up_and_are_normalized():
    with pytest.warns(UserWarning, match="norm 2.236") as notices:
        bosons = pysym.symmetrize({(1, 2): 1, (2, 1): 1, (0, 0): 1})
    assert notices[0].filename == __file__
    assert_same(bosons.simulate().amplitudes, by_definition({(1, 2): 2 / 5**0.5, (0, 0): 1 / 5**0.5}))
    with pytest.raises(ValueError, match="zero once terms"):
        pysym.antisymmetrize({(1, 2): 1, (2, 1): 1})


@pytest.mark.parametrize("size", [1e300, 1e-320])
def test_extreme_amplitudes_are_normalized(size):
    with pytest.warns(UserWarning, match="normalized"):
        assert pysym.dicke(3, {0: size, 2: size * 1j}).verify().passed


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: pysym.symmetrize("122"), "list of numbers"),
        (lambda: pysym.symmetrize(5), "list of numbers"),
        (lambda: pysym.symmetrize(np.zeros((2, 2))), "list of numbers"),
        (lambda: pysym.symmetrize(iter(int, 1)), "limit"),
        (lambda: pysym.symmetrize([1, None]), "whole number"),
        (lambda: pysym.symmetrize([2**62]), "limit"),
        (lambda: pysym.symmetrize({}), "no terms"),
        (lambda: pysym.dicke(10**5000, 1), "limit"),
        (lambda: pysym.dicke(4, [1, 2]), "5 amplitudes"),
        (lambda: pysym.dicke(4, {1: "a"}), "must be a number"),
        (lambda: pysym.dicke(4, 2, method=None), "unknown method"),
        (lambda: pysym.dicke(4, 2).simulate("sampled"), "gives no state"),
        (lambda: pysym.dicke(4, 2).verify(confidence=95), "between 0 and 1"),
        (lambda: pysym.dicke(4, 2).verify(executor=4), "executor"),
        (lambda: pysym.dicke(4, 2).simulate().amplitude([0, 1]), "4 registers"),
        (lambda: pysym.dicke(40, 1).simulate().to_dense(), "limit"),
        (lambda: pysym.symmetrize(range(100)).ideal_mps(), "limit|too entangled"),
    ],
)
def test_bad_input_raises_a_value_error(attempt, message):
    with pytest.raises(pysym.InputError, match=message):
        attempt()
    assert issubclass(pysym.InputError, ValueError)
