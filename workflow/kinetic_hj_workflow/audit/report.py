"""The report: one HTML page with its figures inside, which opens offline."""

import base64
import re
from pathlib import Path

import jinja2
import pandas as pd
import yaml
from markdown_it import MarkdownIt

from kinetic_hj_workflow import PACKAGE
from kinetic_hj_workflow.audit.judge import VERDICTS
from kinetic_hj_workflow.config import catalogue
from kinetic_hj_workflow.jobs import job, storage

READS = ["../../docs/departures/*.md", "audit/report.html", "experiments/*/captions.yaml"]


def departure(path: Path) -> dict:
    """A page of docs/departures. The figures that it shows are embedded after it."""
    text = path.read_text(encoding="utf-8")
    shown = re.findall(r"!\[.*?\]\(.*?/(\w+)\.png\)", text)
    text = re.sub(r"!\[.*?\]\(.*?\)", "", text).replace("](../../results/", "](")
    text = re.sub(r"^#", "###", text, flags=re.MULTILINE)
    return {"html": MarkdownIt("js-default").render(text), "figures": shown}


def page(inputs: list[Path]) -> dict[str, str]:
    records = {path.name: storage.verified(path) or {} for path in inputs}
    made = [record["parameters"] for record in records.values()]
    figures = catalogue.figures(
        {p["name"]: p["section"] for p in made if {"name", "section"} <= set(p)}
    )
    files = {path.name: path for path in inputs}
    claims, readings = (
        pd.read_csv(files[name], dtype=str, keep_default_na=False).to_dict("records")
        for name in ("claims.csv", "readings.csv")
    )
    for claim in claims:
        claim["readings"] = [reading for reading in readings if reading["id"] == claim["id"]]
    for name, figure in figures.items():
        table = (
            f"case_x_{name.partition('_')[2]}.csv"
            if figure["kind"] == "case"
            else figure["files"][0]
        )
        section = records[table]["parameters"]["section"]
        figure["name"] = name
        figure["png"] = base64.b64encode(files[f"{name}.png"].read_bytes()).decode()
        figure["parameters"] = yaml.safe_dump(
            section, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100
        )
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    html = environment.from_string(
        (PACKAGE / "audit/report.html").read_text(encoding="utf-8")
    ).render(
        claims=sorted(claims, key=lambda claim: VERDICTS.index(claim["verdict"])),
        verdicts=VERDICTS,
        figures=figures,
        categories=catalogue.CATEGORIES,
        departures=[departure(path) for path in sorted(PACKAGE.glob(READS[0]))],
    )
    return {"report": html + "\n"}


if __name__ == "__main__":
    job.run(page)
