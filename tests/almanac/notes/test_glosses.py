"""Every note, spirit and activity that a leaf can show has a gloss."""

from lishu.almanac.notes import cycles, day_notes, directions, fixed_tables
from lishu.almanac.notes.advice import activities, day_spirits, occasions, printed
from lishu.almanac.notes.kinds import KINDS
from lishu.site.glossary import glossary
from lishu.systems import SYSTEMS


def test_each_has_an_entry():
    system_kinds = [kind for system in SYSTEMS.values() if system.worked for kind in system.annotations.KINDS]
    named = (
        *KINDS,
        *system_kinds,
        *directions.BY_YEAR_BRANCH,
        *directions.BY_YEAR_STEM,
        directions.YEAR_VIRTUE,
        directions.YEAR_VIRTUE_PARTNER,
        directions.WAY_OF_HEAVEN,
        *day_spirits.DAY_SPIRITS,
    )
    terms = {each.name for each in named} | {f"{name}日" for name in cycles.JIANCHU_NAMES}
    terms |= {
        name for year in (1, 840) for month in day_notes.spirit_table(year) for day in month for name in day
    }
    terms |= {table.term for table in fixed_tables.TABLES} | {each.word for each in printed.CAUTIONS}
    assert terms.union(activities.PUBLIC, occasions.DATED_SPIRITS) - set(glossary()) == set()
