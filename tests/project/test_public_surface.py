"""All that release 1.0 promised is still there. Additions pass, and the frozen list is never changed."""

import ast
import dataclasses
import inspect
import json
import re

import click
import pytest

import worksheets
import worksheets.api
import worksheets.cli
from tests.support import CATALOG, ROOT, run
from worksheet_engine import errors

FROZEN = ROOT / "tests/frozen/surface-1.0.json"
OLD = """worksheet,row,column,value
cover,year,value,2020
reference,gasoline,unit,kt
reference,gasoline,B,100
reference,lignite,A,-5
reference,lignite,unit,TJ
refining,throughput,A,100
sulphur-recovery,so2,A,10
uncertainty,1,worksheet,reference
uncertainty,1,row,gasoline
uncertainty,1,column,B
uncertainty,1,percent,5
"""
NEW = OLD.replace(",100", ",120") + "reference-2006,lignite,unit,TJ\n"


def parameters(command, context):
    for position, argument in enumerate(p for p in command.params if isinstance(p, click.Argument)):
        yield f"argument {position}"
        if argument.nargs == -1:
            yield f"argument {position} repeats"
    for option in (p for p in command.get_params(context) if isinstance(p, click.Option)):
        for flag in (*option.opts, *option.secondary_opts):
            yield flag if option.is_flag else f"{flag} VALUE"
            yield from (f"{flag} {choice}" for choice in getattr(option.type, "choices", ()))
            if option.multiple:
                yield f"{flag} repeats"
            if not option.is_flag and isinstance(option.default, int | float | str):
                yield f"{flag} defaults to {option.default}"


def needed(command):
    arguments = [p for p in command.params if isinstance(p, click.Argument)]
    options = [p for p in command.params if isinstance(p, click.Option)]
    yield from (f"argument {position}" for position, p in enumerate(arguments) if p.required)
    yield from (max(p.opts, key=len) for p in options if p.required)


def commands():
    group = worksheets.cli.cli
    top = click.Context(group, **group.context_settings)
    yield "worksheets", group, top
    for name in group.list_commands(top):
        command = group.get_command(top, name)
        yield f"worksheets {name}", command, click.Context(command, top)


def arguments(function):
    for position, p in enumerate(inspect.signature(function).parameters.values()):
        if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD):
            yield f"{p.name} at {position}"
        if p.kind in (p.KEYWORD_ONLY, p.POSITIONAL_OR_KEYWORD):
            yield f"{p.name}=" + ("" if p.default is p.empty else repr(p.default))


