"""YAML that people write by hand: read within limits, with errors that name the file, line and key."""

import difflib
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from radio_monitor.errors import UserError
from radio_monitor.files.textfile import read_text

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 100_000
"""Counted with every alias written out, so that a few lines cannot stand for millions."""

Model = TypeVar("Model", bound=BaseModel)
KeyPath = Sequence[str | int]

_TAG = "tag:yaml.org,2002:"
_PLAIN_SCALARS = {
    "int": r"[-+]?(0|[1-9][0-9]{0,17})$",
    "float": r"[-+]?((0|[1-9][0-9]*)\.[0-9]*|\.[0-9]+)([eE][-+][0-9]+)?$",
}
_NOT_RESOLVED = {_TAG + name for name in ("int", "float", "timestamp", "value")}


class _Loader(yaml.SafeLoader):
    """Reads numbers in base ten only: to YAML 1.1, radio `0123` is 83 and `10:00` is 600."""


_Loader.yaml_implicit_resolvers = {
    first: [(tag, pattern) for tag, pattern in resolvers if tag not in _NOT_RESOLVED]
    for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
}
for _name, _pattern in _PLAIN_SCALARS.items():
    for _first in "-+.0123456789":
        _Loader.yaml_implicit_resolvers.setdefault(_first, []).append((_TAG + _name, re.compile(_pattern)))


def suggestion(name: str, known: Iterable[str]) -> str:
    """` (did you mean 'x'?)` if one of the known names is close, or else nothing."""
    close = difflib.get_close_matches(name, list(known), n=1)
    return f" (did you mean '{close[0]}'?)" if close else ""


class YamlFile:
    """A parsed file that remembers where each key stands. An empty file is an empty mapping."""

    def __init__(self, path: Path) -> None:
        self.path = path
        # Text copied from a web page or a word processor has no-break spaces, which YAML takes for letters.
        text = read_text(path, limit_bytes=MAX_BYTES).replace("\xa0", " ")
        try:
            loader = _Loader(text)
            self._root: yaml.Node | None = loader.get_single_node()
            if self._root is not None:
                self._check_shape(self._root)
            data = None if self._root is None else loader.construct_object(self._root, deep=True)
        except yaml.MarkedYAMLError as error:
            raise self._syntax_error(error, text) from None
        except yaml.reader.ReaderError as error:
            raise self._at(
                text.count("\n", 0, error.position), "a control character is not allowed"
            ) from None
        except RecursionError:
            raise UserError(f"{path}: nested more than {MAX_DEPTH} deep") from None
        except (ValueError, KeyError, AttributeError) as error:
            raise UserError(f"{path}: a value does not fit its !! tag ({error})") from None
        self.data: Any = {} if data is None else data

    def validate(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise self.explain(error, model) from None

    def explain(self, error: ValidationError, model: type[BaseModel], under: KeyPath = ()) -> UserError:
        """The first thing wrong with the value at `under`, which was validated as `model`."""
        problems = error.errors(include_url=False)
        # A misspelt key also makes the right one missing: name the cause.
        problem = next((each for each in problems if each["type"] == "extra_forbidden"), problems[0])
        keys = (*under, *problem["loc"])
        if problem["type"] == "extra_forbidden":
            return self.error(keys, "unknown key" + suggestion(str(keys[-1]), _key_names(model)))
        if problem["type"] == "missing":
            return self.error(keys[:-1], f"'{keys[-1]}' is missing")
        if problem["type"] in ("model_type", "dict_type", "dataclass_type"):
            return self.error(keys, "expected 'key: value' lines")
        if problem["type"] in ("list_type", "tuple_type"):
            return self.error(keys, "expected a list, such as [one, two]")
        return self.error(keys, problem["msg"].removeprefix("Value error, "))

    def error(self, keys: KeyPath, problem: str) -> UserError:
        """An error at the deepest of `keys` that the file holds."""
        node, found = self._root, []
        line = node.start_mark.line if node else 0
        for key in keys:
            if isinstance(node, yaml.MappingNode):
                for name, value in node.value:
                    if name.value == str(key):
                        node, line = value, name.start_mark.line
                        found.append(str(key))
                        break
            elif isinstance(node, yaml.SequenceNode) and isinstance(key, int) and key < len(node.value):
                node = node.value[key]
                line = node.start_mark.line
        return self._at(line, f"{'.'.join(found)}: {problem}" if found else problem)

    def _at(self, line_from_zero: int, problem: str) -> UserError:
        return UserError(f"{self.path}, line {line_from_zero + 1}: {problem}")

    def _syntax_error(self, error: yaml.MarkedYAMLError, text: str) -> UserError:
        mark = error.problem_mark or error.context_mark
        problem = error.problem or "not valid YAML"
        if "'\\t'" in problem:
            problem = "a tab is not allowed here; use spaces"
        elif "escape" in problem or "escape" in (error.context or ""):
            problem = "a backslash in double quotes is an escape; use single quotes"
        elif "mapping values" in problem:
            problem = "a colon is out of place; check the indentation, or put the text in quotes"
        elif error.context and error.context_mark:
            problem += f" ({error.context} from line {error.context_mark.line + 1})"
        return self._at(min(mark.line, text.rstrip().count("\n")) if mark else 0, problem)

    def _check_shape(self, root: yaml.Node) -> None:
        waiting, count = [(root, 0)], 0
        while waiting:
            node, depth = waiting.pop()
            count += 1
            if depth > MAX_DEPTH:
                raise self._at(node.start_mark.line, f"nested more than {MAX_DEPTH} deep")
            if count > MAX_VALUES:
                raise self._at(node.start_mark.line, f"more than {MAX_VALUES:,} values, counting aliases")
            if isinstance(node, yaml.SequenceNode):
                waiting.extend((child, depth + 1) for child in node.value)
            elif isinstance(node, yaml.MappingNode):
                self._check_keys(node)
                waiting.extend((child, depth + 1) for _, child in node.value)

    def _check_keys(self, mapping: yaml.MappingNode) -> None:
        lines: dict[str, int] = {}
        for key, _ in mapping.value:
            line = key.start_mark.line
            if not isinstance(key, yaml.ScalarNode):
                raise self._at(line, "text that starts with { or [ needs quotes")
            if key.value in lines:
                raise self._at(line, f"{key.value}: given twice (first on line {lines[key.value] + 1})")
            lines[key.value] = line


def _key_names(model: type[BaseModel]) -> set[str]:
    """The keys of a model and of the models inside it."""
    names: set[str] = set()
    waiting: list[Any] = [model]
    seen: set[type] = set()
    while waiting:
        kind = waiting.pop()
        if isinstance(kind, type) and issubclass(kind, BaseModel) and kind not in seen:
            seen.add(kind)
            names.update(field.alias or name for name, field in kind.model_fields.items())
            waiting.extend(field.annotation for field in kind.model_fields.values())
        waiting.extend(getattr(kind, "__args__", ()))
    return names


def load_yaml_model(path: Path, model: type[Model]) -> Model:
    return YamlFile(path).validate(model)
