import ast
import subprocess
import sys

from tests.support import ROOT

ENGINE = ROOT / "engine/worksheet_engine"
LAYERS = [
    "errors values text findings",
    "formula",
    "declaration",
    "form inputs placement verify",
    "calculation rows headings uncertainty review",
    "reading",
    "files book explain compare",
    "xlsx",
    "opening",
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names.split()}


def imports(path, top):
    """The modules that a file imports when it runs, by their full names."""
    package = path.relative_to(top.parent).parts[:-1]
    tree = ast.parse(path.read_text(encoding="utf-8"))
    tree.body = [
        node
        for node in tree.body
        if not (isinstance(node, ast.If) and "TYPE_CHECKING" in ast.dump(node.test))
    ]
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (
                [*base, *filter(None, (node.module or "").split(".")), alias.name] for alias in node.names
            )


def test_the_engines_layers_import_downwards():
    wrong = []
    for path in (path for path in ENGINE.rglob("*.py") if path != ENGINE / "__init__.py"):
        layer = path.relative_to(ENGINE).parts[0].removesuffix(".py")
        for module in imports(path, ENGINE):
            upwards = module[0] == "worksheet_engine" and RANK[module[1]] > RANK[layer]
            if (
                upwards
                or module[0] in ("worksheets", "click")
                or (module[0] == "openpyxl" and layer != "xlsx")
            ):
                wrong.append((path.name, module))
    assert wrong == []


def test_only_the_commands_import_click_and_none_uses_openpyxl():
    top = ROOT / "worksheets"
    found = [
        (path, module)
        for path in top.rglob("*.py")
        if "cli" not in path.parts
        for module in imports(path, top)
    ]
    assert len(found) > 100
    assert [
        (p.name, m)
        for p, m in found
        if m[0] in ("click", "openpyxl") or (m[1:2] == ["cli"] and p.stem != "__main__")
    ] == []


def loaded_by(*arguments):
    script = "import sys; from worksheets.cli import cli; cli(standalone_mode=False); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True)
    return set(ran.stdout.splitlines()[-1].decode().split())


def test_heavy_libraries_wait_until_they_are_needed(returned):
    assert not loaded_by("--help") & {"worksheet_engine", "openpyxl", "yaml"}
    assert loaded_by("fill", returned) & {"openpyxl", "pandas", "numpy", "matplotlib", "jinja2"} == {
        "openpyxl"
    }
