import gc
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("long", settings.get_profile("quick"), max_examples=5000)
settings.load_profile("quick")


def pytest_sessionfinish():
    """An xdist worker that has reported its end has 5 s to leave, and then gets a KeyboardInterrupt.

    pytest collects garbage in that time, which can take longer. So that is done before the report.
    """
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session")
def corpora():
    if not (SHARED / "corpora").is_dir():
        pytest.skip("needs the corpora in ../shared")
    return SHARED / "corpora"
