from tests.support.stored import store  # noqa: F401
