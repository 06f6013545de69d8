"""Describes the public interface of whichever pysym is imported.

Run against a release, it writes the record that tests/api/test_released.py holds later versions to:

    PYTHONPATH=CHECKOUT_OF_THE_RELEASE python tests/released/record.py 0.1.0
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re
import sys
import tempfile
import typing
from pathlib import Path

import pysym
from pysym._cli import main

VERBS = ["run", "cost", "compare", "estimate", "export", "draw", "gallery", "qsharp-path"]
COMMANDS = [
    "run dicke 4 2 --shots 3 --top 2 --seed 1 --engine bitslice --optimize qubits --max-qubits 9",
    "run list 0 2 --fermions --method berry --key-bits 2 --network bubble --bits 3 --engine qdk",
    "run list 0 1 1 --method sorting --network bitonic --engine sampled --samples 9000 --confidence 0.5 --seed 1",
    "run image --detectors 4 --sources 1 2.5 --shots 2 --method insertion",
    "cost fock 1 0 2 --optimize toffoli --network odd-even",
    "cost dicke 4 2 --method adaptive --optimize depth",
    "cost file state.json --method insertion",
    "compare dicke 3 1 --hardware gate-ns-e4 --error-budget 0.1",
    "estimate dicke 4 2 --hardware gate-ns-e4 --error-budget 0.001",
    "export dicke 3 1 --format qasm2",
    "export dicke 3 1 --format qasm3 --output state.qasm",
    "export dicke 3 1 --format qir -o state.ll",
    "export dicke 3 1 --format qsharp -o project",
    "draw dicke 3 1",
    "draw dicke 3 1 -o circuit.svg",
]
LIST = '{"basis": "list", "terms": [{"state": [1, 2], "amplitude": 0.6}, {"state": [3, 3], "amplitude": [0, 0.8]}]}'
FILES = [
    (LIST, "utf-8"),
    (LIST, "utf-8-sig"),
    (LIST.replace(", {", ",\r\n{"), "utf-16"),
    (LIST, "utf-32-be"),
    ('{"basis": "list", "fermions": true, "terms": [{"state": [2, 0, 1], "amplitude": 1}]}', "utf-8"),
    (
        '{"basis": "fock", "terms": [{"state": [2, 0], "amplitude": 0.6}, {"state": [1, 1], "amplitude": -0.8}]}',
        "utf-8",
    ),
    ('{"basis": "fock", "fermions": true, "terms": [{"state": [1, 0, 1], "amplitude": "1j"}]}', "utf-8"),
    (
        '{"Basis": "DICKE", "N": "3", "terms": '
        '[{"State": 1, "amplitude": "0.5-0.5i"}, {"state": "3", "Amplitude": "0.5+0.5j"}]}',
        "utf-8",
    ),
]


def parameters(function):
    """Each one's name, kind and default. Keywords that a `TypedDict` declares count one by one."""
    found = []
    for name, parameter in inspect.signature(function).parameters.items():
        default = None if parameter.default is parameter.empty else repr(parameter.default)
        found.append([name, parameter.kind.name, default])
        if parameter.kind is parameter.VAR_KEYWORD and "Unpack" in str(parameter.annotation):
            (keywords,) = typing.get_args(eval(parameter.annotation, function.__globals__))
            found += [[keyword, "KEYWORD_ONLY", "..."] for keyword in keywords.__annotations__]
    return found


