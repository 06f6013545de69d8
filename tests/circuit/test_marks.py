"""Marks, measurements and resets in a trace."""

import pytest
from helpers import ROOT, trace

from pysym._circuit import interpreter
from pysym._circuit.gates import Collapse, Mark


def test_both_languages_name_the_same_marks():
    names = interpreter.evaluate("Base.Marks.MarkNames()")
    assert dict(enumerate(names, 1)) == {mark: mark.name.lower().replace("_", " ") for mark in Mark if mark > 0}


def test_an_adjoint_negates_a_mark():
    circuit = trace('X(q[0]); within { MarkAs("opening", q[0]); } apply { H(q[0]); }', q=1)
    assert circuit.marks == ((1, Mark.OPENING), (2, Mark.CLOSING))


def test_an_unknown_mark_is_refused():
    with pytest.raises(Exception, match="no mark named nothing"):
        trace('MarkAs("nothing", q[0]);', q=1)


def test_measurements_and_resets_are_kept_where_they_fall():
    body = "H(q[0]); let _ = M(q[1]); And(q[0], q[1], q[2]); ResetAll(q[1...]); X(q[0]); let _ = MResetZ(q[0]);"
    circuit = trace(f"{body} X(q[0]); Reset(q[2]);", q=3)
    expected = [(1, 1, False), (2, 1, True), (2, 2, True), (3, 0, True), (4, 2, True)]
    assert len(circuit) == 4 and circuit.collapses == tuple(Collapse(*each) for each in expected)
    assert circuit.then(circuit).collapses[5] == Collapse(5, 1, False)


def test_the_library_resets_nothing_since_a_trace_would_not_show_it():
    resetting = [path.name for path in ROOT.glob("qs/src/**/*.qs") if "Reset" in path.read_text("utf-8")]
    assert sorted(resetting) == ["Marks.qs", "Replay.qs"]