def without_default(function):
    listed = inspect.signature(function).parameters.values()
    return [
        p.name for p in listed if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def public(owner):
    return {name: getattr(owner, name) for name in dir(owner) if not name.startswith("_")}


def members(kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    special = [n for n in ("__bool__", "__str__") if getattr(kind, n, None) is not getattr(object, n, None)]
    return sorted({*fields, *public(kind), *special})


def python_names(old):
    modules = {m.__name__: public(m) for m in (worksheets, worksheets.api, worksheets.cli, errors)}
    classes = {name: getattr(worksheets, name) for name in ("Outcome", "Message", "Diff")}
    classes["tree"] = type(worksheets.explain(old, "reference/gasoline/B"))
    owners = modules | {name: public(kind) for name, kind in classes.items()}
    found = {f"{owner}.{name}": value for owner, own in owners.items() for name, value in own.items()}
    functions = {name: value for name, value in found.items() if inspect.isfunction(value)}
    raised = {n: v for n, v in found.items() if inspect.isclass(v) and issubclass(v, Exception)}
    return {
        "names": {"worksheets.__all__": worksheets.__all__} | {n: list(own) for n, own in modules.items()},
        "arguments": {name: list(arguments(function)) for name, function in functions.items()},
        "required arguments": {name: without_default(function) for name, function in functions.items()},
        "members": {name: members(kind) for name, kind in classes.items()},
        "exceptions": {name: [base.__name__ for base in kind.__mro__[1:-2]] for name, kind in raised.items()},
    }


def json_keys(name, value):
    if isinstance(value, dict):
        yield name, list(value)
        for key, inner in value.items():
            yield from json_keys(f"{name}: {key}", inner)
    elif isinstance(value, list):
        for inner in value:
            yield from json_keys(name, inner)


def columns(old, new):
    few = ("--draws", 1000)
    jobs = {
        "export": ("export", old),
        "summary": ("summary", old),
        "summary --gwp": ("summary", old, "--gwp"),
        "summary --uncertainty": ("summary", old, "--uncertainty", *few),
        "summary --gwp --uncertainty": ("summary", old, "--gwp", "--uncertainty", *few),
        "diff": ("diff", old, new),
    }
    found = {f"{name}, csv": list(run(*job, "--format", "csv").rows[0]) for name, job in jobs.items()}
    for name, job in (jobs | {"check": ("check", old)}).items():
        for place, keys in json_keys(f"{name}, json", json.loads(run(*job, "--format", "json").out)):
            found[place] = list(dict.fromkeys([*found.get(place, ()), *keys]))
    changed = worksheets.diff(old, new)
    [outcome] = worksheets.fill(old)
    tables = {
        "list_worksheets()": worksheets.list_worksheets(),
        "show()": worksheets.show("reference"),
        "check()": worksheets.check(old),
        "export()": worksheets.export(old),
        "summary()": worksheets.summary(old),
        "summary(gwp)": worksheets.summary(old, gwp=True),
        "summary(gwp, uncertainty)": worksheets.summary(old, gwp=True, uncertainty=True, draws=1000),
        "Diff.totals": changed.totals,
        "Diff.changes": changed.changes,
        "Diff.shares": changed.shares,
        "Outcome.emissions": outcome.emissions[0],
    }
    return found | {name: list(table) for name, table in tables.items()}


def ids(folder):
    sets, rows, own_columns, tables = {}, {}, {}, {}
    for name in CATALOG.sets:
        for cell in run("export", "--all", worksheets.template(folder / f"{name}.xlsx", name)).rows:
            sets.setdefault(name, {})[cell["worksheet"]] = None
            rows.setdefault(cell["worksheet"], {})[cell["row"]] = None
            own_columns.setdefault(cell["worksheet"], {})[cell["column"]] = None
    for table, _, column in CATALOG.factors:
        tables.setdefault(table.lstrip("@"), {})[column] = None
    return {
        "sets": sets,
        "rows": rows,
        "worksheet columns": own_columns,
        "choices": {name: list(listed.options) for name, listed in CATALOG.choices.items()},
        "factor tables": tables,
        "sources": {"ids": list(CATALOG.sources)},
    }


def finding_codes():
    produced = set()
    for top in (ROOT / "worksheets", ROOT / "engine"):
        for path in top.rglob("*.py"):
            nodes = ast.walk(ast.parse(path.read_bytes()))
            produced |= {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}
        for path in top.rglob("*.yaml"):
            produced |= set(re.findall(r"\bcode: *([a-z0-9-]+)", path.read_text(encoding="utf-8")))
    page = (ROOT / "docs/findings.md").read_text(encoding="utf-8")
    first_cells = " ".join(re.findall(r"(?m)^\|([^|]*)\|", page))
    return [code for code in re.findall(r"`([a-z0-9-]+)`", first_cells) if code in produced]


def surface(folder):
    old, new = folder / "old.csv", folder / "new.csv"
    old.write_text(OLD, encoding="utf-8")
    new.write_text(NEW, encoding="utf-8")
    return {
        "commands": {name: list(parameters(command, context)) for name, command, context in commands()},
        "required parameters": {name: list(needed(command)) for name, command, _ in commands()},
        **python_names(old),
        "finding codes": {"documented and produced": finding_codes()},
        "table columns": columns(old, new),
        **ids(folder),
    }


def broken(promised, present):
    for part, entries in promised.items():
        for name, items in entries.items():
            own = present[part].get(name)
            if own is None:
                yield f"{part}: {name} is gone"
            elif part.startswith("required"):
                yield from (f"{part}: {name} now needs {item}" for item in own if item not in items)
            elif lost := [item for item in items if item not in own]:
                yield f"{part}: {name} lost {', '.join(lost)}"
            elif part == "table columns" and [item for item in own if item in items] != items:
                yield f"{part}: {name} changed order"


@pytest.fixture(scope="module")
def present(tmp_path_factory):
    return surface(tmp_path_factory.mktemp("surface"))


@pytest.fixture
def promised():
    return json.loads(FROZEN.read_text(encoding="utf-8"))


def test_nothing_promised_is_gone(promised, present):
    assert list(broken(promised, present)) == []


def test_a_name_is_one_object_wherever_it_is_imported(promised):
    for name in promised["names"]["worksheets.__all__"]:
        assert getattr(worksheets, name) is getattr(
            errors if name.endswith("Error") else worksheets.api, name
        )


def test_the_check_can_fail(promised, present):
    promised["commands"]["worksheets fill"].append("--colour")
    promised["commands"]["worksheets print"] = []
    promised["arguments"]["worksheets.fill"].append("jobs=2")
    promised["required arguments"]["worksheets.merge"].remove("output")
    promised["table columns"]["export, csv"].reverse()
    promised["rows"]["reference"].append("moonlight")
    assert list(broken(promised, present)) == [
        "commands: worksheets fill lost --colour",
        "commands: worksheets print is gone",
        "arguments: worksheets.fill lost jobs=2",
        "required arguments: worksheets.merge now needs output",
        "table columns: export, csv changed order",
        "rows: reference lost moonlight",
    ]


def test_additions_pass():
    promised = {"table columns": {"export": ["row", "value"]}}
    present = {"table columns": {"export": ["row", "unit", "value"], "list": ["set"]}}
    assert list(broken(promised, present)) == []
