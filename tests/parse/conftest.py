import pytest

from radio_monitor.parse.parser import Parser


@pytest.fixture(scope="session")
def parser():
    return Parser()
