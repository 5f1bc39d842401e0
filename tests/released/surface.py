"""What a program can rely on, as sets of names. Run by a release, it writes that release's `surface.json`.

python tests/released/surface.py > tests/released/version-N/surface.json
"""

import csv
import inspect
import json
import re
import sys
import tempfile
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path

import click

import couplingcad as cc
from couplingcad import geometry

FIRST_RELEASE = Path(__file__).parent / "version-1"
MANUAL = Path(__file__).resolve().parents[2] / "docs/python.md"
CODES = (
    "GESA 24/28 F24 + AES 24/28 R + GESM 24/28 F20C",
    "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20",
    "TB 1615-38 + 9902-04201 + 9901-54201 + 9902-04242",
)


def iter_key_paths(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from iter_key_paths(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from iter_key_paths(inner, f"{path}[]")


def iter_arguments():
    """Each argument with its default, and its index if it can be given without its name."""
    functions = [getattr(cc, name) for name in cc.__all__] + [getattr(geometry, name) for name in geometry.__all__]
    for function in [*filter(inspect.isfunction, functions), cc.Profile]:
        for index, argument in enumerate(inspect.signature(function).parameters.values()):
            positional = argument.kind in (argument.POSITIONAL_ONLY, argument.POSITIONAL_OR_KEYWORD)
            default = "" if argument.default is argument.empty else f"={argument.default!r}"
            yield f"{function.__name__}({f'{index}: ' * positional}{argument.name}{default})"


def iter_attributes(objects):
    """Those that the manual names."""
    manual = MANUAL.read_text("utf-8")
    for item in objects:
        row = re.search(rf"^\| `{type(item).__name__}\b.*", manual, re.MULTILINE)[0]
        names = {*re.findall(r"`(\w+)[`(]", row), "to_dict"}
        yield from (f"{type(item).__name__}.{name}" for name in names if hasattr(item, name))


def iter_flags(main_module):
    for name, command in import_module(main_module).cli.commands.items():
        for flag in command.params:
            choices = flag.type.choices if isinstance(flag.type, click.Choice) else ()
            names = [*flag.opts, *flag.secondary_opts] if isinstance(flag, click.Option) else ["ARGUMENT"]
            yield from (f"{name} {item} {choice}".strip() for item in names for choice in ("", *choices))


def iter_routes():
    from couplingcad.plugin.web._routes import create_app

    class FileWorkersStub:
        catalog = cc.load_catalog()

    for path, methods in create_app(FileWorkersStub()).openapi()["paths"].items():
        for method, route in methods.items():
            yield f"{method} {path}"
            yield from (f"{method} {path}?{item['name']}" for item in route.get("parameters", ()))


def collect_surface(main_module, directory):
    duty = cc.load_duty(FIRST_RELEASE / "duty.yaml").replace(family=None)
    selection, quote = cc.select(duty), cc.quote(duty, directory, "json,bom")
    batch = cc.batch(FIRST_RELEASE / "enquiry.csv", directory, "bom", jobs=1)
    documents = {
        "select": selection.to_dict(),
        "check": [cc.check(code, duty).to_dict() for code in CODES],
        "show": [cc.parse(code).to_dict() for code in CODES],
        "quote": quote.to_dict(),
        "batch": batch.to_dict(),
    }
    objects = [duty, selection, quote, batch, quote.report, quote.report.governing, quote.report.coupling]
    headings = {
        name: next(csv.reader(Path(directory, name).read_text("utf-8").splitlines()))
        for name in ("results.csv", "items.csv", "bom.csv")
    }
    names_by_kind = {
        "names": [*cc.__all__, *geometry.__all__],
        "arguments": iter_arguments(),
        "attributes": iter_attributes([*objects, cc.load_catalog()]),
        "duty keys": (key for key in type(duty).__annotations__ if not key.startswith("_") and hasattr(duty, key)),
        "flags": iter_flags(main_module),
        "json keys": iter_key_paths(documents),
        "columns": (f"{name} {index} {item}" for name, row in headings.items() for index, item in enumerate(row)),
        "routes": iter_routes(),
    }
    return {kind: sorted(set(names)) for kind, names in names_by_kind.items()}


if __name__ == "__main__":
    main = sys.argv[1] if len(sys.argv) > 1 else entry_points(group="console_scripts")["couplingcad"].module
    with tempfile.TemporaryDirectory() as temporary_directory:
        print(json.dumps(collect_surface(main, temporary_directory), indent=0))
