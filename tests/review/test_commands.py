import json

import pytest

from tests.support.cli import run_cli
from tests.support.stored import HOUSE_FIRE, RESCUE, store_incident


def test_from_replay_to_list_search_and_report(tmp_path):
    (tmp_path / "fire.txt").write_text(RESCUE)
    site = ("--data-dir", tmp_path / "data")
    assert run_cli("replay", tmp_path / "fire.txt", "--start", "2026-12-20T03:12:00Z", *site).status == 0
    assert run_cli("incidents", "--json", "--mayday", *site).find(kind="incident", id="1-1", had_mayday=True)
    assert run_cli("search", "ortiz", "--json", *site).find(kind="transmission", id=4, t=120, incident="1-1")
    assert run_cli("report", "last", "-o", tmp_path / "fire.PDF", *site).status == 0
    assert (tmp_path / "fire.PDF").read_bytes().startswith(b"%PDF")
    neris = json.loads(run_cli("report", "1-1", "--format", "neris", *site).stdout)
    assert neris["tactic_timestamps"]["command_established"] == "2026-12-20T03:12:00Z"


def test_a_replay_is_judged_up_to_where_its_clock_stopped(tmp_path):
    (tmp_path / "fire.txt").write_text("0:00 Engine 1 on scene, working fire.")
    site = ("--data-dir", tmp_path / "data")
    run_cli("replay", tmp_path / "fire.txt", "--until", "11:00", *site)
    (report,) = run_cli("report", "last", "--json", *site).lines
    assert {score["rule"]: score["result"] for score in report["scorecard"]}[
        "primary_search_overdue"
    ] == "not heard"


def test_a_profile_given_to_report_is_not_stored(store):
    store_incident(store, HOUSE_FIRE)
    result = run_cli("report", "last", "--json", "--profile", "boone-county", "--data-dir", store.data_dir)
    assert (result.lines[0]["profile"], len(result.lines[0]["revisions"])) == ("boone-county", 1)
    assert "for this report only" in result.stderr


def test_a_failed_report_leaves_the_earlier_file(store, tmp_path):
    store_incident(store, HOUSE_FIRE, start_unix_s=None)
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "n.json").write_text("earlier")
    result = run_cli(
        "report", "last", "-f", "neris", "-o", tmp_path / "out" / "n.json", "--data-dir", store.data_dir
    )
    assert result.status == 2
    assert [path.read_text() for path in (tmp_path / "out").iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["report", "last"], "No incident is stored"),
        (["report", "9-9"], "no incident '9-9'"),
        (["report", "last", "--format", "docx"], "not a report format"),
        (["incidents", "--from", "12/01/2026"], "YYYY-MM-DD"),
        (["backup", "anywhere"], "nothing to back up"),
        (["revise", "last"], "--profile, --model"),
    ],
)
def test_a_mistake_ends_with_one_line(tmp_path, arguments, message):
    result = run_cli(*arguments, "--data-dir", tmp_path)
    assert (result.status, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert message in result.stderr
