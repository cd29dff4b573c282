import pytest


@pytest.fixture(autouse=True, scope="session")
def needs_sudachi():
    pytest.importorskip("sudachipy")
    pytest.importorskip("sudachidict_core")
