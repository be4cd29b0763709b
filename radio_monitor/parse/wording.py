"""Loads phrases/*.yaml into a grammar, once."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from radio_monitor.parse.matching import PhraseSet
from radio_monitor.parse.syntax import Compiler
from radio_monitor.parse.template import Node
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.records.traffic import Fields

MAX_PHRASE_CHARACTERS = 500
MAX_PHRASE_REPEATS = 3
EVENT_FILES = ("emergency", "rit", "par", "units", "command", "benchmarks", "resources")

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_WORD = re.compile(r"(?<![<{\w])[a-z]+(?![\w>=])")


@dataclass(frozen=True, slots=True)
class Repair:
    word: str
    when: frozenset[str]


@dataclass(frozen=True, slots=True)
class Cue:
    """Words that change the mood of a phrase, and how far they reach. See phrases/moods.yaml."""

    mood: str
    reach: str


@dataclass(frozen=True, slots=True)
class Way:
    """One way of saying an event: the conditions that a group of phrases shares."""

    type: str
    moods: frozenset[str] = frozenset()
    when: frozenset[str] = frozenset()
    needs: PhraseSet[None] | None = None
    unless: PhraseSet[None] | None = None
    fields: Fields = field(default_factory=dict)
    about: str = "talker"
    """Whose event it is: talker, addressee, rit or subordinates. See docs/wording.md."""


@dataclass(frozen=True, slots=True)
class EventWording:
    details: Mapping[str, str]
    """For each field, the detail of phrases/details.yaml that fills it."""
    exceptions: PhraseSet[None]
    outranks: frozenset[str]
    moods: frozenset[str]


@dataclass(frozen=True, slots=True)
class Grammar:
    compiler: Compiler
    spellings: Mapping[str, list[str]]
    kinds: Mapping[str, str]
    key_words: list[str]
    known_words: frozenset[str]
    """Every word that the grammar uses. Any other may be a name."""
    sets: Mapping[str, PhraseSet[None]]
    titles: PhraseSet[str]
    repairs: PhraseSet[Repair]
    cues: PhraseSet[Cue]
    details: Mapping[str, PhraseSet[Any]]
    events: Mapping[str, EventWording]
    phrases: PhraseSet[Way]


def read_phrase_file(name: str) -> Any:
    return yaml.load((files(__package__) / "phrases" / f"{name}.yaml").read_text("utf-8"), _LOADER)


def read_event_files() -> dict[str, dict[str, Any]]:
    return {name: event for file in EVENT_FILES for name, event in read_phrase_file(f"events/{file}").items()}


def _several(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value or ())


class _Builder:
    def __init__(self) -> None:
        lists = {name: _several(each) for name, each in read_phrase_file("lists").items()}
        self.compiler = Compiler(lists)
        self.templates = [template for each in lists.values() for template in each]

    def phrases(self, templates: Any, meaning: Any = None) -> Iterator[tuple[str, Node, Any]]:
        for template in _several(templates):
            self.templates.append(template)
            yield template, self.compiler.compile(template), meaning

    def by_meaning(self, groups: Iterable[tuple[Any, Any]]) -> PhraseSet[Any]:
        return PhraseSet(each for meaning, templates in groups for each in self.phrases(templates, meaning))

    def plain(self, templates: Any) -> PhraseSet[None]:
        return PhraseSet(self.phrases(templates))

    def way(self, name: str, event: Mapping[str, Any], group: Mapping[str, Any]) -> Way:
        return Way(
            type=name,
            moods=frozenset(group.get("moods", event.get("moods", ()))),
            when=frozenset(_several(group.get("when"))),
            needs=self.plain(group["with"]) if "with" in group else None,
            unless=self.plain(group["unless"]) if "unless" in group else None,
            fields=group.get("set", {}),
            about=group.get("about", "talker"),
        )

    def repairs(self) -> PhraseSet[Repair]:
        return self.by_meaning(
            (
                Repair(str(each["word"]), frozenset(_several(each.get("when")))),
                [context.replace("@", f"{{heard={each['heard']}}}") for context in _several(each["in"])],
            )
            for each in read_phrase_file("repairs")
        )

    def detail(self, wording: Any) -> PhraseSet[Any]:
        """A list of phrases gives the words as spoken; a mapping gives the key whose phrase matched."""
        return self.by_meaning(wording.items()) if isinstance(wording, dict) else self.plain(wording)


@cache
def load_grammar() -> Grammar:
    build = _Builder()
    words, structure, events = read_phrase_file("words"), read_phrase_file("structure"), read_event_files()
    repairs = build.repairs()
    # What a word is misheard as ("Rick", "Parr") can still be a name.
    build.templates = [re.sub(r"\{heard=[^}]*\}", "", template) for template in build.templates]
    titles = build.by_meaning(structure.pop("titles").items())
    sets = {name: build.plain(each) for name, each in (structure | read_phrase_file("mayday")).items()}
    cues = build.by_meaning(
        (Cue(mood, reach), templates)
        for mood, reaches in read_phrase_file("moods").items()
        for reach, templates in reaches.items()
    )
    details = {name: build.detail(each) for name, each in read_phrase_file("details").items()}
    phrases = build.by_meaning(
        (build.way(name, event, group), group["say"])
        for name, event in events.items()
        for group in event.get("wording", ())
    )
    wordings = {
        name: EventWording(
            details=event.get("details", {}),
            exceptions=build.plain(event.get("except")),
            outranks=frozenset(event.get("outranks", ())),
            moods=frozenset(event.get("moods", ())),
        )
        for name, event in events.items()
    }
    kinds = {word: kind for kind, each in words["kinds"].items() for word in (kind.lower(), *each)}
    known = {*_PLAIN_WORD.findall(" ".join(build.templates)), *kinds, *words["ordinary"].split()}
    return Grammar(
        compiler=build.compiler,
        spellings={
            str(word): [each.strip() for each in others.split("|")]
            for word, others in words["spellings"].items()
        },
        kinds=kinds,
        key_words=words["key_words"].split(),
        known_words=frozenset(known - set(words["also_names"].split())),
        sets=sets,
        titles=titles,
        repairs=repairs,
        cues=cues,
        details=details,
        events=wordings,
        phrases=phrases,
    )


def as_template(phrase: str) -> str:
    """A department writes "Signal 99, get out!" as it is said, and does not mean its punctuation."""
    return re.sub(r",|!(?![\w<(\[])", " ", phrase)


def check_phrase(phrase: str) -> None:
    """Raise ValueError, saying what is wrong, unless a profile's phrase can be used."""
    if len(phrase) > MAX_PHRASE_CHARACTERS:
        raise ValueError(f"a phrase may have at most {MAX_PHRASE_CHARACTERS} characters")
    if not phrase.strip():
        raise ValueError("the phrase is empty")
    if phrase.count("+") > MAX_PHRASE_REPEATS:
        raise ValueError(f'a phrase may use "+" at most {MAX_PHRASE_REPEATS} times')
    for name in re.findall(r"\{(\w+)=", phrase):
        if not any(name in fields for fields in EVENT_FIELDS.values()):
            raise ValueError(f"no event has a field named {name}")
    node = _phrase_compiler().compile(
        as_template(phrase), lambda text: re.findall(r"[a-z0-9]+", text.lower())
    )
    if node.can_be_empty:
        raise ValueError("the phrase needs a word that is not optional")


@cache
def _phrase_compiler() -> Compiler:
    return _Builder().compiler
