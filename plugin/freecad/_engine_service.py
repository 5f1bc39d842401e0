"""The long-lived process behind the FreeCAD add-on. It reads one JSON request per line, and writes one response."""

import json
import sys
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any

from ...catalogs._catalog import Catalog, load_catalog, parse
from ...catalogs._composer import compose, get_choices, update_composition
from ...engine._hints import format_hint
from ...engine._key_notices import get_questions
from ...engine._keys import FIELDS, Field
from ...engine.drive import _form_layout as questions
from ...engine.parsing._reading import read_values
from ...engine.replacement._replacement import find_replacement
from ...exports import _api
from ...exports._attributes import build_attributes
from ...geometry import _cached_shapes
from ...geometry._kernel_loader import configure_dedicated_process, load_kernel
from ...geometry._layout import make_layout
from ...inputs._profile import Profile, load_profile
from ...text._errors import CouplingError, InputError
from ...text._messages import make_message
from ..projects import _writing
from ..workers._worker_process import redirect_stdout, start_input_reader
from ._measurements import BORE_KEYS, SHAFT_KEYS, is_duty, make_model_duty, make_shaft_model, merge_duty
from ._responses import PanelSelection, localize, localize_all, serialize_questions, serialize_verdict

Json = dict[str, Any]

# The add-on repeats its request with the clashes that it found.
_get_selection = lru_cache(maxsize=1)(PanelSelection)