def python_names():
    """Each public name and member, with its parameters if it is called."""
    preparation = pysym.dicke(3, 1)
    # Users get these from pysym, and never make one.
    results = {"Preparation": preparation, "State": preparation.simulate(), "Comparison": preparation.compare()}
    results |= {"EstimatePoint": preparation.estimate().frontier[0], "Drawing": preparation.draw()}
    results |= {"Cost": preparation.cost(), "Estimate": preparation.estimate(), "Verification": preparation.verify()}
    names = dict.fromkeys(pysym.__all__)
    for name in pysym.__all__:
        value = getattr(pysym, name)
        if isinstance(value, tuple):
            names |= dict.fromkeys(f"{name} has {item}" for item in value)
        elif isinstance(value, type) and issubclass(value, Exception):
            names |= dict.fromkeys(f"{name} is {base.__name__}" for base in value.__mro__[1:-1])
        elif name not in results:
            names[name] = parameters(value)
    for name, result in (results | {"Telescope": pysym.Telescope(4, 1.0, 1e-6)}).items():
        for member in dir(result):
            if not member.startswith("_") or member == "_repr_html_":
                method = inspect.getattr_static(result, member)
                names[f"{name}.{member}"] = parameters(method) if inspect.isfunction(method) else None
        if dataclasses.is_dataclass(result):
            names |= dict.fromkeys(f"{name} has the field {field.name}" for field in dataclasses.fields(result))
    (row,) = pysym.sweep([3], methods="tree", hardware="gate-ns-e4")
    return names | dict.fromkeys(f"a row of sweep has {key}" for key in row)


def printed(command):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            status = main(command.split())
        except SystemExit as stop:
            status = stop.code
    assert status == 0, command
    return output.getvalue()


def flags(verb):
    return sorted(set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", printed(f"{verb} --help"))))


def json_keys(command):
    """The path of each value that a command prints as JSON, with its kind. It writes into the current folder."""
    Path("state.json").write_text(LIST)
    return sorted(set(_paths(json.loads(printed(f"{command} --json")), "")))


def _paths(value, path):
    yield path
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _paths(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from _paths(item, f"{path}[]")
    elif value is not None:
        yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"


def state_in(text, encoding):
    """The amplitudes of a stored file, which is written into the current folder."""
    Path("stored.json").write_bytes(text.encode(encoding))
    amplitudes = pysym.from_file("stored.json").simulate().amplitudes
    return {" ".join(map(str, key)): [round(a.real, 12), round(a.imag, 12)] for key, a in sorted(amplitudes.items())}


def qsharp_uses():
    """Q# that uses every export by its whole signature, and every field of an exported type."""
    root = pysym.qsharp_path() / "src"
    lines = ["// Written by record.py.", "import Pysym.*;", "import Std.Math.Complex;"]
    for exported in re.findall(r"(\w+(?:\.\w+)+)[,;]", (root / "Main.qs").read_text()):
        *folders, file, name = exported.split(".")
        source = root.joinpath(*folders, f"{file}.qs").read_text()
        source = " ".join(re.sub(r"//.*", "", source).split())
        if struct := re.search(rf"struct {name} \{{(.*?)\}}", source):
            for field, kind in re.findall(r"(\w+) : (.*?),? (?=\w+ :|$)", struct[1]):
                lines.append(f"function Use{name}{field}(value : {name}) : {kind} {{ value.{field} }}")
        elif re.search(rf"newtype {name} =", source):
            lines.append(f"function Use{name}(value : {name}) : Pysym.{name} {{ value }}")
        else:
            kind, signature = re.search(rf"(operation|function) {name}\b(.*?) \{{", source).groups()
            arguments = ", ".join(re.findall(r"(\w+) :", signature))
            lines.append(f"{kind} Use{name}{signature} {{ Pysym.{name}({arguments}) }}")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    stem = Path(__file__).resolve().parent / sys.argv[1]
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        record = {
            "python": python_names(),
            "flags": {verb: flags(verb) for verb in VERBS},
            "json": {command: json_keys(command) for command in COMMANDS},
            "files": {f"{encoding} {text}": state_in(text, encoding) for text, encoding in FILES},
        }
    parts = [
        f'"{part}": {{\n' + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items()) + "\n}"
        for part, entries in record.items()
    ]
    Path(f"{stem}.json").write_text("{\n" + ",\n".join(parts) + "\n}\n")
    Path(f"{stem}.qs").write_text(qsharp_uses())
