import pytest

from radio_monitor.cli.config import load_config
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.console.server import ConsoleServer
from radio_monitor.review.judging import Judge
from tests.support.browser import browser, open_page  # noqa: F401
from tests.support.stored import store  # noqa: F401


@pytest.fixture
def judge(store):  # noqa: F811
    return Judge(store)


@pytest.fixture
def console_url(store):  # noqa: F811
    """The console as `serve` runs it."""
    config = load_config(None, model="base", data_dir=store.data_dir)
    routers = [build_review_router(config, store)]
    server = ConsoleServer(config.console.at(None, 0), store=store, monitor=None, routers=routers)
    server.start()
    yield server.url
    server.stop()
