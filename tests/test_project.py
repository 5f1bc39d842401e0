"""The project's own rules: imports, packaging and documentation."""

import ast
import doctest
import graphlib
import importlib
import importlib.metadata
import re
import runpy
import shlex
import shutil
import sys
import tomllib
import zipfile

import pytest
import yaml

import couplingcad as cc

MAY_IMPORT = {
    "text": set(),
    "catalogs": {"text"},
    "engine": {"text", "catalogs"},
    "inputs": {"text", "catalogs", "engine"},
    "quoting": {"text", "catalogs", "engine", "inputs"},
    "geometry": {"text", "catalogs"},
    "exports": {"text", "catalogs", "engine", "inputs", "quoting", "geometry"},
    "plugin": {"text", "catalogs", "engine", "inputs", "quoting", "geometry", "exports"},
}


def list_imports(root, path):
    """The full name of everything that a file imports."""
    package = ("couplingcad", *path.relative_to(root).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else ()
            yield from (".".join(filter(None, (*start, node.module, alias.name))) for alias in node.names)


@pytest.mark.parametrize("directory", MAY_IMPORT)
def test_imports_run_one_way(root, directory):
    names = [name for path in (root / directory).rglob("*.py") for name in list_imports(root, path)]
    ours = {name.split(".")[1] for name in names if name.startswith("couplingcad")}
    assert ours - {directory, "_version"} == MAY_IMPORT[directory]


def list_sources(root):
    return [path for directory in MAY_IMPORT for path in (root / directory).rglob("_*.py") if path.stem != "__init__"]


def test_no_modules_import_each_other_in_a_circle(root):
    names = {
        ".".join(("couplingcad", *path.relative_to(root).with_suffix("").parts)): path for path in list_sources(root)
    }
    needs = {
        name: {module for imported in list_imports(root, path) for module in (imported, imported.rpartition(".")[0])}
        & names.keys()
        for name, path in names.items()
    }
    assert len(list(graphlib.TopologicalSorter(needs).static_order())) == len(names)  # a circle raises


def test_only_the_kernel_folder_loads_the_kernel(root):
    def imports_kernel(path):
        return re.search(r"(?m)^(from|import) (cadquery|OCP)\b", path.read_text("utf-8"))

    assert {path.parent for path in list_sources(root) if imports_kernel(path)} == {root / "geometry/kernel"}


def test_every_error_is_given_a_notice_and_no_sentence_of_its_own(root):
    def is_sentence(node):
        if isinstance(node, ast.BinOp):
            return is_sentence(node.left) or is_sentence(node.right)
        if isinstance(node, ast.IfExp):
            return is_sentence(node.body) or is_sentence(node.orelse)
        if isinstance(node, ast.Call):  # these make a plain string of a notice
            return ast.unparse(node.func).rpartition(".")[2] in ("str", "join", "format")
        return isinstance(node, ast.Constant | ast.JoinedStr)

    errors = ("CouplingError", "InputError", "SetupError", "Busy", "WorkerLost")
    calls = [
        (f"{path.relative_to(root)}:{node.lineno}", node.args[0])
        for path in list_sources(root)
        if "addon" not in path.parts
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) in errors and node.args
    ]
    assert len(calls) > 100 and [location for location, message in calls if is_sentence(message)] == []


def test_every_library_that_is_imported_is_declared(root):
    project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    declared = {re.match(r"[\w-]+", line)[0] for line in project["dependencies"] + extras["web"] + extras["dask"]}
    used = {
        name.partition(".")[0]
        for path in list_sources(root)
        if "addon" not in path.parts
        for name in list_imports(root, path)
    }
    providers = importlib.metadata.packages_distributions()
    outside = used - sys.stdlib_module_names - {"couplingcad"}
    assert [
        name for name in outside if not declared & {re.sub("[_.]", "-", item.lower()) for item in providers[name]}
    ] == []


def test_the_addon_needs_only_freecad_and_the_standard_library(root):
    names = {name for path in (root / "plugin/freecad/addon").rglob("*.py") for name in list_imports(root, path)}
    outside = {name.partition(".")[0] for name in names if not name.startswith("couplingcad.plugin.freecad.addon")}
    assert outside - sys.stdlib_module_names == {"FreeCAD", "FreeCADGui", "Part", "PySide", "pivy"}


def test_docstring_examples_hold(root):
    paths = [
        path
        for directory in MAY_IMPORT
        for path in (root / directory).rglob("*.py")
        if ">>>" in path.read_text("utf-8")
    ]
    modules = [
        importlib.import_module(".".join(("couplingcad", *path.relative_to(root).with_suffix("").parts)))
        for path in paths
    ]
    assert modules and [module.__name__ for module in modules if doctest.testmod(module).failed] == []


