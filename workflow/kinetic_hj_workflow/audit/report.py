"""The report: one HTML page with its figures and their code inside, which opens offline."""

import base64
import re
from pathlib import Path

import jinja2
import yaml
from markdown_it import MarkdownIt

from kinetic_hj_workflow import PACKAGE, ROOT
from kinetic_hj_workflow.audit import prose, provenance, summary
from kinetic_hj_workflow.audit.faults import FAULTS
from kinetic_hj_workflow.audit.judge import CLAIMS, ENTRIES, VERDICTS, bounds
from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.jobs import job

READS = ["audit/report.html", "experiments/*/*.py", "experiments/*/*.yaml", "../../docs/choices.md"]


def html(markdown: str) -> str:
    """A page of the docs as a section: without its title, or its figures, which stand alone."""
    text = re.sub(r"^# .*|!\[.*?\]\(.*?\)", "", markdown, flags=re.MULTILINE)
    return MarkdownIt("js-default").render(re.sub(r"^#", "##", text, flags=re.MULTILINE))


def described(claim: dict, readings: list[dict]) -> dict:
    """A row of claims.csv, with all that its details show."""
    declared = CLAIMS[claim["id"]]
    needs = [ENTRIES[name]["precondition"] for name in declared.get("requires", [])]
    return claim | {
        "block": declared.get("figure", declared["experiment"]),
        "covers": prose.covers(claim["id"]),
        "readings": [reading for reading in readings if reading["id"] == claim["id"]],
        "requires": [f"{label} (needed: {bounds(*ends)})" for label, *ends in needs],
        "faults": [FAULTS[name].__doc__ for name in declared["catches"]],
        "untestable": declared.get("untestable"),
    }


def blocks(config: dict, files: dict[str, Path], claims: list[dict]) -> list[dict]:
    """Each figure with its claims, and each experiment that has no figure, in the paper's order."""
    found = catalogue.figures(config)
    for name, figure in found.items():
        figure["png"] = base64.b64encode(files[f"{name}.png"].read_bytes()).decode()
    for name in {claim["block"]: None for claim in claims if claim["block"] not in found}:
        tables = dict.fromkeys(Path(c["evidence"]).name for c in claims if c["block"] == name)
        title = catalogue.SCHEMA["properties"][name]["description"].rstrip(".")
        found[name] = {"kind": "proof", "title": title, "files": list(tables), "png": None}
        found[name] |= {"experiment": name, "section": config[name], "caption": ""}
    places = {name: k for k, name in enumerate(prose.PAPER)}
    for name, block in found.items():
        own = [claim for claim in claims if claim["block"] == name]
        number = re.match(r"fig0*(\d+)", name)
        items = [f"Fig. {number[1]}"] if number else [item for c in own for item in c["covers"]]
        block |= {"name": name, "claims": own, "target": name[:5] if number else name}
        block["place"] = min((places.get(item, len(places)) for item in items), default=len(places))
        block["parameters"] = yaml.safe_dump(
            block["section"], sort_keys=False, allow_unicode=True, default_flow_style=None
        )
    return sorted(found.values(), key=lambda block: block["place"])


def page(inputs: list[Path]) -> dict[str, str]:
    files = {path.name: path for path in inputs}
    verdicts = files["claims.csv"], files["measurements.csv"]
    readings = summary.read(files["readings.csv"])
    claims = [described(claim, readings) for claim in summary.read(files["claims.csv"])]
    shown = blocks(provenance.sections(provenance.entries(inputs)), files, claims)
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    text = environment.from_string((PACKAGE / "audit/report.html").read_text("utf-8")).render(
        summary=html(prose.render("summary.md", *verdicts, erratum="#erratum")),
        erratum=html(prose.render("erratum.md", *verdicts)),
        choices=html((ROOT / "docs/choices.md").read_text("utf-8")),
        rules=html((PACKAGE / "audit/rules.md").read_text("utf-8")),
        claims=claims,
        verdicts=VERDICTS,
        paper=prose.PAPER,
        blocks=shown,
        categories=catalogue.CATEGORIES,
        code={
            name: {
                p.name: p.read_text("utf-8") for p in sorted(folder.glob("[!_]*.py"), reverse=True)
            }
            for name, folder in catalogue.FOLDERS.items()
        },
    )
    return {"report": text + "\n"}


if __name__ == "__main__":
    job.run(page)
