"""The main job: every issue's pages and drafts, then the pages that span them, then the swap."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from typing import NamedTuple

from generator.dossiers.portfolio import Portfolio
from generator.outputs.desk import Desk, desk_of, write_desk
from generator.outputs.drafts import DraftOptions, write_drafts
from generator.outputs.site import issue as issue_pages
from generator.outputs.site.frame import Frame
from generator.outputs.site.shared import write_shared
from generator.outputs.staging import Stage, output, refuse_overlap
from generator.problems import Place, Problem, Refusal, collecting, error, has_errors, in_order

_ISSUES_PER_WORKER = 6  # with fewer, starting a process costs more than it saves
_MOST_WORKERS = 4

Progress = Callable[[int, int], None]


class Job(NamedTuple):
    content: Path
    today: date
    site: Stage | None
    drafts: Stage
    options: DraftOptions


class Share(NamedTuple):
    """What one issue adds to the build. It is small, because it may cross from another process."""

    problems: list[Problem]
    part: issue_pages.Part
    desk: Desk
    site_files: list[str]
    draft_files: list[str]


class Built(NamedTuple):
    warnings: list[Problem]
    issues: int
    notices: int
    drafts: int


class _Builder:
    def __init__(self, job: Job) -> None:
        self.job, self.portfolio = job, Portfolio(job.content, job.today)
        self.frame: Frame | None = None
        self.problems = self.portfolio.problems_of()
        if job.site and not has_errors(self.problems):
            with collecting(self.problems):
                self.frame = Frame(self.portfolio)

    def share(self, issue: str) -> Share:
        portfolio, job = self.portfolio, self.job
        dossier, problems = portfolio.examine(issue)
        site, private = job.site.share() if job.site else None, job.drafts.share()
        part, desk = issue_pages.Part(None, [], []), Desk([], [])
        if dossier and not has_errors([*problems, *self.problems]):
            with collecting(problems):
                desk = desk_of(portfolio, dossier, write_drafts(dossier, private, job.options, problems))
                if site and self.frame:
                    part = issue_pages.write_issue(self.frame, portfolio.public_picture(dossier), site)
        problems += portfolio.content.indexes.problems
        return Share(problems, part, desk, site.written if site else [], private.written)


_worker: _Builder


def _start_worker(job: Job) -> None:
    import multiprocessing
    import signal
    import threading

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    # A worker left behind by a killed build would go on writing, and would hold its lock.
    threading.Thread(target=end_with_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    global _worker
    _worker = _Builder(job)


def _work(issue: str) -> Share:
    return _worker.share(issue)


def _shares(builder: _Builder) -> Iterator[Share]:
    ids = builder.portfolio.ids
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, len(ids) // _ISSUES_PER_WORKER, _MOST_WORKERS)
    if workers < 2:
        yield from map(builder.share, ids)
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(builder.job,))
    try:
        yield from pool.map(_work, ids)
    except BrokenProcessPool:
        place = Place(str(builder.job.content))
        raise Refusal(error(place, "interrupted", "сборка прервана системой; возможно, не хватило памяти")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def build(
    content: Path,
    today: date,
    site: Path | None,
    private: Path,
    options: DraftOptions | None = None,
    progress: Progress | None = None,
) -> Built:
    """With no `site`, only the drafts. On any error neither folder changes."""
    refuse_overlap(*filter(None, (content, site, private)))
    with ExitStack() as stack:
        public = stack.enter_context(output(site)) if site else None
        secret = stack.enter_context(output(private))
        builder = _Builder(
            Job(content, today, public.stage if public else None, secret.stage, options or DraftOptions())
        )
        portfolio, shares = builder.portfolio, []
        for share in _shares(builder):
            shares.append(share)
            if progress:
                progress(len(shares), len(portfolio.ids))
        problems = in_order([*builder.problems, *(problem for share in shares for problem in share.problems)])
        if has_errors(problems):
            raise Refusal(*problems)
        if public and builder.frame:
            public.stage.written += (name for share in shares for name in share.site_files)
            write_shared(builder.frame, portfolio.content.folder, [share.part for share in shares], public.stage)
        secret.stage.written += (name for share in shares for name in share.draft_files)
        write_desk(portfolio, [share.desk for share in shares], problems, secret.stage)
        folders = [public, secret] if public else [secret]
        for folder in folders:
            folder.prepare()
        for folder in folders:
            folder.commit()
    issues = sum(bool(share.part.glance) for share in shares)
    written = sum(name.endswith(".docx") for name in secret.stage.written)
    return Built(problems, issues, sum(len(share.part.listings) for share in shares), written)
