import shutil

import pytest
from hypothesis import HealthCheck, settings
from office import ROOT, Office

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


@pytest.fixture
def demo(tmp_path):
    shutil.copytree(ROOT / "content", tmp_path / "content")
    return Office(tmp_path, "2026-12-21")


@pytest.fixture(scope="session")
def built_demo(tmp_path_factory):
    """Shared, so not to be changed."""
    built = Office(tmp_path_factory.mktemp("demo"), "2026-12-21")
    built.content = ROOT / "content"
    built.ok("build")
    return built
