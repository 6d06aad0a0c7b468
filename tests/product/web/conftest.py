import signal

import pytest

from tests.product.web.served import serving


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """One server for the tests that need no other limits. None of them may cause a fault in it."""
    with serving(tmp_path_factory.mktemp("served")) as server:
        yield server
        assert server.stop(signal.SIGTERM)[2] == ""
