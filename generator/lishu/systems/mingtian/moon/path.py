"""九道: the moon's own path, the lodges as they lie on it, and the moon's place there at each phase."""

from functools import lru_cache

from lishu.core.books import SONGSHI
from lishu.core.calendar import TERM_NAMES
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.common.lodges import Position, Ring
from lishu.systems.mingtian.eclipses.course import eclipse_at
from lishu.systems.mingtian.eclipses.nodes import HALF_CIRCLE, nodes_at
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.sun import lodges
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.sun.lodges import POSITION
from lishu.systems.mingtian.units import DATE, DEGREES, SIGNED_DEGREES, cut, fold, in_days

# By the season in which the moon crosses southward, from winter.
PATH_NAMES = ("白道", "朱道", "青道", "黑道")

EMENDATIONS = (
    Emendation(
        "九道, the second difference",
        printed="為月行與黃道差數, for both differences",
        adopted="the second is the difference from the equator, and both are applied",
        why="The note before it contrasts the ecliptic with the equator, and the rule for the node's own "
        "place applies both. We count its 去二至以來度數 from the solstice nearer to the node, so that it "
        "vanishes where 同名 turns to 異名.",
        citation=SONGSHI.at(75, "11a"),
        reconstructed=True,
    ),
    Emendation(
        "正交月離所在黃道宿度",
        printed="the solstice's place is added to 入交度",
        adopted="it is added to 交初度",
        why="入交度 is counted from the node, not from the solstice. The note to 求交初度 names the node's "
        "lodge in the way that we adopt.",
        citation=SONGSHI.at(75, "11b"),
    ),
)

FIND_SUN = Step(
    "求定朔弦望加時日度",
    "The sun at each phase",
    SONGSHI.at(75, "9b"),
    "moon-path#sun",
    printed="求朔定弦望加時日度",
)
FIND_PATH = Step("求月行九道", "The nine paths", SONGSHI.at(75, "10a"), "moon-path#paths")
FIND_ENTRY = Step("求月行九道入交度", "The node on the ecliptic", SONGSHI.at(75, "11b"), "moon-path#node")
FIND_NODE = Step("求正交加時月離九道宿度", "The node on the path", SONGSHI.at(75, "11b"), "moon-path#node")
FIND_MOON = Step(
    "求定朔弦望加時月離所在宿度", "The moon at each phase", SONGSHI.at(75, "12a"), "moon-path#moon"
)


class Path(Result, step=FIND_PATH):
    year: int
    ring: Ring
    node: Fraction = quantity("交初度", DEGREES, "the southward crossing, from the solstice", FIND_ENTRY)
    entered: Fraction = quantity("入交度", DEGREES, "the new moon, from the southward crossing", FIND_ENTRY)
    on_ecliptic: Position = quantity("正交黃道宿度", POSITION, "the node's lodge", FIND_ENTRY)
    season: str = quantity("所起之節", TEXT, "the eighth of the year that holds the node")
    name: str = quantity("九道", TEXT, "the name of the path")
    kind: str = quantity("同異名", TEXT, "its tilt adds to the ecliptic's (同名) or takes from it (異名)")
    from_solstice: Fraction = quantity("去二至度", DEGREES, "the node, from the nearer solstice")
    difference: Fraction = quantity("正交差", SIGNED_DEGREES, "path less ecliptic, in that lodge", FIND_NODE)
    on_path: Position = quantity("正交九道宿度", POSITION, "the node among the path's lodges", FIND_NODE)

    def locate(self, degrees: Fraction) -> Position:
        """Name on the path a place that is counted from the year's solstice."""
        return self.ring.count_on(self.on_path, degrees - self.node)


class AtPhase(Result, step=FIND_MOON):
    moment: Fraction = quantity("加時", DATE, "the phase, or the greatest phase of its eclipse", FIND_SUN)
    sun: Fraction = quantity("加時定日", DEGREES, "the sun, from the solstice", FIND_SUN)
    sun_position: Position = quantity("加時日度", POSITION, "its lodge on the ecliptic", FIND_SUN)
    moon: Fraction = quantity("加時月積度", DEGREES, "the moon, so many quarters of the circle beyond")
    position: Position = quantity("加時九道月離", POSITION, "its lodge on the path")


@works(FIND_SUN)
def sun_at_phase(lunation: int, quarter: int, year: int) -> tuple[Fraction, Fraction]:
    """求定朔弦望加時日度: the moment, and the sun from a year's solstice. An eclipse has its own rule."""
    phase = true_phase(lunation, quarter)
    if quarter % 2 == 0 and (eclipse := eclipse_at(phase)):
        moment, sun = eclipse.near.greatest.moment, eclipse.near.sun
    else:
        moment = phase.moment
        sun = cut(phase.mean.since_solstice + phase.sun.degrees + in_days(phase.moon.correction))
    return moment, lodges.carried(sun, phase.mean.year, year) % CIRCLE


def path_difference(from_node: Fraction, tilt: Fraction) -> Fraction:
    """The path's degrees less the ecliptic's. `tilt` is the share that the equator adds or takes away."""
    quadrant, _, argument = lodges.in_quadrant(cut(from_node))
    difference = lodges.obliquity_difference(argument) / 2 * (-1 if quadrant % 2 else 1)
    return cut(difference * (1 + tilt))


@works(FIND_PATH, FIND_ENTRY, FIND_NODE)
@lru_cache(maxsize=32)
def path_of(lunation: int) -> Path:
    """求月行九道: the path of one month. Its difference is half that of ecliptic and equator."""
    year = mean.mean_phase(lunation).year
    node = nodes_at(lunation).descending
    eighth = 8 * node // CIRCLE
    alike = node > HALF_CIRCLE
    _, from_solstice = fold(node % HALF_CIRCLE, HALF_CIRCLE, HALF_CIRCLE / 2)
    tilt = from_solstice / (90 if alike else -90)
    on_ecliptic = lodges.on_ecliptic(year, node)
    ends = lodges.ecliptic_ring(year).ends_after(on_ecliptic)
    widths = lodges.widths_between({name: end + path_difference(end, tilt) for name, end in ends.items()})
    difference = path_difference(on_ecliptic.degrees, tilt)
    return Path(
        year=year,
        ring=lodges.to_quarters(widths),
        node=node,
        entered=(sun_at_phase(lunation, 0, year)[1] - node) % CIRCLE,
        on_ecliptic=on_ecliptic,
        season=TERM_NAMES[3 * eighth],
        name=PATH_NAMES[(eighth + 1) // 2 % 4],
        kind="同名" if alike else "異名",
        from_solstice=from_solstice,
        difference=difference,
        on_path=Position(on_ecliptic.lodge, on_ecliptic.degrees + difference),
    )


@works(FIND_MOON)
def at_phase(lunation: int, quarter: int) -> AtPhase:
    """求定朔弦望加時月離所在宿度, on this month's path. Quarter 4 is the next new moon."""
    path = path_of(lunation)
    moment, sun = sun_at_phase(lunation + quarter // 4, quarter % 4, path.year)
    moon = (sun + CIRCLE * quarter / 4) % CIRCLE
    return AtPhase(moment, sun, lodges.on_ecliptic(path.year, sun), moon, path.locate(moon))
