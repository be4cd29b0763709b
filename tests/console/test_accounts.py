import os
import sqlite3
import stat

import pytest
from fastapi import HTTPException

from radio_monitor.console import accounts as accounts_module
from radio_monitor.console.accounts import PHONE_SESSION_IDLE_S, SESSION_IDLE_S, Accounts, Identity
from radio_monitor.console.login import (
    FAILED_LOGIN_WINDOW_S,
    INVITATION_LIFE_S,
    MAX_FAILED_LOGINS,
    Invitations,
    Throttle,
)
from radio_monitor.errors import UserError
from tests.support.cli import run_cli

PASSWORD = "correct horse battery"


class Clock:
    now_s = 1000.0

    def __call__(self):
        return self.now_s


def test_no_secret_is_on_disk(tmp_path):
    accounts = Accounts(tmp_path)
    accounts.add_person("Desk 1", "operator", PASSWORD)
    secrets = [PASSWORD, accounts.add_program("cad", "viewer"), accounts.open_session("Desk 1")]
    (file,) = tmp_path.iterdir()
    assert not [secret for secret in secrets if secret.encode() in file.read_bytes()]
    assert os.name == "nt" or stat.S_IMODE(file.stat().st_mode) == 0o600


def test_a_password_is_checked_whatever_the_names_case_or_the_accents_form(tmp_path):
    accounts = Accounts(tmp_path)
    accounts.add_person("Desk 1", "viewer", "caf\u00e9 au lait")
    assert accounts.by_password("desk 1 ", "cafe\u0301 au lait") == Identity("Desk 1", "viewer")
    assert accounts.by_password("Desk 1", "cafe au lait") is None
    assert accounts.by_password("nobody", "") is None


@pytest.mark.parametrize("name", ["", " desk", "desk ", "a\nb", "<b>desk</b>", "=1+1", "x" * 65])
def test_bad_names_are_refused(tmp_path, name):
    with pytest.raises(UserError, match="cannot be a name"):
        Accounts(tmp_path).add_program(name, "viewer")


def test_a_session_outlasts_a_restart_and_ends_only_when_idle(tmp_path):
    clock = Clock()
    Accounts(tmp_path).add_program("desk", "operator")
    desk = Accounts(tmp_path, clock).open_session("desk")
    phone = Accounts(tmp_path, clock).open_session("desk", phone="invited by desk")
    restarted = Accounts(tmp_path, clock)
    assert restarted.by_session(phone) == Identity("invited by desk", "phone")
    clock.now_s += PHONE_SESSION_IDLE_S + 1
    assert restarted.by_session(phone) is None
    for _ in range(3):
        assert restarted.by_session(desk) == Identity("desk", "operator")
        clock.now_s += SESSION_IDLE_S - 1
    clock.now_s += 2
    assert restarted.by_session(desk) is None


def test_a_new_account_does_not_inherit_a_removed_ones_sessions(tmp_path):
    accounts = Accounts(tmp_path)
    accounts.add_program("desk", "viewer")
    session = accounts.open_session("desk")
    accounts.remove("DESK")
    accounts.add_program("desk", "operator")
    assert accounts.by_session(session) is None


def test_logging_in_works_when_nothing_can_be_written(tmp_path, monkeypatch):
    accounts = Accounts(tmp_path)
    accounts.add_program("desk", "operator")
    connect = sqlite3.connect
    monkeypatch.setattr(
        accounts_module.sqlite3, "connect", lambda path: connect(f"file:{path}?mode=ro", uri=True)
    )
    assert accounts.by_session(accounts.open_session("desk")) == Identity("desk", "operator")


def test_a_damaged_file_is_named_and_kept(tmp_path):
    (tmp_path / "access.sqlite3").write_bytes(b"not a database" * 100)
    with pytest.raises(UserError, match=r"access\.sqlite3"):
        Accounts(tmp_path).add_program("desk", "viewer")
    assert (tmp_path / "access.sqlite3").read_bytes() == b"not a database" * 100


def test_the_throttle_counts_only_recent_failures_from_one_address():
    clock = Clock()
    throttle = Throttle(clock)
    for _ in range(MAX_FAILED_LOGINS):
        throttle.attempt("one")()
        throttle.attempt("one")
    with pytest.raises(HTTPException) as refusal:
        throttle.attempt("one")
    assert refusal.value.headers == {"Retry-After": str(FAILED_LOGIN_WINDOW_S)}
    throttle.attempt("another")
    clock.now_s += FAILED_LOGIN_WINDOW_S
    throttle.attempt("one")


def test_an_invitation_works_once_and_not_for_long():
    clock = Clock()
    invitations = Invitations(clock)
    used, kept = invitations.issue("desk"), invitations.issue("desk")
    assert [invitations.redeem(used), invitations.redeem(used)] == ["desk", None]
    clock.now_s += INVITATION_LIFE_S
    assert invitations.redeem(kept) is None


def test_the_users_command(tmp_path):
    def users(*arguments, stdin=None):
        return run_cli("users", *arguments, "--data-dir", tmp_path, stdin=stdin)

    as_powershell_pipes_it = f"\ufeff{PASSWORD}\r\n"
    assert users("add", "Desk 1", stdin=as_powershell_pipes_it).stdout == "Added Desk 1 as operator.\n"
    token = users("add", "cad", "--role", "viewer", "--token").stdout.strip()
    assert Accounts(tmp_path).by_token(token) == Identity("cad", "viewer")
    assert Accounts(tmp_path).by_password("Desk 1", PASSWORD) == Identity("Desk 1", "operator")
    assert users("remove", "cad").status == 0
    assert users("list", "--json").lines == [{"name": "Desk 1", "role": "operator", "kind": "person"}]

    for mistake, cause in [
        (users("add", "desk 1", "--token"), "already has an account"),
        (users("add", "Desk 2", stdin="short\n"), "10 to 256 characters"),
        (users("remove", "cad"), "no account named cad"),
    ]:
        assert (mistake.status, mistake.stderr.count("\n")) == (2, 1)
        assert cause in mistake.stderr
