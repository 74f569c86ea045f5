"""Procedures and their results, described once so that pages can be rendered from them."""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from functools import cache
from typing import Any, ClassVar, NamedTuple, TypeVar, dataclass_transform

from lishu.core.citation import Citation
from lishu.core.units import Unit

Function = TypeVar("Function", bound=Callable[..., Any])


class Step(NamedTuple):
    """A named procedure of a treatise.

    `url` is where it is explained, as "page#anchor" among its system's method pages.
    `printed` is its heading as the cited leaf has it, where that is not `name`.
    """

    name: str
    english: str
    citation: Citation
    url: str
    printed: str = ""

    @property
    def address(self) -> str:
        """Its address on the built site, from its system's folder of method pages."""
        page, _, anchor = self.url.partition("#")
        return f"#{anchor}" if page == "index" else f"{page}/#{anchor}"


class Quantity(NamedTuple):
    """What a field of a result is: its traditional name, its unit, and the step that yields it."""

    name: str
    unit: Unit
    gloss: str
    step: Step


def works(*steps: Step) -> Callable[[Function], Function]:
    """Mark the function that works a step, for the table of procedures. The function is unchanged."""

    def mark(function: Function) -> Function:
        function.__dict__["steps"] = steps
        return function

    return mark


def quantity(name: str, unit: Unit, gloss: str, step: Step | None = None) -> Any:
    """Declare a field of a result. It belongs to the result's own step, unless `step` names another."""
    return field(metadata={"quantity": (name, unit, gloss, step)})


def _plain_init(kind: Any) -> Any:
    """Write a frozen class's `__init__` as dataclasses would, but storing straight into the instance.

    Theirs goes through `object.__setattr__` for each field, which was a fifth of the cost of a daily sky.
    """
    names = [each.name for each in fields(kind)]
    lines = [f"def __init__(self, {', '.join(names)}):", "_own = self.__dict__"]
    scope: dict[str, Any] = {}
    exec("\n    ".join([*lines, *(f"_own[{name!r}] = {name}" for name in names)]), scope)
    init = scope["__init__"]
    init.__defaults__ = tuple(each.default for each in fields(kind) if each.default is not MISSING)
    init.__qualname__ = f"{kind.__qualname__}.__init__"
    return init


@dataclass_transform(frozen_default=True, field_specifiers=(quantity,))
class Result:
    """The frozen result of a step: `class Solstice(Result, step=FIND_SOLSTICE)`.

    The working shows each `quantity` field in order, and each field that is itself a result.
    Other fields are for the code alone.
    """

    STEP: ClassVar[Step]
    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __init_subclass__(cls, *, step: Step) -> None:
        cls.STEP = step
        # Without a docstring, `dataclass` would work one out from the signature.
        cls.__doc__ = cls.__doc__ or step.name
        # The methods below are shared: compiling them for each kind cost `lishu date` a tenth of its time.
        dataclass(init=False, repr=False, eq=False)(cls)
        cls.__init__ = _plain_init(cls)  # type: ignore[method-assign]

    def _items(self) -> tuple[tuple[str, Any], ...]:
        kind: type = type(self)
        return tuple((name, self.__dict__[name]) for name, _ in _layout(kind))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and type(other) is type(self) and self._items() == other._items()

    def __hash__(self) -> int:
        return hash(self._items())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self._items())})"

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")


@cache
def _layout(kind: Any) -> tuple[tuple[str, Quantity | None], ...]:
    layout: list[tuple[str, Quantity | None]] = []
    for each in fields(kind):
        if "quantity" in each.metadata:
            name, unit, gloss, step = each.metadata["quantity"]
            layout.append((each.name, Quantity(name, unit, gloss, step or kind.STEP)))
        else:
            layout.append((each.name, None))
    return tuple(layout)


def declared_quantities(kind: type[Result]) -> list[Quantity]:
    """List the quantities that a kind of result declares for itself."""
    key: type = kind
    return [meaning for _, meaning in _layout(key) if meaning is not None]


def quantities(result: Result) -> list[tuple[Quantity, Any]]:
    """List a result's named quantities with their values, in order, those of nested results too."""
    kind: type = type(result)
    found = []
    for attribute, meaning in _layout(kind):
        value = getattr(result, attribute)
        if meaning is not None:
            found.append((meaning, value))
        elif isinstance(value, Result):
            found += quantities(value)
    return found


def described(result: Result, attribute: str) -> Quantity:
    """Return what one field of a result is."""
    kind: type = type(result)
    found = dict(_layout(kind))[attribute]
    if found is None:
        raise KeyError(f"{type(result).__name__}.{attribute} is not a quantity")
    return found
