"""A bond to which everything happens."""

from pathlib import Path

from office import load

LOG = Path(__file__).with_suffix(".yaml").read_text("utf-8")
ENTRIES = [line[3:-1] for line in LOG.splitlines() if line.startswith("- ")]
EVENTS = {entry["event"] for entry in load(LOG)}


def lay_out(office, entries=ENTRIES, terms=""):
    office.today = "2027-01-14"
    office.write("indexes/key-rate.csv", "date,rate\n2026-01-01,16\n2026-11-02,15\n2027-01-14,15\n")
    return office.issue(f"placement: {{}}\ncoupons: {{count: 8, days: 91}}\nisin: RU000Z0ZZZ14\n{terms}", entries)
