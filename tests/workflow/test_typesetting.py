"""Formulas become MathML or an error, and links lead into the report or are marked."""

import re
from xml.etree import ElementTree

import pytest

from kinetic_hj_workflow import ROOT, ProjectError
from kinetic_hj_workflow.report import mathml
from kinetic_hj_workflow.report.markdown_html import Page

FOLDERS = ["benchmarks", "config", "docs", "figures", "profiles", "results"]
PAGES = [*ROOT.glob("*.md"), *(page for name in FOLDERS for page in ROOT.glob(f"{name}/**/*.md"))]
TEMPLATES = list(ROOT.glob("workflow/**/*.md"))
PLACES = {"docs/a.md": "a", "docs/a.md#the-δt": "a-the-δt", "figures/f.png": "block-f"}


def html(markdown, path="docs/page.md"):
    return Page(markdown, path, "page").html(PLACES)


@pytest.mark.parametrize("path", PAGES + TEMPLATES, ids=lambda path: str(path.relative_to(ROOT)))
def test_every_formula_of_every_page_converts(path):
    text = path.read_text(encoding="utf-8")
    if path in TEMPLATES:  # all its branches at once, with a digit in the place of each value
        text = re.sub(r"\{%.*?%\}\n?|\{#.*?#\}\n?", "", text)
        text = re.sub(r"\{\{.*?\}\}", "1", text)
    converted = html(text)
    displayed = re.findall(r"^[ >]*```math$", text, re.MULTILINE)
    assert converted.count('display="block"') == len(displayed)
    outside_formulas = re.sub(r"<(math|pre|code)\b.*?</\1>", "", converted, flags=re.DOTALL)
    assert not re.findall(r"\\[A-Za-z]{2,}|[_^]\{", outside_formulas)


@pytest.mark.parametrize(
    ("tex", "cause"),
    [
        (r"\varepsilom x", "not a known command"),
        (r"\text{a \foo}", "not a known command"),
        (r"\begin{aligned} a &= b \end{aligned}", "in place of aligned"),
        ("a & b", "only within an array"),
        (r"a \\ b", "only within an array"),
        (r"\frac{a}", "lacks an argument"),
        (r"\sqrt{a", "braces"),
        ("5 % of x", "hides the rest"),
        (r"a \tag{1}", "GitHub draws .tag wrongly"),
        (r"\mathbb{E} X", "GitHub draws .mathbb wrongly"),
        (r"\mathcal M", "GitHub draws .mathcal wrongly"),
        (r"\left( a", "Right"),
        ("x_a_b", "Subscripts"),
        ("", "empty"),
    ],
)
def test_a_formula_that_does_not_convert_is_an_error_that_names_its_page(tex, cause):
    with pytest.raises(ProjectError, match=rf"docs/page\.md: Cannot typeset.*{cause}"):
        html(f"```math\n{tex}\n```")


@pytest.mark.parametrize(
    "markdown",
    [
        "$x^2$",
        "$$\nx\n$$",
        "$`x` and",
        "`x`$ and",
        "| a | b |\n|-|-|\n| $`|x|`$ | c |",
        r"Within a line, $`\mathcal{M}`$",
        "[A link $`x`$](a.md)",
        "[A link **$`x`$**](https://arxiv.org)",
        "1. An item\n\n   ```math\n   x\n   ```",
        "- An item\n  - within it\n\n  ```math\n  x\n  ```",
    ],
)
def test_a_formula_that_a_forge_would_not_draw_is_an_error(markdown):
    with pytest.raises(ProjectError):
        html(markdown)


@pytest.mark.parametrize(
    "markdown",
    [
        "**Bold $`a_1 * b_2 * c`$ text**",
        "- An item with $`a_1 * b_2 *\n  c`$",
        "| a |\n|---|\n| $`a_1 * b_2 * c`$ |",
        "1. An item\n\n```math\na_1 * b_2 * c\n```",
        "[A link](a.md) before $`a_1 * b_2 * c`$",
    ],
)
def test_a_formula_converts_wherever_it_stands(markdown):
    (formula,) = re.findall("<math.*</math>", html(markdown))
    assert "".join(ElementTree.fromstring(formula).itertext()) == "a1*b2*c"


