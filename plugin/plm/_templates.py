"""A mapping's cells: constant text, with columns and values in braces."""

import re
from collections.abc import Iterable
from typing import Annotated

import msgspec

from ...exports._tables import Cell, Row
from ...text._errors import InputError, make_unknown_choice_error, truncate_text
from ...text._messages import format_number, make_message
from ...text._notices import Notice

TemplateText = Annotated[str, msgspec.Meta(max_length=1000)]
# YAML reads {Name} without quotes as a mapping.
Template = TemplateText | Annotated[dict[str, None], msgspec.Meta(min_length=1, max_length=1)] | None

_FIELD = re.compile(r"\{\{|\}\}|\{([^{}]+)\}")


def _get_template_text(template: Template) -> str:
    if isinstance(template, dict):
        (name,) = template
        return "{" + name + "}"
    return template or ""


def list_field_names(template: Template) -> list[str]:
    return [name for name in _FIELD.findall(_get_template_text(template)) if name]


def validate_template(template: Template, known_names: Iterable[str]) -> None:
    text = _get_template_text(template)
    constant = _FIELD.sub("", text)
    if "{" in constant or "}" in constant:
        raise InputError(
            Notice("plm.stray_brace", text=repr(truncate_text(text)), hint=make_message("plm.double_brace"))
        )
    for name in list_field_names(template):
        if name not in known_names:
            raise make_unknown_choice_error(make_message("plm.what_name"), name, known_names)


def format_cell(cell: Cell, decimal: str = ".") -> str:
    if isinstance(cell, int | float):
        return format_number(cell, digits=12).replace(".", decimal)
    return cell or ""


def fill_template(template: Template, row: Row, decimal: str = ".") -> Cell:
    """A template that is a single field keeps the value's type. Substituted values are never expanded again.

    >>> (fill_template("{Mass_kg}", {"Mass_kg": 0.5}),
    ...  fill_template("{{{Id}}}: {Mass_kg} kg", {"Id": "{x}", "Mass_kg": 0.5}))
    (0.5, '{{x}}: 0.5 kg')
    """
    text = _get_template_text(template)
    if (match := _FIELD.fullmatch(text)) and match[1]:
        return row.get(match[1])

    def substitute_field(field: re.Match[str]) -> str:
        if name := field[1]:
            return format_cell(row.get(name), decimal)
        return field[0][0]  # a doubled brace stands for one

    return _FIELD.sub(substitute_field, text)