class Service:
    """The operations that the add-on can request."""

    def __init__(self, edition: str = "current", *files: str) -> None:
        self._edition = edition
        self._files = files
        self._full_model_codes: set[str] = set()

    @cached_property
    def _catalog(self) -> Catalog:
        return load_catalog(*self._files, edition=self._edition)

    def warm_up(self, language: str = "en") -> None:
        load_kernel()

    def _get_choices(self, field: Field) -> Sequence[str]:
        if field.key == "family":
            return self._catalog.families
        if field.kind == "flag":
            return ("yes", "no")
        return field.get_choices(self._catalog)

    def _describe_fields(self, language: str) -> list[Json]:
        def describe_field(field: Field) -> Json:
            choices = self._get_choices(field)
            return {
                "key": field.key,
                "label": localize(field.label, language),
                "unit": localize(make_message("check.rpm"), language) if field.unit == "rpm" else field.unit,
                "hint": localize(format_hint(field.key), language),
                "group": localize(make_message(f"duty.group_{field.group}"), language),
                "choices": choices,
                "choice_labels": [field.get_choice_label(choice, language) for choice in choices],
                "of_shafts": field.key in SHAFT_KEYS,
                "group_name": field.group,
            }

        return [describe_field(field) for field in FIELDS.values()]

    def describe_form(self, given: list[str], language: str = "en") -> Json:
        """The form's definition, and its start for a duty with the keys `given`."""
        old_code_field = {
            "key": questions.OLD_COUPLING,
            "label": localize(make_message("replace.code"), language),
            "unit": "",
            "hint": localize(make_message("drive.hint_replace"), language),
            "group": "",
            "choices": [],
            "choice_labels": [],
            "of_shafts": False,
            "group_name": "drive",
        }
        return questions.describe_form(self._catalog, language) | {
            "fields": [old_code_field, *self._describe_fields(language)],
            "start": questions.choose_start(given),
            "makers": {name: motor.maker for name, motor in self._catalog.motors.items()},
        }

    def replace(self, text: str, duty: Json, measured: Json, language: str = "en") -> Json:
        """`implied` has the shaft values that the old code gives and `duty` lacks."""
        merged_duty = merge_duty(duty, measured, self._catalog).duty
        stated = read_values(merged_duty)
        if not is_duty(merged_duty):
            merged_duty = {key: stated[key] for key in BORE_KEYS if key in stated}
        result = find_replacement(text, merged_duty, self._catalog)
        given = result.report.duty.given if result.report else {}
        return {
            "order_code": result.coupling and result.coupling.order_code,
            "headline": localize(result.headline, language),
            "drawbacks": [localize(item.line, language) for item in result.drawbacks],
            "differences": [
                localize(item.line, language) for item in result.differences if item not in result.drawbacks
            ],
            "assumptions": localize_all(result.assumptions, language),
            "implied": {key: given[key] for key in BORE_KEYS if key in given and key not in stated},
        }

    def select(
        self,
        duty: Json,
        measured: Json | None = None,
        language: str = "en",
        pinned_code: str = "",
        cuts: Json | None = None,
        clashes: dict[str, str] | None = None,
    ) -> Json:
        """The couplings that fit the shafts, and those that would after a move. The codes in `clashes` are excluded."""
        merged_duty = make_model_duty(duty, measured or {}, make_shaft_model(measured or {}, cuts), self._catalog)
        return _get_selection(merged_duty, pinned_code, self._catalog).to_dict(clashes or {}, language)

    def compose(self, chosen: Json, code: str = "", language: str = "en") -> Json:
        """With a `code`, `chosen` overrides that coupling's choices."""
        if code and (start := get_choices(parse(code, self._catalog), self._catalog)):
            composed = update_composition(start, chosen, self._catalog)
        else:
            composed = compose(chosen, self._catalog)
        return composed | {"adjusted": localize_all(composed["adjusted"], language)}

    def check_coupling(
        self,
        code: str,
        duty: Json | None,
        measured: Json | None = None,
        offset: float = 0,
        language: str = "en",
        cuts: Json | None = None,
    ) -> Json:
        """The verdict, attributes and choices of a coupling on its shafts. This does not load the kernel."""
        coupling = parse(code, self._catalog)
        model = make_shaft_model(measured or {}, cuts, offset)
        return serialize_verdict(coupling, duty or {}, measured or {}, model, self._catalog, language) | {
            "attributes": build_attributes(coupling),
            "title": localize(coupling.description, language),
            "parts": [f"{quantity} x {part.order_code}" for part, quantity in coupling.bom],
            "choices": get_choices(coupling, self._catalog),
        }

    def build_model(self, code: str, detail: str, duty: Json | None, allow_draft: bool = False, **seating: Any) -> Json:
        """With `allow_draft`, a full model that is not built yet is replaced by a simple one, marked `draft`."""
        coupling = parse(code, self._catalog)
        verdict = self.check_coupling(code, duty, **seating)
        is_draft = allow_draft and detail == "full" and coupling.order_code not in self._full_model_codes
        if detail == "full" and not is_draft:
            self._full_model_codes.add(coupling.order_code)
        row = make_layout(coupling, "simple" if is_draft else detail)
        colours = []
        for placed in row:
            for solid in _cached_shapes.get_measures(placed.product):
                colours.append(placed.product.get_colour(solid.material))
        return verdict | {
            "draft": is_draft,
            "detail": detail,
            "brep": _cached_shapes.get_brep(row).decode("ascii"),
            "colours": colours,
        }

    def quote(
        self,
        code: str,
        duty: Json | None,
        output_directory: str,
        detail: str,
        profile: str = "",
        language: str = "en",
        drive_name: str = "",
        **shafts: Any,
    ) -> list[str]:
        """Without a duty, the PDF is the drawing alone. `shafts` are as for `check_coupling`."""
        options: Json = {"detail": detail, "catalog": self._catalog, "language": language}
        options["profile"] = load_profile(profile) if profile else Profile()
        if not duty or parse(code, self._catalog).is_part:
            return [str(path) for path in _api.export(code, output_directory, _api.QUOTE_FORMATS, **options)]
        model = make_shaft_model(shafts.get("measured", {}), shafts.get("cuts"), shafts.get("offset", 0))
        if drive_name:
            duty = duty | {"drive_name": drive_name}
        merged_duty = make_model_duty(duty, {}, model, self._catalog)
        return [str(path) for path in _api.quote(merged_duty, output_directory, code=code, **options).paths]

    def write_project(self, path: str, name: str, drives: list[Json], language: str = "en") -> None:
        """Each of `drives` has the fields of `NewDrive`. An existing file is never replaced."""
        _writing.write_project(path, [_writing.NewDrive(**drive) for drive in drives], name)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "warm": Service.warm_up,
    "form": Service.describe_form,
    "replace": Service.replace,
    "select": Service.select,
    "compose": Service.compose,
    "verdict": Service.check_coupling,
    "model": Service.build_model,
    "quote": Service.quote,
    "project": Service.write_project,
}


def serialize_error(error: CouplingError, language: str) -> Json:
    """`field` is the duty key that caused the error. An incomplete duty also has one question for each missing key."""
    response: Json = {"error": localize(error.notice, language), "field": None}
    if isinstance(error, InputError):
        response |= {"field": error.field, "questions": serialize_questions(get_questions(error), language)}
    return response


def main() -> None:
    configure_dedicated_process()
    service = Service(*sys.argv[1:])
    channel = redirect_stdout()
    requests = start_input_reader(lambda stream: stream.readline())
    while True:
        language = "en"
        try:
            request = json.loads(requests.get())
            language = request.get("language", language)
            response = json.dumps({"result": _OPERATIONS[request.pop("operation")](service, **request)})
        except CouplingError as error:
            response = json.dumps(serialize_error(error, language))
        except Exception as error:  # one failed request must not end the process
            failure = make_message("panel.engine_failed", reason=repr(error))
            response = json.dumps({"error": localize(failure, language), "field": None})
        channel.write(response.encode() + b"\n")
        channel.flush()


if __name__ == "__main__":
    main()
