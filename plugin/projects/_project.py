"""`Project`: the drives of one machine, loaded from a YAML file and saved to it."""

from collections.abc import Callable
from pathlib import Path

from ...catalogs._catalog import Catalog, load_catalog
from ...engine._check import PASS
from ...inputs._profile import Profile
from ...text._documents import StrPath, make_file_error, read_bytes
from ...text._messages import make_message
from ._document import decode_source, parse_source
from ._drives import read_outline, read_requests
from ._editing import set_order_codes
from ._export_result import ProjectExport
from ._results import ERROR, DriveResult, ProjectResult, evaluate_drive
from ._writing import replace_file


class Project:
    r"""The drives of one machine, each with its duty and its order code. `load_project` makes it.

    Attributes:
        name: The file's `name`, or else the file's stem.
        path: The file's absolute path.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as directory:
    ...     path = pathlib.Path(directory, "mill.yaml")
    ...     _ = path.write_text("drives:\n  X: {nominal_torque: 10, speed: 3000, driver_shaft: 24, driven_shaft: 20}")
    ...     project = load_project(path)
    >>> project
    <Project 'mill': 1 drive, 0 with an order code>
    >>> project.select().drives[0].order_code
    'GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20'
    """

    def __init__(self, path: StrPath, catalog: Catalog) -> None:
        self.path = Path(path).absolute()
        self.catalog = catalog
        self._data = read_bytes(path)
        self._text, self._encoding = decode_source(self._data, path)
        outline = read_outline(parse_source(self._text, path), path)
        self.name = outline.name or self.path.stem
        self.requests = read_requests(outline, path, catalog)
        self._unsaved_codes: dict[int, str] = {}  # by index into `requests`
        self._results: dict[int, DriveResult] = {}

    def check(self) -> ProjectResult:
        """Check each drive's coupling, and find a replacement for each one that does not pass. It changes nothing."""
        for index, request in enumerate(self.requests):
            if index not in self._results:
                self._results[index] = evaluate_drive(request, self.catalog)
        return ProjectResult(self.name, tuple(self._results[index] for index in range(len(self.requests))))

    def select(self, standardise: bool = False) -> ProjectResult:
        """Give its replacement to each drive whose coupling is missing or does not pass. `save` writes the file.

        Args:
            standardise: Select anew for every drive, so that the machine has the fewest distinct parts. No coupling's
                diameter exceeds 1.5 times that of its drive's first choice, and ties go to the better ranks.

        Returns:
            The result after the change. An invalid drive, and one for which nothing passes, stays as it is.
        """
        previous = self.check()
        if standardise:
            from ._standardisation import standardise_drives  # loads SciPy

            order_codes = standardise_drives(previous.drives, self.catalog)
        else:
            order_codes = {
                index: drive.replacement
                for index, drive in enumerate(previous.drives)
                if drive.replacement and drive.verdict not in (PASS, ERROR)
            }
        for index, order_code in order_codes.items():
            if order_code != previous.drives[index].order_code:
                self.requests[index] = self.requests[index]._replace(order_code=order_code)
                self._unsaved_codes[index] = order_code
                del self._results[index]
        return ProjectResult(self.name, self.check().drives, previous)

    def save(self) -> None:
        """Write the order codes that `select` changed into the file, atomically. All other text stays as it is.

        Raises:
            InputError: The file has changed since it was loaded.
            SetupError: The file cannot be written.
        """
        if not self._unsaved_codes:
            return
        text = set_order_codes(self._text, self.path, self._unsaved_codes)
        if read_bytes(self.path) != self._data:
            raise make_file_error("project.changed_on_disk", self.path, make_message("project.load_again"))
        data = text.encode(self._encoding)
        replace_file(self.path, data)
        self._data, self._text, self._unsaved_codes = data, text, {}

    def export(
        self,
        output_directory: StrPath = "out",
        *,
        detail: str = "full",
        schema: str = "ap242",
        shafts: bool = False,
        short_names: bool = False,
        language: str = "en",
        projection: str = "first",
        profile: Profile | None = None,
        progress: Callable[[int, int], None] | None = None,
    ) -> ProjectExport:
        """Write each drive's model, drawing, calculation and mounting sheet, and the machine's BOM, spares and PDF.

        A drive that does not pass gets at most its calculation, and is left out of the BOM. It stops no other drive.

        Args:
            output_directory: Where to write. The unchanged files of this project's previous export are replaced or
                removed.
            detail: Of the 3D models: `full`, `simple` or `envelope`.
            schema: The STEP protocol, `ap242` or `ap214`.
            shafts: Whether the 3D models have a stub of each shaft.
            short_names: Whether a drive's STEP products and files get names of at most 31 characters.
            language: Of the documents, `en` or `de`.
            projection: The drawings' projection angle, `first` or `third`.
            profile: The company, customer and logo for the title blocks.
            progress: Is called with the count of finished drives and their total.

        Returns:
            A result with `ok`, `paths`, `warnings`, and the `result` of `check`.

        Raises:
            InputError: An option is wrong.
            SetupError: A file cannot be written, or the CAD kernel does not load. No file was changed.
        """
        from ...exports._options import Options
        from ._export import export_project  # loads the PDF writer

        options = Options(
            detail=detail,
            schema=schema,
            shafts=shafts,
            short_names=short_names,
            language=language,
            projection=projection,
            profile=profile or Profile(),
        )
        return export_project(self.check(), output_directory, options, self.catalog, progress)

    def __repr__(self) -> str:
        drive_count = f"{len(self.requests)} drive{'' if len(self.requests) == 1 else 's'}"
        code_count = sum(bool(request.order_code) for request in self.requests)
        unsaved_count = f", {len(self._unsaved_codes)} unsaved" if self._unsaved_codes else ""
        return f"<Project {self.name!r}: {drive_count}, {code_count} with an order code{unsaved_count}>"

    def _repr_html_(self) -> str:
        return self.check()._repr_html_()


def load_project(path: StrPath, catalog: Catalog | None = None) -> Project:
    """Read a project file. An invalid drive raises nothing: `check` gives it the verdict `error`.

    Args:
        path: A YAML file with `drives`, and optionally `format_version`, `name` and `defaults`.
        catalog: From `load_catalog`. The default is the built-in one.

    Returns:
        The `Project`.

    Raises:
        InputError: The file cannot be read, is not valid YAML, has no drives, or has invalid `defaults`.

    >>> load_project("missing.yaml")
    Traceback (most recent call last):
    couplingcad.text._errors.InputError: missing.yaml: Cannot read the file: No such file or directory.
    """
    return Project(path, catalog or load_catalog())
