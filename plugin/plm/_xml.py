"""A table as XML, in the elements that a mapping names."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated
from xml.etree import ElementTree

import msgspec

from ...catalogs._records import Record
from ...exports._tables import INVALID_XML_CHARACTER, Cell, Row
from ...text._errors import InputError, truncate_text
from ...text._messages import make_message
from ...text._notices import Notice
from ._templates import Template, fill_template, format_cell

# Each element lies inside the one before it, and has these attributes.
NestedElements = Annotated[dict[str, dict[str, Template] | None], msgspec.Meta(min_length=1, max_length=10)]
_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]{0,99}")


class XmlLayout(Record, frozen=True):
    around: NestedElements = msgspec.field(default_factory=lambda: {"rows": None})
    row: NestedElements = msgspec.field(default_factory=lambda: {"row": None})
    cell: str | None = None  # an element with `name` and `value`; without it, each heading is an element

    def validate_names(self, headings: Iterable[str]) -> None:
        names = [*self.around, *self.row]
        for attributes in (*self.around.values(), *self.row.values()):
            names += attributes or ()
        names += [self.cell] if self.cell else headings
        for name in names:
            if not _NAME.fullmatch(name):
                raise InputError(
                    Notice("plm.no_xml_name", name=repr(truncate_text(name)), hint=make_message("plm.xml_letters"))
                )


def iter_templates(nested_elements: NestedElements) -> Iterator[Template]:
    return (template for attributes in nested_elements.values() for template in (attributes or {}).values())


def _format_cell(cell: Cell) -> str:
    return INVALID_XML_CHARACTER.sub(" ", format_cell(cell))


def _append_nested(parent: ElementTree.Element, nested_elements: NestedElements, row: Row) -> ElementTree.Element:
    """Returns the innermost element."""
    for name, attributes in nested_elements.items():
        texts = {key: _format_cell(fill_template(template, row)) for key, template in (attributes or {}).items()}
        parent = ElementTree.SubElement(parent, name, texts)
    return parent


def to_xml(elements: XmlLayout, lines: Iterable[tuple[Row, Row]], values: Mapping[str, Cell]) -> bytes:
    """`lines` has each row of our table with the cells made from it."""
    root = ElementTree.Element("holder")
    body = _append_nested(root, elements.around, values)
    for row, cells in lines:
        inner = _append_nested(body, elements.row, {**values, **row})
        for heading, cell in cells.items():
            if elements.cell:
                ElementTree.SubElement(inner, elements.cell, name=_format_cell(heading), value=_format_cell(cell))
            else:
                ElementTree.SubElement(inner, heading).text = _format_cell(cell)
    ElementTree.indent(root[0])
    return ElementTree.tostring(root[0], "utf-8", xml_declaration=True) + b"\n"
