"""Each folder imports only from those before it in these lists."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT

ORDER = {
    ROOT / "engine/worksheet_engine": (
        "errors core formula declaration calculation formats reading analysis writing"
    ),
    ROOT / "worksheets": "catalog wording paths results importers pages jobs web api cli __init__ __main__",
}
# The folders that may use each library.
CONFINED = {
    "openpyxl": {"formats", "writing", "cli"},
    "click": {"cli"},
    "flask": {"web"},
    "waitress": {"web"},
}


def imports(path, top):
    """The modules that a file imports, each as the parts of its full name."""
    package = path.relative_to(top.parent).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            module = node.module.split(".") if node.module else []
            yield from ([*base, *module, alias.name] for alias in node.names)


@pytest.mark.parametrize("top", ORDER, ids=lambda top: top.name)
def test_imports_follow_the_order_of_the_folders(top):
    order = ["__version__", *ORDER[top].split(), "__init__"]
    wrong = []
    for path in top.rglob("*.py"):
        folder = path.relative_to(top).parts[0].removesuffix(".py")
        allowed = order[: order.index(folder) + 1]
        for package, *inside in imports(path, top):
            is_upwards = inside[0] not in allowed if package == top.name else package == "worksheets"
            if is_upwards or folder not in CONFINED.get(package, {folder}):
                wrong.append((path.name, package, *inside))
    assert wrong == []


def loaded_by(*arguments):
    script = "import sys; from worksheets.cli import cli; cli(standalone_mode=False); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True)
    return set(ran.stdout.splitlines()[-1].decode().split())


def test_heavy_libraries_wait_until_they_are_needed(returned):
    assert not loaded_by("--help") & {"worksheet_engine", "openpyxl", "yaml", "flask", "waitress"}
    assert not loaded_by("fill", returned) & {"pandas", "numpy", "matplotlib", "jinja2", "flask", "waitress"}
