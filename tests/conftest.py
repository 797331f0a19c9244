import pytest

from service import serving


@pytest.fixture(scope="session")
def client():
    """One server with default options, for tests that do not disturb it."""
    with serving() as shared:
        yield shared
