"""What every page shares: the issuer, the menu, the colour, and the way text is set."""

import re
from functools import lru_cache
from typing import Any
from urllib.parse import quote

from markupsafe import Markup, escape

from generator.dossiers.portfolio import Portfolio
from generator.inputs.rules import KINDS
from generator.outputs.site.pages import page_titles
from generator.outputs.staging import Stage
from generator.russian import figures

_LEAST_CONTRAST = 5.5  # with white; above WCAG's 4.5, because links also stand on tinted panels
_SHORT_WORD = re.compile(r" ([вксоуиа]) ")


@lru_cache(maxsize=4096)  # labels and requisites repeat from notice to notice
def typeset(text: str) -> Markup:
    return escape(_SHORT_WORD.sub(" \\1\u00a0", figures.unbroken(text)))


def _luminance(channels: list[int]) -> float:
    linear = [value / 3294.6 if value <= 10 else ((value / 255 + 0.055) / 1.055) ** 2.4 for value in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def legible(colour: str) -> str:
    """The issuer's colour, darkened until text set in it can be read."""
    channels = list(bytes.fromhex(colour[1:]))
    while 1.05 / (_luminance(channels) + 0.05) < _LEAST_CONTRAST:
        channels = [value * 19 // 20 for value in channels]
    return "#" + bytes(channels).hex()


class Frame:
    def __init__(self, portfolio: Portfolio) -> None:
        self.templates, self.today = portfolio.templates, portfolio.today
        self.issuer = portfolio.public_issuer.on(portfolio.today)
        self.base_url = self.issuer.url.rstrip("/") + "/" if self.issuer.url else ""
        self.logo = f"assets/logo.{self.issuer.logo.rpartition('.')[2].lower()}" if self.issuer.logo else None
        self.templates.filters |= {"typeset": typeset, "address": quote}
        self._shared = {
            "issuer": self.issuer,
            "base_url": self.base_url,
            "logo": self.logo,
            "ink": legible(self.issuer.colour),
            "menu": page_titles(portfolio.content.folder),
            "kinds": KINDS,
            "signs": figures.CURRENCY_SIGNS,
        }

    def render(self, template: str, address: str, **context: Any) -> str:
        """Links are relative to `root`, so the site works under any sub-path and from a disk."""
        here = {"address": address, "root": "../" * address.count("/")}
        return self.templates.render(f"site/{template}", self._shared | here | context)

    def write(self, stage: Stage, template: str, address: str, **context: Any) -> None:
        stage.write(address, self.render(template, address, **context))
