import pytest

from tests.support.browser import browser, open_page
from tests.support.console import Site

__all__ = ["browser", "open_page"]


@pytest.fixture
def site(tmp_path):
    """A console on loopback, with no login."""
    with Site(tmp_path) as site:
        site.serve()
        yield site


@pytest.fixture
def guarded(tmp_path):
    """A console that needs a login, with a program's token for each role in `tokens`."""
    with Site(tmp_path) as site:
        site.tokens = {
            role: site.accounts.add_program(f"{role} program", role) for role in ("viewer", "operator")
        }
        site.serve(require_login=True)
        yield site
