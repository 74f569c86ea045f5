"""One page of each kind, as axe-core judges it."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from support import reference
from support.abridging import ABRIDGED

AXE = Path(__file__).resolve().parents[2] / "node_modules/axe-core/axe.min.js"

# A long page repeats itself, and axe is slow, so only the first of each run of like parts is kept.
SERIOUS_FAULTS = """async () => {
  const repeats = [
    ".month ~ .month", ".ages + .ages", ".sky + .sky", ".provinces + .provinces", "tbody tr:nth-child(n + 6)",
    ".text > section:nth-of-type(n + 5)", ".md-typeset > :nth-child(n + 50)", ".glosses p:nth-child(n + 12)",
    ".events > :nth-child(n + 3)",
  ];
  for (const each of document.querySelectorAll(repeats.join())) each.remove();
  const { violations } = await axe.run({ resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].html} ${nodes[0].failureSummary}`);
}"""


@pytest.mark.parametrize(
    ("path", "scheme"),
    [
        ("", "light"),
        ("find/", "light"),
        ("search/", "light"),
        ("courts/ming/", "light"),
        ("glossary/", "light"),
        ("methods/datong/eclipses/", "light"),
        ("accuracy/", "light"),
        ("methods/reading/", "light"),
        ("year/-103/", "dark"),
        ("year/700/", "dark"),
        ("year/1780/", "light"),
        ("year/1780/provinces/", "light"),
        ("year/1588/working/", "light"),
        ("year/1588/sky/", "dark"),
    ],
)
def test_nothing_serious_in_our_own_markup(open_page, path, scheme):
    if not AXE.exists():
        reference.missing("needs axe-core: run npm ci")
    page = open_page(path + ABRIDGED, color_scheme=scheme)
    expect(page.locator(".shared")).to_have_count(0)
    page.evaluate(AXE.read_text(encoding="utf-8"))
    faults = page.evaluate(SERIOUS_FAULTS)
    assert not faults, "\n".join(faults)