def test_the_wheel_has_every_file_and_works_outside_the_checkout(root, tmp_path, python, example_code):
    source = tmp_path / "source"
    shutil.copytree(root, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "out", "build"))
    built = python("-P", "-c", "from setuptools.build_meta import build_wheel; build_wheel('..')", cwd=source)
    assert built.returncode == 0, built.stderr
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        packed = {name.removeprefix("couplingcad/") for name in wheel.namelist() if ".dist-info" not in name}
        wheel.extractall(tmp_path / "site")
    expected = {
        path.relative_to(source).as_posix() for directory in MAY_IMPORT for path in (source / directory).rglob("*.*")
    }
    assert packed == expected | {"__init__.py", "__main__.py", "_version.py", "py.typed"}
    script = "import couplingcad as cc, sys; print(cc.__file__, cc.select(cc.load_duty(sys.argv[1])).best.order_code)"
    answer = python(
        "-c", script, root / "examples/servo-ball-screw.yaml", cwd=tmp_path, PYTHONPATH=tmp_path / "site"
    ).stdout
    assert answer.strip() == f"{tmp_path / 'site/couplingcad/__init__.py'} {example_code}"


def test_every_public_name_is_documented(root):
    reference = (root / "docs/python.md").read_text("utf-8")
    assert [name for name in cc.__all__ if getattr(cc, name) and name not in reference] == []


@pytest.mark.sweep
@pytest.mark.parametrize("page", ["python", "cad", "batch"])
def test_the_python_in_the_docs_runs(root, tmp_path, python, page):
    blocks = re.findall(r"```python\n(.*?)```", (root / f"docs/{page}.md").read_text("utf-8"), re.DOTALL)
    shutil.copytree(root / "examples", tmp_path / "examples")
    (tmp_path / "script.py").write_text("\n".join(block for block in blocks if "FreeCAD" not in block), "utf-8")
    done = python("script.py", cwd=tmp_path)
    assert blocks and done.returncode == 0, done.stderr


@pytest.mark.sweep
def test_the_commands_in_the_docs_run(root, tmp_path, monkeypatch, cli):
    pages = "".join(page.read_text("utf-8") for page in (root / "README.md", *(root / "docs").glob("*.md")))
    blocks = "".join(re.findall(r"```sh\n(.*?)```", pages, re.DOTALL))
    commands = [shlex.split(line) for line in re.findall(r"\bcouplingcad (.*)", blocks)]
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    # These two reach outside the directory, and have tests of their own.
    outcomes = [(command, cli(*command)) for command in commands if command[0] not in ("install", "serve")]
    assert len(outcomes) > 10 and [(command, result) for command, result in outcomes if result[0]] == []


def test_links_in_the_docs_lead_somewhere(root):
    def list_anchors(page):
        headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    broken = []
    for page in (root / "README.md", *(root / "docs").glob("*.md")):
        for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in list_anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


@pytest.mark.skipif(sys.platform == "win32", reason="the docs show paths and long commands as on Linux")
def test_the_readme_and_the_tutorial_show_the_products_own_output(root):
    script = runpy.run_path(str(root / "scripts/doc_outputs.py"))
    for page in script["PAGES"]:
        text = page.read_text("utf-8")
        commands = [sample["command"] for sample in script["SAMPLE"].finditer(text)]
        assert commands and all(text.count(command) >= 2 for command in commands)  # the reader sees each too
        assert text == script["render_page"](page), "run scripts/doc_outputs.py"


def test_the_tutorial_shows_its_example_file_as_it_is(root):
    (shown,) = re.findall(r"```yaml\n(.*?)```", (root / "docs/tutorial.md").read_text("utf-8"), re.DOTALL)
    assert cc.Duty(**yaml.safe_load(shown)) == cc.load_duty(root / "examples/motor-on-screw-axis.yaml")


@pytest.mark.sweep
def test_the_tables_in_the_docs_are_current_and_nine_in_ten_masses_are_within_15_percent(root):
    tables = runpy.run_path(str(root / "scripts/doc_tables.py"))
    assert all(path.read_text("utf-8") == text for path, text in tables["render_pages"]().items()), (
        "run scripts/doc_tables.py"
    )
    ratios = [
        item.mass for item in tables["compare_with_catalog"]() if item.group != "RFC, whole"
    ]  # its printed masses are uneven
    assert len(ratios) > 80 and sum(abs(ratio - 1) <= 0.15 for ratio in ratios) >= 0.9 * len(ratios)
