"""The calendar systems. An engine is a package, and each module in its `declarations/` is one system."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from pathlib import Path

from lishu.core.errors import LishuError
from lishu.core.system import System


class _Registry(Mapping[str, System]):
    """The systems by id. Each is loaded when it is asked for, so that one date loads one system."""

    def __init__(self) -> None:
        files = sorted(Path(__file__).parent.glob("*/declarations/[a-z]*.py"))
        self._modules = {file.stem: f"{__name__}.{file.parts[-3]}.declarations.{file.stem}" for file in files}
        self._loaded: dict[str, System] = {}

    def __getitem__(self, system_id: str) -> System:
        if system_id not in self._loaded:
            module = import_module(self._modules[system_id])
            if module.SYSTEM.id != system_id:
                raise LishuError(
                    f"{module.__file__} declares the id {module.SYSTEM.id!r}. "
                    f"Make it {system_id!r}: a system's id is its file's name."
                )
            self._loaded[system_id] = module.SYSTEM
        return self._loaded[system_id]

    def __contains__(self, system_id: object) -> bool:
        return system_id in self._modules

    def __iter__(self) -> Iterator[str]:
        return iter(self._modules)

    def __len__(self) -> int:
        return len(self._modules)


SYSTEMS: Mapping[str, System] = _Registry()
