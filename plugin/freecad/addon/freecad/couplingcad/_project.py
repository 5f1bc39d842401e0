"""Writes the document's couplings to a new project file."""

from __future__ import annotations

import json
import re
from collections import Counter
from typing import Any

from ._copy_checks import check_instances
from ._engine import EngineError, engine
from ._messages import translate
from ._properties import get_duty

_PLAIN_NUMBER = re.compile(r"(0|[1-9]\d*)(\.\d{1,2})?")  # three decimals could mean thousands


def _convert_numbers(duty: dict[str, Any]) -> dict[str, Any]:
    """The form stores numbers as text, which YAML would put in quotation marks."""
    return {
        key: json.loads(str(value)) if _PLAIN_NUMBER.fullmatch(str(value)) else value for key, value in duty.items()
    }


def list_drives(document: Any) -> list[dict[str, Any]]:
    """A copy has its source's duty. The elements of an array are one drive with a quantity."""
    drives = []
    for check, quantity in Counter(check_instances(document)).items():
        comment = translate("project_model_verdict", verdict=translate(check.verdict), reason=check.message)
        drives.append(
            {
                "name": check.name,
                "duty": _convert_numbers(get_duty(check.feature) or {}),
                "order_code": check.feature.OrderCode,
                "quantity": quantity if quantity > 1 else None,
                "comments": [comment] if check.message else [],
            }
        )
    if not drives:
        raise EngineError(translate("no_couplings"))
    return drives


def write_project(document: Any, path: str) -> int:
    """Return the number of drives. Raise `EngineError` if `path` exists, or if the document has no coupling."""
    drives = list_drives(document)
    engine.request("project", path=path, name=document.Label, drives=drives)
    return len(drives)
