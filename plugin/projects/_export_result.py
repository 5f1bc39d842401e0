"""The result of a project's export."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._results import ProjectResult


@dataclass(frozen=True, repr=False)
class ProjectExport:
    """The result of `Project.export`.

    Attributes:
        result: That of `Project.check`.
        paths: Every file that was written: the machine's PDF, BOM and spares, and then those of the drives.
        drive_paths: The files of a drive, by its index in `result.drives`.
        errors: Why a drive's files could not be rendered, by the same index.
        warnings: About the user's own files in the output directory.
    """

    result: ProjectResult
    paths: list[Path]
    drive_paths: Mapping[int, list[Path]]
    errors: Mapping[int, str]
    warnings: Sequence[str]

    @property
    def ok(self) -> bool:
        """Whether every drive passes and has its files."""
        return self.result.ok and not self.errors

    def to_dict(self) -> dict[str, Any]:
        """The result as plain values, as in the JSON of `project export`."""
        values = self.result.to_dict()
        for index, drive in enumerate(values["drives"]):
            drive["files"] = [str(path) for path in self.drive_paths.get(index, ())]
            drive["export_error"] = str(self.errors[index]) if index in self.errors else None
        return values | {"ok": self.ok, "files": list(map(str, self.paths)), "warnings": list(map(str, self.warnings))}

    def __repr__(self) -> str:
        verdicts = self.result.describe_verdicts()
        return f"<ProjectExport {self.result.name!r}: {verdicts}; {len(self.paths)} files, {len(self.errors)} errors>"
