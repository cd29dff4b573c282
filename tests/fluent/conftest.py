import pytest

from linas import fluent


@pytest.fixture(scope="session")
def extra():
    if not fluent.is_installed():
        pytest.skip("needs the fluent extra")
