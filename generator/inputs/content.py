"""The content folder: the issuer's own files, and the way to each issue's."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import TypeVar

from generator.inputs import identifiers, yaml_tree
from generator.inputs.folder import Folder
from generator.inputs.identifiers import ISSUER, PLACEHOLDER
from generator.inputs.indexes import UNKNOWN, Index, read_index
from generator.inputs.issuer import Issuer, LocalCalendar
from generator.inputs.log import Entry, read_log
from generator.inputs.records import Record, validated
from generator.inputs.rulebooks import Regimes, read_regimes
from generator.inputs.rules import Governed
from generator.inputs.terms import Terms, impossibilities
from generator.inputs.values import Unreadable
from generator.inputs.yaml_tree import Document
from generator.problems import Place, Problem, Refusal, collecting, error, has_errors, warning
from generator.workdays.calendar import Calendar

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Papers:
    """All that one issue's folder holds; or, with no terms, the issuer's own log and rules."""

    id: str
    folder: Folder
    document: Document
    governed: Governed
    regimes: Regimes
    log: list[Entry]

    @property
    def terms(self) -> Terms | None:
        return self.governed if isinstance(self.governed, Terms) else None


def _record(model: type[R], folder: Folder, stem: str, problems: list[Problem]) -> tuple[R, Document]:
    if not (name := folder.yaml_file(stem)):
        hint = "Образец создает команда «raskrytie init»"
        raise Refusal(error(folder.place(f"{stem}.yaml"), "missing-file", "нет такого файла", hint))
    text = folder.text(name)
    for number, line in enumerate(text.split("\n") if PLACEHOLDER in text else (), 1):
        if PLACEHOLDER in line.partition("#")[0]:
            problems.append(warning(folder.place(name, number), "placeholder", f"осталась пометка «{PLACEHOLDER}»"))
    document = yaml_tree.parse(text, folder.place(name).file, problems)
    return validated(model, document), document


def _unread(folder: Folder, stems: tuple[str, ...]) -> Iterator[Problem]:
    """Files that look like data but that nothing reads. Beside issuer.yaml, any other YAML may be a rulebook."""
    for name in folder.files(".yaml", ".yml", ".csv", ".xlsx"):
        stem, _, suffix = name.lower().rpartition(".")
        may_be_rules = (
            "issuer" in stems and suffix[0] == "y" and not get_close_matches(stem, (*stems, "log"), cutoff=0.75)
        )
        if not (stem.startswith("log") or (stem in stems and suffix[0] == "y") or may_be_rules):
            hint = f"Читаются {', '.join(f'{each}.yaml' for each in stems)} и журналы, имя которых начинается с «log»"
            yield warning(folder.place(name), "unread-file", "этот файл не читается", hint)


class Indexes(Mapping[str, Index]):
    """The files of indexes/, each read when first asked for. One that cannot be read knows no values."""

    def __init__(self, folder: Folder, calendar: Calendar) -> None:
        self.folder, self._calendar = folder, calendar
        self.problems: list[Problem] = []
        self._files: dict[str, str] = {}
        self._read: dict[str, Index] = {}
        for name in folder.files(".csv", ".xlsx"):
            if (twin := self._files.setdefault(name.rpartition(".")[0].lower(), name)) != name:
                message = f"рядом лежит {twin}: неясно, какой из двух файлов читать"
                self.problems.append(error(folder.place(name), "two-files", message, "Оставьте один"))

    def __getitem__(self, name: str) -> Index:
        if name not in self._read:
            file = self._files[name.lower()]
            self._read[name] = UNKNOWN
            with collecting(self.problems):
                self._read[name] = read_index(self.folder, file, self._calendar)
        return self._read[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)


class Content:
    def __init__(self, path: Path) -> None:
        if not path.is_dir():
            hint = "Укажите ее в --content или создайте командой «raskrytie init»"
            raise Refusal(error(Place(str(path)), "missing-file", "нет папки с данными", hint))
        self.folder = Folder(path)
        self.problems: list[Problem] = []
        self.calendar = Calendar()
        with collecting(self.problems):
            if self.folder.yaml_file("calendar"):
                local = _record(LocalCalendar, self.folder, "calendar", self.problems)[0]
                self.calendar = Calendar(local.days_off, local.working_days, local.known_through)
        self.indexes = Indexes(self.folder.subfolder("indexes"), self.calendar)
        self.issue_ids = list(self._issue_ids())
        self._issuer: tuple[Issuer, Document] | None = None
        with collecting(self.problems):
            self._issuer = _record(Issuer, self.folder, "issuer", self.problems)
            issuer, document = self._issuer
            if issuer.logo and issuer.logo not in self.folder.files():
                raise Refusal(error(document.at("logo"), "missing-file", f"рядом нет файла «{issuer.logo}»"))

    @property
    def issuer(self) -> Issuer:
        if self._issuer is None:
            raise Refusal(*self.problems)
        return self._issuer[0]

    def _issue_ids(self) -> Iterator[str]:
        issues = self.folder.subfolder("issues")
        for name in issues.files(".yaml", ".yml", ".csv", ".xlsx"):
            hint = "Файлы выпуска лежат в его папке, например issues/bo-01/terms.yaml"
            self.problems.append(warning(issues.place(name), "unread-file", "этот файл не читается", hint))
        taken = {ISSUER}
        for name in issues.subfolders():
            try:
                if identifiers.slug(name) != name or name.lower() in taken:
                    raise Unreadable(f"имя «{name}» занято или содержит лишние знаки", "Переименуйте папку", "bad-name")
            except Unreadable as fault:
                self.problems.append(fault.at(issues.place(name)))
            else:
                taken.add(name.lower())
                yield name

    def folder_of(self, issue: str) -> Folder:
        return self.folder if issue == ISSUER else Folder(self.folder.path / "issues" / issue, self.folder.root)

    def papers(self, issue: str, problems: list[Problem], folder: Folder | None = None) -> Papers:
        """The log is read first, so that its slips are reported even when the terms are refused."""
        folder = folder or self.folder_of(issue)
        problems += _unread(folder, ("issuer", "calendar") if issue == ISSUER else ("terms",))
        log = read_log(folder, "issuer" if issue == ISSUER else "issue", problems)
        if issue == ISSUER:
            issuer, document = self._issuer or (self.issuer, Document("", None))
            regimes = read_regimes(issuer, document, self.folder, "Правила эмитента")
            return Papers(issue, folder, document, issuer, regimes, log)
        terms, document = _record(Terms, folder, "terms", problems)
        faults = list(impossibilities(terms, document))
        with collecting(faults):
            regimes = read_regimes(terms, document, self.folder, "Решение о выпуске")
        if has_errors(faults):
            raise Refusal(*faults)
        return Papers(issue, folder, document, terms, regimes, log)
