"""The hash that tells a changed catalogue's model from the built-in one. Stored file and component names contain it."""

import hashlib
from collections.abc import Iterable

from msgspec import Struct
from msgspec.structs import astuple

from ..catalogs import _forms as forms

# The hashed name of each struct, and of its fields by position. These stay fixed when a class or a field is renamed.
# A trailing field that is not listed is not hashed: a spider's material follows from its family.
_HASHED_NAMES: dict[type, str] = {
    forms.Screw: "Screw diameter head_diameter head_height socket socket_depth",
    forms.Keyway: "Keyway width depth bearing fit shallow",
    forms.Bore: "Bore diameter keyway fit",
    forms.Jaws: "Jaws outside_diameter count recess height",
    forms.SetScrews: "SetScrews diameter position angles",
    forms.Clamp: "Clamp screw position swing_diameter slots angle offset",
    forms.HalfShell: "HalfShell screw position swing_diameter offset length",
    forms.ShrinkDisc: "ShrinkDisc screw count ring_length",
    forms.JawHub: "JawHub jaws length material bore fixing step",
    forms.Spider: "Spider jaws web",
    forms.Spacer: "Spacer jaws body_length",
    forms.LineShaft: "LineShaft end length tube_diameter wall material",
    forms.BellowsHub: "BellowsHub outside_diameter length bore clamp set_screw_diameter",
    forms.Bellows: "Bellows outside_diameter inside_diameter length convolutions wall",
    forms.Teeth: "Teeth diameter count",
    forms.Sleeve: "Sleeve outside_diameter length teeth",
    forms.Taper: "Taper large_end length screw_circle screw_diameter",
    forms.EndPiece: "EndPiece shoulder_diameter shoulder_length length teeth bore taper front_fixed",
    forms.FlangedJawHub: (
        "FlangedJawHub jaws length material bore fixing step flange_diameter rim_height taper front_fixed"
    ),
    forms.Bush: "Bush taper bore",
    forms.Turned: "Turned steps",
}


def hash_forms(part_forms: Iterable[forms.Form]) -> str:
    """Six hexadecimal digits."""
    text = f"[{', '.join(map(_serialize, part_forms))}]"
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def _serialize(value: object) -> str:
    if not isinstance(value, Struct):
        return repr(value)
    type_name, *field_names = _HASHED_NAMES[type(value)].split()
    fields = (f"{name}={_serialize(field)}" for name, field in zip(field_names, astuple(value), strict=False))
    return f"{type_name}({', '.join(fields)})"
