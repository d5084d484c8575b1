"""Measure whole processes beside Hugo, and print the table of docs/performance.md: `make bench`."""

import compileall
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
from corpus import NOTICES_PER_ISSUE, TODAY, write_content, write_hugo_site
from desk import desk_answers

ROUNDS = 5
DEMO = Path(__file__).parent.parent / "content"
RASKRYTIE, HUGO = (str(Path(sys.executable).with_name(name)) for name in ("raskrytie", "hugo"))


class Run(NamedTuple):
    seconds: float
    mebibytes: float


def _resident(pid: int) -> int:
    """Of the process and its workers together. Pages that they share are counted for each, so it errs high."""
    total = 0
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        for each in (process, *process.children(recursive=True)):
            total += each.memory_info().rss
    return total


def measure(command: list[str], folder: Path, *, cold: bool, watch_memory: bool = False) -> Run:
    """A cold run has no earlier output and no compiled templates. Memory is sampled in a run that is not timed."""
    environment = dict(os.environ)
    if cold:
        for name in ("site", "drafts", "public", "resources", "tmp"):
            shutil.rmtree(folder / name, ignore_errors=True)
        (folder / "tmp").mkdir()
        environment["TMPDIR"] = str(folder / "tmp")
        os.sync()
    started, peak = time.perf_counter(), 0
    process = subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while watch_memory and process.poll() is None:
        peak = max(peak, _resident(process.pid))
        time.sleep(0.02)
    if process.wait():
        sys.exit(f"failed: {' '.join(command)}")
    return Run(time.perf_counter() - started, peak / 2**20)


def builds(scratch: Path) -> None:
    build = [RASKRYTIE, "build", "--today", str(TODAY)]
    works = {}
    for name, issues, frozen in (
        ("10,000 notices", 100, True),
        ("1,000 notices", 10, True),
        ("10,000 notices, none frozen", 100, False),
    ):
        folder = scratch / f"{issues}-{frozen}"
        write_content(folder / "content", issues)
        if frozen:
            measure([RASKRYTIE, "publish", "--logged", "--today", str(TODAY)], folder, cold=False)
        works[f"cold `build`, {name}"] = build, folder
    write_hugo_site(scratch / "hugo", 100 * NOTICES_PER_ISSUE)
    works["Hugo, 10,000 pages of 4 KB"] = [HUGO, "--quiet"], scratch / "hugo"
    seconds: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(ROUNDS):  # in turn, so that a busy minute falls on all alike
        for name, (command, folder) in works.items():
            seconds[name].append(measure(command, folder, cold=True).seconds)
    hugo = statistics.median(seconds["Hugo, 10,000 pages of 4 KB"])
    for name, (command, folder) in works.items():
        memory = measure(command, folder, cold=True, watch_memory=True).mebibytes
        report(name, seconds[name], f"{memory:.0f} MiB", f"{statistics.median(seconds[name]) / hugo:.2f}")
    report(
        "`build` again, 10,000 notices",
        [measure(build, scratch / "100-True", cold=False).seconds for _ in range(ROUNDS)],
    )


def commands(scratch: Path) -> None:
    for words in (["deadlines"], ["notice", "bo-02/payment-13"], ["check"]):
        command = [RASKRYTIE, *words, "--today", str(TODAY)]
        report(
            f"`{words[0]}` on `content/`",
            [measure(command, scratch, cold=False).seconds for _ in range(2 * ROUNDS + 1)][1:],
        )


def serving(scratch: Path) -> None:
    command = [RASKRYTIE, "serve", "--port", "0", "--today", str(TODAY)]
    terms, seconds = scratch / "content/issues/bo-01/terms.yaml", []
    original = terms.read_text("utf-8")
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, cwd=scratch, stdout=subprocess.PIPE, encoding="utf-8") as server:
        assert server.stdout
        page = server.stdout.readline().split()[-1] + "issues/bo-01/index.html"
        while "черновик" not in server.stdout.readline():
            pass
        for edit in range(2 * ROUNDS):
            time.sleep(0.5)
            started = time.perf_counter()
            terms.write_text(original.replace("series: БО-01", f"series: БО-01-{edit}"), "utf-8")
            while f"БО-01-{edit}" not in opener.open(page).read().decode():
                time.sleep(0.01)
            seconds.append(time.perf_counter() - started)
        server.terminate()
    report("`serve`, from saving a file to the new page", seconds)


def desk(folder: Path) -> None:
    start, answers = desk_answers(RASKRYTIE, folder)
    report("`desk`, starting", [start])
    report("`desk`, a page", [each.seconds for each in answers if not each.is_action])
    report("`desk`, an action", [each.seconds for each in answers if each.is_action])


def report(work: str, seconds: list[float], memory: str = "", ratio: str = "") -> None:
    spread = f"{min(seconds):.2f}–{max(seconds):.2f}"
    print(f"| {work} | {statistics.median(seconds):.2f} | {spread} | {memory} | {ratio} |", flush=True)


def main() -> None:
    hugo = subprocess.run([HUGO, "version"], capture_output=True, text=True, check=True).stdout
    version = re.findall(r"hugo v([0-9.]+)", hugo)[0]
    compileall.compile_dir(DEMO.parent / "generator", quiet=1)  # as an installed package is
    print(f"{len(os.sched_getaffinity(0))} cores, Python {sys.version.split()[0]}, Hugo {version}\n")
    print("| work | median, s | range, s | peak memory | of Hugo's time |\n|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        shutil.copytree(DEMO, scratch / "content")
        commands(scratch)
        serving(scratch)
        builds(scratch)
        desk(scratch / "100-True")


if __name__ == "__main__":
    main()
