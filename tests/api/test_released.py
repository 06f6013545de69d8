"""What worked with release 0.1.0 (commit 01c6afd) still works. Additions are no break."""

import json

import pytest
import qdk
from helpers import ROOT
from qdk.qsharp import QSharpError
from released import record

import pysym

RELEASED = json.loads((ROOT / "tests/released/0.1.0.json").read_text())
USES = (ROOT / "tests/released/0.1.0.qs").read_text()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def takes_old_calls(old, new):
    """Whether every call that suited the old parameters suits the new ones, and means the same."""
    now = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    for place, (name, kind, default) in enumerate(old):
        if name not in now:
            return False
        if default not in (None, now[name][2]) and (default != "..." or now[name][2] is None):
            return False
        if now[name][:2] != (place, kind) and kind.startswith("POSITIONAL"):
            return False
    added = now.keys() - {name for name, _, _ in old}
    return all(now[name][2] is not None or now[name][1].startswith("VAR") for name in added)


@pytest.mark.parametrize(
    ("changed", "kept"),
    [
        (lambda a, b=1, *, c=2, d=3: 0, True),
        (lambda a, b=1, c=2: 0, True),
        (lambda a=0, b=1, *, c=2: 0, True),
        (lambda a, b=1: 0, False),
        (lambda x, b=1, *, c=2: 0, False),
        (lambda a, d=0, b=1, *, c=2: 0, False),
        (lambda a, *, b=1, c=2: 0, False),
        (lambda a, b=5, *, c=2: 0, False),
        (lambda a, b=1, *, c=2, d: 0, False),
    ],
)
def test_what_counts_as_a_break(changed, kept):
    assert takes_old_calls(record.parameters(lambda a, b=1, *, c=2: 0), record.parameters(changed)) == kept


def test_python_names_and_arguments():
    now = record.python_names()
    assert RELEASED["python"].keys() - now.keys() == set()
    for name, old in RELEASED["python"].items():
        assert (old is None) == (now[name] is None), name
        assert old is None or takes_old_calls(old, now[name]), name


@pytest.mark.parametrize("verb", RELEASED["flags"])
def test_flags(verb):
    assert set(RELEASED["flags"][verb]) - set(record.flags(verb)) == set()


@pytest.mark.parametrize("command", RELEASED["json"])
def test_commands_and_their_json(command):
    assert set(RELEASED["json"][command]) - set(record.json_keys(command)) == set()


@pytest.mark.parametrize("stored", RELEASED["files"], ids=range(len(RELEASED["files"])))
def test_stored_files(stored):
    encoding, text = stored.split(" ", 1)
    expected = {key: pytest.approx(value, abs=1e-9) for key, value in RELEASED["files"][stored].items()}
    assert record.state_in(text, encoding) == expected


def test_qsharp_exports_and_their_signatures(tmp_path):
    def compiled(source):
        (tmp_path / "src/Main.qs").write_text(source)
        return qdk.Context(project_root=str(tmp_path))

    (tmp_path / "src").mkdir()
    (tmp_path / "qsharp.json").write_text(json.dumps({"dependencies": {"Pysym": {"path": str(pysym.qsharp_path())}}}))
    assert compiled(USES).eval("Main.UseNetworkSize(Main.UseBubbleNetwork(3))") == 3
    with pytest.raises(QSharpError, match="type error"):
        compiled(USES.replace("UsePrepareDicke(k : Int", "UsePrepareDicke(k : Double"))
