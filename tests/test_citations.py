"""Every citation in the code, held against the transcriptions of the 文淵閣四庫全書."""

import re
from dataclasses import fields, is_dataclass

import pytest

from lishu.core import books, survey
from lishu.core.citation import Citation
from lishu.core.constants import Constants
from lishu.core.numerals import chinese
from lishu.systems import SYSTEMS
from support import reference

PACKAGES = [*sorted({system.package for system in SYSTEMS.values()}), "lishu.almanac"]

# Their pages say that we know these only at second hand.
NOT_OPENED = {books.SANGUOZHI.at(48), books.NAN_QISHU.at(2), books.WEISHU.at(2)}
# The Bureau's predictions, in 卷 that the Kanseki Repository has and the reference folder lacks.
NOT_HELD = {
    books.XINFA_SUANSHU.at(*leaf) for leaf in ((1, "3a"), (1, "3b"), (1, "8b"), (2, "27b"), (5, "2a"))
}


def citations_in(value):
    if isinstance(value, Citation):
        yield value
    elif isinstance(value, tuple | list | Constants):
        for each in value:
            yield from citations_in(each)
    elif isinstance(value, dict):
        yield from citations_in(list(value.values()))
    elif is_dataclass(value) and not isinstance(value, type):
        yield from citations_in([getattr(value, each.name) for each in fields(value)])


@pytest.mark.parametrize("package", PACKAGES)
def test_each_cited_leaf_exists(package):
    cited = {citation for _, value in survey.declared(package) for citation in citations_in(value)}
    assert cited
    assert (
        sorted(
            str(citation) for citation in cited - NOT_OPENED - NOT_HELD if not reference.has_leaf(citation)
        )
        == []
    )


@pytest.mark.parametrize("system", SYSTEMS)
def test_each_cited_leaf_holds_the_name_of_its_step(system):
    steps = [each.step for each in survey.procedures(SYSTEMS[system].package) if each.step.citation.leaf]
    assert steps
    assert [f"{step.name} {step.citation}" for step in steps if not reference.holds_its_name(step)] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_each_step_has_a_function(system):
    procedures = survey.procedures(SYSTEMS[system].package)
    assert procedures
    assert [each.step.name for each in procedures if not each.functions] == []


def test_a_citation_opens_its_juan():
    """The ids and numbers are those of the Kanseki Repository's leaf marks."""
    assert books.MINGSHI.at(35, "5a").url == "https://www.kanripo.org/ed/KR2a0038/WYG/035"
    assert books.KAOCHENG_XIABIAN.at(1).url == "https://www.kanripo.org/ed/KR3f0018/WYG/018"
    assert books.JIU_WUDAISHI.at(140).url == "https://www.kanripo.org/ed/KR2a0029/WYG/277"
    assert books.JIU_WUDAISHI.at(139).url == books.QINGSHIGAO.at(50).url == ""


def stated_juan(text):
    """Return the 卷 that a transcription's head names, without 卷, 上 and 下: "二十一", "31", "下編一"."""
    return re.sub("卷|[上下]$", "", re.search(r"PROPERTY: JUAN (\S+)", text)[1])


def test_each_transcription_is_reached_by_the_address_of_its_juan():
    folder = reference.path("sources")
    addresses = {}
    for book, name in reference.FILES.items():
        division = book.title.removeprefix("曆象考成") if name == "kaocheng" else ""
        for juan in range(1, 300):
            hundreds = f"{chinese(juan // 100)}百" if juan >= 100 else ""
            rest = chinese(juan % 100) if juan % 100 else ""
            for spelt in (str(juan), hundreds + rest):
                addresses[name, division + spelt] = book.at(juan).url
    files = [*folder.glob("siku/*.txt"), folder / "other/lunheng-024.txt", folder / "other/xiuyao-002.txt"]
    found, marked = {}, {}
    for file in files:
        if file.stem != "xieji-000":  # the prefaces
            text = file.read_text(encoding="utf-8")
            found[file.stem] = addresses.get((file.stem[:-4], stated_juan(text)))
            (mark,) = set(re.findall(r"<pb:(\w+)-", text))
            marked[file.stem] = "https://www.kanripo.org/ed/" + mark.replace("_", "/")
    assert len(found) >= 197
    assert found == marked
