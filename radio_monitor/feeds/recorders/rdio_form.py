"""Reads the form that clients of the Rdio Scanner API upload."""

import re

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from radio_monitor.feeds.recorders.facts import (
    MAX_METADATA_BYTES,
    CallFacts,
    KeyUp,
    as_id,
    as_label,
    as_unix_s,
    from_trunk_recorder_json,
    parse_json,
    read_key_ups,
)

MAX_FIELDS = 100
_LOOSE_SOURCE = re.compile(r'"(pos|src)":\s*(-?[\d.]{1,20})')

Form = dict[str, bytes]


def read_form(body: bytes, boundary: bytes) -> Form:
    """The parts by name. Raises ValueError for a body that is not multipart."""
    form: Form = {}
    headers: list[bytearray] = []
    data = bytearray()
    count = 0

    def begin_header() -> None:
        headers.append(bytearray())

    def add_to_header(chunk: bytes, start: int, end: int) -> None:
        headers[-1].extend(chunk[start:end])

    def end_part() -> None:
        nonlocal count
        count += 1
        if count > MAX_FIELDS:
            raise ValueError(f"over {MAX_FIELDS} fields")
        for header in headers:
            if name := parse_options_header(bytes(header))[1].get(b"name"):
                form[name.decode(errors="replace")] = bytes(data)
                break
        headers.clear()
        data.clear()

    try:
        MultipartParser(
            boundary,
            {
                "on_header_begin": begin_header,
                "on_header_value": add_to_header,
                "on_part_data": lambda chunk, start, end: data.extend(chunk[start:end]),
                "on_part_end": end_part,
            },
        ).write(body)
    except FormParserError as error:
        raise ValueError(str(error)) from None
    return form


def text_of(form: Form, *names: str) -> str:
    """The first of these fields that is there and not empty."""
    values = (form.get(name, b"")[:MAX_METADATA_BYTES].decode(errors="replace").strip() for name in names)
    return next(filter(None, values), "")


def has_broken_lists(form: Form) -> bool:
    lists = (text_of(form, name) for name in ("sources", "frequencies", "units"))
    return any(text and not isinstance(parse_json(text), list) for text in lists)


def facts_of(form: Form) -> CallFacts:
    sources = text_of(form, "sources", "units")
    key_ups = read_key_ups(
        parse_json(sources) or _loose_sources(sources), parse_json(text_of(form, "frequencies"))
    )
    radio, talker = as_id(text_of(form, "source", "unit")), as_label(text_of(form, "talkerAlias"))
    if (radio or talker) and not any(key_up.radio for key_up in key_ups):
        key_ups = (KeyUp(0, None, radio or None, talker or None),)
    facts = CallFacts(
        system=as_label(text_of(form, "systemLabel")) or as_id(text_of(form, "system")),
        talkgroup=as_id(text_of(form, "talkgroup")),
        label=as_label(text_of(form, "talkgroupLabel")),
        started_unix_s=as_unix_s(text_of(form, "timestamp", "dateTime")),
        key_ups=key_ups,
    )
    meta = from_trunk_recorder_json(form.get("meta", b""))
    return meta.filled_from(facts) if meta else facts


def _loose_sources(text: str) -> list[dict[str, str]]:
    """trunk-recorder does not escape a quote in a unit's alias. The numbers can still be read."""
    return [dict(_LOOSE_SOURCE.findall(entry)) for entry in text.split("{")[1:]]
