import pytest
from pydantic import BaseModel, ConfigDict

from radio_monitor.errors import UserError
from radio_monitor.files.yamlfile import YamlFile, load_yaml_model


class Feed(BaseModel):
    model_config = ConfigDict(extra="forbid")
    source: str
    priority: int = 0


class Site(BaseModel):
    feeds: list[Feed] = []


def alias_bomb():
    rows = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
    return "\n".join(["a0: &a0 x", *rows])


def test_numbers_are_read_in_base_ten_only(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("values: [12, -1.5, 0123, 10:00, 0x1F, 2026-01-02]", encoding="utf-16")
    assert YamlFile(path).data == {"values": [12, -1.5, "0123", "10:00", "0x1F", "2026-01-02"]}


def test_an_empty_file_gives_the_defaults(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("# nothing yet\n")
    assert load_yaml_model(path, Site) == Site()


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (
            "feeds:\n  - source: a\n  - source: b\n    priority: high\n",
            "line 4: feeds.priority: Input should be",
        ),
        ("feeds:\n  - sorce: a\n", "line 2: feeds.sorce: unknown key (did you mean 'source'?)"),
        ("feeds:\n  - priority: 1\n", "line 2: feeds: 'source' is missing"),
        ("feeds: []\nfeeds: []\n", "line 2: feeds: given twice (first on line 1)"),
        ("feeds:\n\t- source: a\n", "line 2: a tab is not allowed"),
        ("feeds: a: b\n", "line 1: a colon is out of place"),
        ('feeds: "C:\\Users\\radio"\n', "line 1: a backslash in double quotes"),
        ("feeds: !!python/object/apply:os.getcwd []\n", "line 1: could not determine a constructor"),
        ("feeds: &loop [*loop]\n", "nested more than 20 deep"),
        pytest.param("[" * 5000, "nested more than 20 deep", id="deep"),
        pytest.param(alias_bomb(), "more than 100,000 values", id="aliases"),
        pytest.param("#" * 1_000_001, "larger than the limit", id="large"),
    ],
)
def test_an_error_is_one_line_that_names_the_file_and_the_cause(tmp_path, text, error):
    path = tmp_path / "site.yaml"
    path.write_text(text)
    with pytest.raises(UserError) as raised:
        load_yaml_model(path, Site)
    message = str(raised.value)
    assert message.startswith(str(path))
    assert error in message
    assert "\n" not in message
