"""Notices about input files, which are for the operator and never for a customer."""

from typing import Any

from ..text._notices import Audience, Notice


def make_operator_notice(key: str, **values: Any) -> Notice:
    return Notice(key, audience=Audience.OPERATOR, **values)
