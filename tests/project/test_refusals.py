"""Every refusal that a user can meet has its French, and the phrase files agree with the code."""

import ast
import re

import pytest
import yaml

from tests.support import ROOT

SOURCES = sorted(path for top in ("engine", "worksheets") for path in (ROOT / top).rglob("*.py"))
# DeclarationError and FormulaError are for the authors of declarations, in English.
FOR_USERS = {"WorksheetsError", "FileError", "MissingOptionError", "InputError", "DataError"}
REFUSALS = {
    "engine": ROOT / "engine/worksheet_engine/core/refusals.yaml",
    "worksheets": ROOT / "worksheets/wording/refusals.yaml",
}
PHRASE_FILES = [
    *REFUSALS.values(),
    ROOT / "worksheets/wording/terminal.yaml",
    ROOT / "engine/worksheet_engine/analysis/phrases.yaml",
]


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def calls(tree, names):
    return [node for node in ast.walk(tree) if isinstance(node, ast.Call) and name_of(node.func) in names]


def is_plain_text(node, scope, module):
    """Whether an expression is a `str`, as far as its module tells."""
    match node:
        case ast.Constant() | ast.JoinedStr() | ast.BinOp() | ast.Attribute(attr="en" | "fr"):
            return True
        case ast.IfExp(body=one, orelse=other) | ast.BoolOp(values=[one, other]):
            return is_plain_text(one, scope, module) or is_plain_text(other, scope, module)
        case ast.Call(func=ast.Attribute(attr="join" | "format" | "message") | ast.Call()):
            return True
        case ast.Call(func=called):
            functions = (own for own in ast.walk(module) if isinstance(own, ast.FunctionDef))
            of_text = {own.name for own in functions if name_of(own.returns) == "str"}
            return name_of(called) in {"str", "repr", "explained", "suggestion", *of_text}
        case ast.Name(id=name):
            nodes = [*ast.walk(scope), *module.body]
            is_parameter = any(
                isinstance(own, ast.arg) and own.arg == name and name_of(own.annotation) == "str"
                for own in nodes
            )
            return is_parameter or any(
                is_plain_text(own.value, ast.Pass(), module)
                for own in nodes
                if isinstance(own, ast.Assign) and name in map(name_of, own.targets)
            )
    return False


def english_only(source):
    module = ast.parse(source)
    scopes = [node for node in ast.walk(module) if isinstance(node, ast.FunctionDef)]
    return sorted(
        {
            call.lineno
            for scope in scopes
            for call in calls(scope, FOR_USERS)
            if not call.args or is_plain_text(call.args[0], scope, module)
        }
    )


def test_no_refusal_is_in_english_alone():
    found = {str(path.relative_to(ROOT)): english_only(path.read_bytes()) for path in SOURCES}
    assert {name: lines for name, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    ("body", "is_english"),
    [
        ('raise FileError("no such file")', True),
        ('raise errors.InputError(f"{name} is wrong")', True),
        ('text = "wrong " + name; raise DataError(text)', True),
        ("raise FileError(name)", True),
        ("raise FileError(why(name))", True),
        ('raise FileError(refusal("empty").en)', True),
        ('raise FileError(refusal("empty")("en"))', True),
        ('return DataError(", ".join(name))', True),
        ('raise FileError(refusal("empty"))', False),
        ('text = refusal("empty"); raise FileError(text)', False),
        ('raise DeclarationError("no such source")', False),
    ],
)
def test_the_search_tells_english_alone(body, is_english):
    assert english_only(f"def why(name: str) -> str:\n    {body}") == [2] * is_english


def phrases_in(path):
    lines = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    return {name: line.split(" | ") for name, line in lines.items()}


def placeholders(text):
    return set(re.findall(r"\{([\w-]+)\}", text))


@pytest.mark.parametrize("path", PHRASE_FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_each_phrase_has_two_languages_with_the_same_parts(path):
    phrases = phrases_in(path)
    assert [name for name, texts in phrases.items() if len(texts) != 2] == []
    assert [name for name, (en, fr) in phrases.items() if placeholders(en) != placeholders(fr)] == []
    assert len(re.findall(r"(?m)^[\w-]+:", path.read_text(encoding="utf-8"))) == len(phrases)


def refusals_of(path):
    """The product may raise the engine's refusals too."""
    imports = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.ImportFrom))
    modules = {
        node.module for node in imports for alias in node.names if (alias.asname or alias.name) == "refusal"
    }
    is_engines = path.is_relative_to(ROOT / "engine") or "worksheet_engine.core.text" in modules
    return "engine" if is_engines else "worksheets"


@pytest.mark.parametrize("top", REFUSALS)
def test_each_refusal_is_called_with_its_parts(top):
    """Some refusals are too rare for any test to raise."""
    parts = {name: placeholders(texts[0]) for name, texts in phrases_in(REFUSALS[top]).items()}
    given = [
        (call.args[0].value, {keyword.arg for keyword in call.keywords})
        for path in SOURCES
        if refusals_of(path) == top
        for call in calls(ast.parse(path.read_bytes()), {"refusal", "usage_error"})
        if isinstance(call.args[0], ast.Constant)
    ]
    assert len(given) > 30
    # `**parts` has no name, and may give any.
    assert [
        name for name, own in given if name not in parts or (None not in own and own != parts[name])
    ] == []
