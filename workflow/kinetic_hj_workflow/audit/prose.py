"""The summary and the erratum: sentences whose numbers come from the tables of verdicts."""

from pathlib import Path

import jinja2

from kinetic_hj_workflow import PACKAGE
from kinetic_hj_workflow.audit.judge import CLAIMS, spell
from kinetic_hj_workflow.audit.summary import read, tally
from kinetic_hj_workflow.config import catalogue

READS = ["audit/*.md", "audit/paper.yaml"]
PAPER = catalogue.read(PACKAGE / "audit/paper.yaml")


def covers(name: str) -> list[str]:
    """The results and figures of the paper that a claim judges."""
    claim = CLAIMS[name]
    return claim.get("covers", [part for part in claim["source"].split(", ") if part in PAPER])


def render(template: str, claims_csv: Path, measurements_csv: Path, erratum: str = "") -> str:
    """Markdown. `erratum` is the link to that page."""
    claims = read(claims_csv)
    numbers = {
        (row["id"], row["name"]): float(row["value"] or "nan") for row in read(measurements_csv)
    }
    written = {claim["id"] for claim in claims if claim["as_written"] == "yes"}
    own = [claim for claim in claims if claim["parameters"] == "paper"]
    environment = jinja2.Environment(
        undefined=jinja2.StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    return environment.from_string((PACKAGE / "audit" / template).read_text("utf-8")).render(
        holds=lambda *names: set(names) <= written,
        n=lambda claim, name, digits=2: spell(numbers[claim, name], digits),
        headline=[claim for claim in claims if claim["headline"] == "yes"],
        others=[c for c in claims if c["headline"] == "no" and c["statement"] == "paper"],
        surprises=[claim for claim in own if claim["id"] not in written],
        changed=len(claims) - len(own),
        tally=tally,
        erratum=erratum,
    )
