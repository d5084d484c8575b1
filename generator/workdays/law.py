"""The data files that ship with the package."""

from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent.parent / "law"


def read(name: str) -> Any:
    """Every scalar stays text, as in the users' own files."""
    return yaml.load((FOLDER / name).read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
