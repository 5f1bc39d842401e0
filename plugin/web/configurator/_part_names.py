"""A few words for a part or a coupling, for a buyer who does not know the codes."""

from ....catalogs._coupling import Coupling, Part
from ....text._messages import Message, MessageList, load_templates, make_message


def get_short_name(part: Part) -> str:
    """Its description without size and bore. A part that has no such name keeps its description.

    >>> import couplingcad as cc
    >>> get_short_name(cc.parse("GESM 24/28 F20C").parts[0])
    'Clamp hub with keyway'
    """
    description = part.description
    if not isinstance(description, Message):
        return description
    entry = "name_" + description.key.removeprefix("part.")
    if entry not in load_templates("en", "part"):
        return description
    return make_message(f"part.{entry}", **description.values)


def describe_parts(coupling: Coupling) -> Message:
    """The hubs, driver first, and what lies between them. Each kind is named once."""
    parts = [*(end.hub for end in coupling.ends), *coupling.core]
    return MessageList(list(dict.fromkeys(get_short_name(part) for part in parts)), " · ")
