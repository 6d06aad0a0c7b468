"""A YAML file read strictly: every scalar is text, and every error names file and line."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable
from pathlib import Path

import yaml

from ..core.text import Text, YamlLoader, suggestion
from ..errors import DeclarationError


class YamlItem:
    """`renames` has the names that stand for others in this file. All its items share them."""

    def __init__(self, node: yaml.Node, path: Path, renames: dict[str, str]) -> None:
        self.node = node
        self.path = path
        self.renames = renames

    @classmethod
    def load(cls, path: Path) -> YamlItem:
        try:
            node = yaml.compose(path.read_bytes(), YamlLoader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            tabbed = b"\t" in b"".join(path.read_bytes().splitlines()[line - 1 : line])
            if tabbed:
                cure = "Indent with spaces, not tabs."
            else:
                cure = "Put quotes around text that has a colon in it."
            raise DeclarationError(f"{path}:{line}: {error.problem}. {cure}") from None
        except (OSError, yaml.YAMLError):
            raise DeclarationError(f"{path}: cannot be read; save it as UTF-8 text") from None
        if node is None:
            raise DeclarationError(f"{path}:1: the file is empty; declare a worksheet in it, or remove it")
        return cls(node, path, {})

    @property
    def where(self) -> str:
        return f"{self.path}:{self.node.start_mark.line + 1}"

    @property
    def is_scalar(self) -> bool:
        return isinstance(self.node, yaml.ScalarNode)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.node, yaml.MappingNode)

    def wrong(self, problem: str) -> DeclarationError:
        return DeclarationError(f"{self.where}: {problem}")

    def string(self) -> str:
        if not self.is_scalar:
            raise self.wrong("expected text here; put quotes around it if it starts with a bracket")
        return str(self.node.value).strip()

    def id(self) -> str:
        return self.checked_id(self.renames.get(self.string(), self.string()))

    def checked_id(self, name: str) -> str:
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", name):
            raise self.wrong(f"'{name}' is no id: use lower-case letters, digits and hyphens")
        return name

    def text(self) -> Text:
        if self.is_mapping:
            both = self.fields(("en", "fr"))
            return Text.of(f"{both['en'].string()} | {both['fr'].string()}")
        return Text.of(self.string())

    def number(self) -> float:
        number = as_number(self.string())
        if number is None:
            raise self.wrong(f"expected a number with a decimal point, and found '{self.string()}'")
        return number

    def count(self) -> int:
        if not re.fullmatch(r"[0-9]{1,4}", self.string()):
            raise self.wrong(f"expected a whole number, and found '{self.string()}'")
        return int(self.string())

    def one_of(self, allowed: Collection[str]) -> str:
        name = self.string()
        if self.renames and self.renames.get(name) in allowed:
            return self.renames[name]
        if name not in allowed:
            raise self.wrong(f"'{name}' is not known here. {suggestion(name, dict.fromkeys(allowed))}")
        return name

    def flag(self) -> bool:
        return self.one_of(("true", "false")) == "true"

    def items(self) -> list[YamlItem]:
        """The items of a list. A lone item counts as a list of one."""
        if isinstance(self.node, yaml.SequenceNode):
            return [YamlItem(node, self.path, self.renames) for node in self.node.value]
        return [self]

    def strings(self) -> tuple[str, ...]:
        return tuple(item.string() for item in self.items())

    def texts(self) -> tuple[Text, ...]:
        return tuple(item.text() for item in self.items())

    def mapping(self, allowed: Collection[str] | None = None) -> dict[str, YamlItem]:
        if not isinstance(self.node, yaml.MappingNode):
            raise self.wrong("expected `key: value` lines here")
        items: dict[str, YamlItem] = {}
        for key_node, node in self.node.value:
            key = YamlItem(key_node, self.path, self.renames)
            # In `{label: Oil, crude}`, YAML takes `crude` for a key with no value.
            follows_comma = self.node.flow_style and not node.value
            if follows_comma and allowed is not None and key.string() not in allowed:
                raise key.wrong(f"a comma before '{key.string()}' ends the text; put quotes around all of it")
            name = key.string() if allowed is None else key.one_of(allowed)
            if name in items:
                raise key.wrong(f"'{name}' is given twice; remove one")
            items[name] = YamlItem(node, self.path, self.renames)
        return items

    def fields(self, required: Iterable[str], optional: Iterable[str] = ()) -> dict[str, YamlItem]:
        items = self.mapping((*required, *optional))
        for name in required:
            if name not in items:
                raise self.wrong(f"'{name}' is missing; add it")
        return items


def as_number(text: str) -> float | None:
    if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?", text) and math.isfinite(float(text)):
        return float(text)
    return None