def test_code_and_escaped_dollars_stay_text():
    converted = html("`$a$`, \\$b\\$ and <b>\n\n```sh\necho $`c`$\n```")
    assert "<math" not in converted
    assert "<code>$a$</code>, $b$ and &lt;b&gt;" in converted


def test_the_text_of_a_formula_is_escaped():
    formula = ElementTree.fromstring(mathml.inline(r"a < b \text{<i>}"))
    assert "".join(formula.itertext()) == "a<b<i>"


def test_the_number_of_a_formula_stands_outside_it():
    numbered = mathml.displayed("a \\qquad (1)\n")
    assert numbered == mathml.displayed("a").replace("</div>", '<span class="tag">(1)</span></div>')
    assert "tag" not in mathml.displayed(r"a \qquad (1) + b")


def test_the_proof_points_to_the_report_except_within_the_report():
    proof = (ROOT / "docs/error-bound.md").read_text(encoding="utf-8")
    _title, pointer, opening, *_ = proof.split("\n\n")
    assert "(../results/report.html)" in pointer
    converted = html(proof)
    assert "report.html" not in converted
    assert converted.startswith(html(opening))
    assert re.findall(r'class="tag">\((\d)\)', converted) == list("123456")


def test_a_prime_is_no_superscript_and_keeps_the_subscript_of_its_letter():
    ((scripted,),) = ElementTree.fromstring(mathml.inline("s'_k"))
    assert scripted.tag == "msub"
    assert ["".join(part.itertext()) for part in scripted] == ["s\N{PRIME}", "k"]


def test_spaces_are_those_of_tex():
    """Without them, ε ln r reads as one word, and a sign as a subtraction."""
    (row,) = ElementTree.fromstring(mathml.inline(r"a = -b \ln r - \exp(c)"))
    assert [part.text or " " for part in row] == [*"a=−b ", "ln", *" r−", "exp", *"(c)"]
    assert [part.get("rspace") for part in row if part.text == "−"] == ["0", None]


@pytest.mark.parametrize(
    ("path", "markdown", "place"),
    [
        ("docs/page.md", "[x](a.md)", "a"),
        ("docs/page.md", "[x](a.md#the-δt)", "a-the-δt"),
        ("README.md", "[x](docs/a.md#the-δt)", "a-the-δt"),
        ("docs/a.md", "[x](#the-δt)", "a-the-δt"),
        ("docs/page.md", "[x](a.md#left-out)", "a"),
        ("docs/page.md", "![x](../figures/f.png)", "block-f"),
    ],
)
def test_a_link_to_what_the_report_holds_leads_to_its_place(path, markdown, place):
    assert f'<a href="#{place}">x</a>' in html(markdown, path)


def test_any_other_link_is_marked_and_names_its_file():
    converted = html("[x](../results/x.csv) [y](b.md#c) [z](https://arxiv.org)")
    assert '<a class="repository" href="../results/x.csv">x</a>' in converted
    assert '<a class="repository" href="../docs/b.md#c">y</a>' in converted
    assert "(in the repository: docs/b.md)" in converted
    assert '<a href="https://arxiv.org">z</a>' in converted


def test_headings_get_the_anchors_of_a_forge_and_ids_of_their_own():
    page = Page("# Title\n\n## Step 6. The limit ε = 0\n", "docs/a.md", "a")
    assert page.title == "Title"
    assert page.headings()["docs/a.md#step-6-the-limit-ε--0"] == "a-step-6-the-limit-ε--0"
    assert page.html({}) == '<h3 id="a-step-6-the-limit-ε--0">Step 6. The limit ε = 0</h3>\n'
