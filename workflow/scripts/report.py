"""The report: one HTML page with its figures inside, which opens offline."""

import base64
import re
from pathlib import Path

import jinja2
import pandas as pd
import yaml
from markdown_it import MarkdownIt

from scripts.claims.judge import VERDICTS


def departure(path: Path) -> dict:
    """A page of docs/departures. The figures that it shows are embedded after it."""
    text = path.read_text(encoding="utf-8")
    shown = re.findall(r"!\[.*?\]\(.*?/(\w+)\.png\)", text)
    text = re.sub(r"!\[.*?\]\(.*?\)", "", text).replace("](../../results/", "](")
    text = re.sub(r"^#", "###", text, flags=re.MULTILINE)
    return {"html": MarkdownIt("js-default").render(text), "figures": shown}


def page(inputs: list[Path], config: dict, figures: dict, categories: dict) -> dict[str, str]:
    files = {path.name: path for path in inputs}
    claims, readings = (
        pd.read_csv(files[name], dtype=str, keep_default_na=False).to_dict("records")
        for name in ("claims.csv", "readings.csv")
    )
    for claim in claims:
        claim["readings"] = [reading for reading in readings if reading["id"] == claim["id"]]
    for name, figure in figures.items():
        section = (
            config["cases"][figure["case"]] if "case" in figure else config[figure["experiment"]]
        )
        figure["name"] = name
        figure["png"] = base64.b64encode(files[f"{name}.png"].read_bytes()).decode()
        figure["parameters"] = yaml.safe_dump(
            section, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100
        )
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    html = environment.from_string(files["template.html"].read_text(encoding="utf-8")).render(
        claims=sorted(claims, key=lambda claim: VERDICTS.index(claim["verdict"])),
        verdicts=VERDICTS,
        figures=figures,
        categories=categories,
        departures=[departure(path) for path in inputs if path.suffix == ".md"],
    )
    return {"report": html + "\n"}
