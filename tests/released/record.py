"""Describes the public interface of whichever pysym is imported.

Run against a release, it writes the record that tests/api/test_released.py holds later versions to:

    cd tests && PYTHONPATH=CHECKOUT_OF_THE_RELEASE python -m released.record

What that release refuses is left out, and listed.
"""

import contextlib
import dataclasses
import inspect
import json
import re
import tempfile
import typing
from pathlib import Path

import pysym

from . import calls, stored

VERBS = ["run", "cost", "compare", "estimate", "export", "draw", "certify", "gallery", "qsharp-path"]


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
    if hasattr(pysym, "Operator"):
        results |= {"Operator": pysym.symmetrizer(2, 1)}
        results |= {"Certification": preparation.certify(**dict.fromkeys("zxy", stored.PLAIN_COUNTS))}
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


def flags(verb):
    return sorted(set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", calls.printed(f"{verb} --help"))))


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


def _served(function, requests):
    found = {}
    for request in requests:
        try:
            found[request] = function(request)
        except (AssertionError, AttributeError, NameError, TypeError, pysym.InputError) as error:
            print(f"left out: {request}: {error}")
    return found


if __name__ == "__main__":
    stem = Path(__file__).resolve().parent / pysym.__version__
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        record = {
            "python": python_names(),
            "flags": _served(flags, VERBS),
            "types": _served(calls.types_of, calls.COMMANDS + calls.EXPRESSIONS),
            "files": _served(stored.meaning, stored.NAMES),
        }
    parts = [
        f'"{part}": {{\n' + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items()) + "\n}"
        for part, entries in record.items()
    ]
    Path(f"{stem}.json").write_text("{\n" + ",\n".join(parts) + "\n}\n")
    Path(f"{stem}.qs").write_text(qsharp_uses())
