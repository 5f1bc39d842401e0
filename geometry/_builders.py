"""The public builders: they check a designer's dimensions and turn them into forms."""

from typing import TYPE_CHECKING, Literal

from ..catalogs import _forms as forms
from ..catalogs import _standards as standards
from ..text._errors import InputError, make_unknown_choice_error
from ..text._messages import make_message
from ..text._notices import Notice
from ._kernel_loader import load_kernel

if TYPE_CHECKING:
    from cadquery import Compound

_MIN_LENGTH = 0.01  # mm
_MAX_LENGTH = 5000


def jaw_hub(
    *,
    outside_diameter: float,
    length: float,
    jaw_height: float,
    jaws: int = 4,
    recess_diameter: float | None = None,
    bore: float | None = None,
    keyway: bool = False,
    fixing: Literal["set_screw", "clamp", "split", "shrink_disc"] | None = None,
    screw: str = "M5",
) -> "Compound":
    """Build an aluminium jaw hub along +Z, with its shaft-side face at Z = 0.

    It meshes with a `spider` of the same `outside_diameter`, `recess_diameter` and `jaws`. The letters are those of
    the TRASCO ES catalogue. Two such hubs, with the gap M between their faces, are L = 2·I + M long overall. Each
    length may be from 0.01 to 5000 mm.

    Args:
        outside_diameter: A, in mm. The spacer's and the LR1 line shaft's tables call it E.
        length: I, the length without the jaws, in mm. The split hub's table calls it H.
        jaw_height: M − S, in mm: the gap M between the two hubs, less the clearance S. That is also N + S, where N is
            the spider's width.
        jaws: The number of jaws, from 2 to 12.
        recess_diameter: G, the spider's recess, in mm. The jaws stand outside it. At most 0.75·A; without it, the
            spider is solid.
        bore: F, in mm. Without it, the hub is solid.
        keyway: Whether the bore has a keyway: to DIN 6885-1, or to ANSI B17.1 for an inch shaft.
        fixing: How the hub holds the shaft: "set_screw", "clamp", "split" or "shrink_disc". We choose the place of the
            screws (t), and with it the swing diameter over a clamp screw's head (E).
        screw: The thread of the fixing's screws (c or f), such as "M5".

    Returns:
        The hub and its screws, as the solids of a `cadquery.Compound`.

    Raises:
        InputError: A dimension is out of its range, or the dimensions leave no room for a wall, a jaw or a screw.
        SetupError: The CAD kernel does not load.

    >>> hub = jaw_hub(outside_diameter=55, length=30, jaw_height=16, recess_diameter=27, bore=20, keyway=True)
    >>> round(hub.BoundingBox().xlen), round(hub.BoundingBox().zlen)
    (55, 46)
    """
    _require_lengths(length=length, jaw_height=jaw_height, bore=bore)
    profile = _make_jaws(outside_diameter, jaws, recess_diameter, jaw_height)
    if bore is None:
        if keyway or fixing:
            raise InputError(Notice("model.needs_bore"))
        return _build_compound(forms.JawHub(profile, length, "aluminium"))
    slot = standards.get_keyway(bore) if keyway else None
    if keyway and not slot:
        raise InputError(Notice("model.no_key", bore=bore))
    cap_screw = standards.get_screw(screw)
    middle = length / 2
    mid_wall_radius = (outside_diameter + bore) / 4  # the radius half-way through the wall
    swing = outside_diameter + cap_screw.head_height
    fixings = {
        None: None,
        "set_screw": forms.SetScrews(cap_screw.diameter, middle, (180,)),
        "clamp": forms.Clamp(cap_screw, middle, swing, angle=360 / jaws),
        "split": forms.HalfShell(cap_screw, 0.35 * length, swing, mid_wall_radius, 0.7 * length),
        "shrink_disc": forms.ShrinkDisc(cap_screw, 2 * jaws, standards.load_detail().ring_length * length),
    }
    if fixing not in fixings:
        raise make_unknown_choice_error(make_message("model.fixing"), fixing, [name for name in fixings if name])
    return _build_compound(forms.JawHub(profile, length, "aluminium", forms.Bore(bore, slot), fixings[fixing]))


def spider(
    *,
    outside_diameter: float,
    width: float,
    jaws: int = 4,
    recess_diameter: float | None = None,
    web: float | None = None,
) -> "Compound":
    """Build a spider along +Z, with one face at Z = 0.

    The letters are those of the TRASCO ES catalogue. Each length may be from 0.01 to 5000 mm.

    Args:
        outside_diameter: A, in mm.
        width: N, in mm. It is the gap M between the hubs, less the clearance S on each side.
        jaws: The number of jaws on each hub, from 2 to 12. The spider has twice as many teeth.
        recess_diameter: G, the recess in the middle of each face, in mm. At most 0.75·A; without it, the spider is
            solid.
        web: P, the thickness that is left between the two recesses, in mm. Without it, a third of the width.

    Returns:
        The spider, as the one solid of a `cadquery.Compound`.

    Raises:
        InputError: A dimension is out of its range, or the web is thicker than the spider is wide.
        SetupError: The CAD kernel does not load.

    >>> round(spider(outside_diameter=55, width=14, recess_diameter=27, web=3).BoundingBox().zlen)
    14
    """
    _require_lengths(width=width, web=web)
    if web and web > width:
        raise InputError(Notice("model.web_too_thick", web=web, width=width))
    return _build_compound(forms.Spider(_make_jaws(outside_diameter, jaws, recess_diameter, width), web or width / 3))


def bellows(
    *, outside_diameter: float, inside_diameter: float, length: float, convolutions: int = 6, wall: float = 0.2
) -> "Compound":
    """Build a thin-walled bellows between two end rings, along +Z from Z = 0.

    The letters are those of the SERVOPLUS catalogue, which prints only these two. With two hubs of length LM, the
    coupling is L = 2·LM + S long overall. Each length may be from 0.01 to 5000 mm.

    Args:
        outside_diameter: M, over the crests, in mm.
        inside_diameter: Within the troughs, in mm.
        length: S, with both end rings, in mm.
        convolutions: The number of crests, from 1 to 50.
        wall: The thickness of the sheet, in mm.

    Returns:
        The bellows, as the one solid of a `cadquery.Compound`.

    Raises:
        InputError: A dimension is out of its range, the wall is too thick for the convolutions, or they are wider
            than they are deep.
        SetupError: The CAD kernel does not load.

    >>> round(bellows(outside_diameter=48, inside_diameter=34, length=25, convolutions=5).BoundingBox().zlen)
    25
    """
    _require_lengths(outside_diameter=outside_diameter, inside_diameter=inside_diameter, length=length, wall=wall)
    _require_count("convolutions", convolutions, 1, 50)
    return _build_compound(forms.Bellows(outside_diameter, inside_diameter, length, convolutions, wall))


def _make_jaws(outside_diameter: float, count: int, recess: float | None, height: float) -> forms.Jaws:
    _require_lengths(outside_diameter=outside_diameter, recess_diameter=recess)
    _require_count("jaws", count, 2, 12)
    max_recess = 0.75 * outside_diameter
    if recess and recess > max_recess:
        raise InputError(Notice("model.recess_too_wide", recess=recess, most=max_recess))
    return forms.Jaws(outside_diameter, count, recess, height)


def _require_lengths(**lengths: float | None) -> None:
    for name, value in lengths.items():
        if value is None:
            continue
        if not isinstance(value, int | float) or not _MIN_LENGTH <= value <= _MAX_LENGTH:
            raise InputError(
                Notice("model.not_a_length", name=name, least=_MIN_LENGTH, most=_MAX_LENGTH, value=repr(value))
            )


def _require_count(name: str, value: int, minimum: int, maximum: int) -> None:
    if not isinstance(value, int) or not minimum <= value <= maximum:
        raise InputError(Notice("model.not_a_count", name=name, least=minimum, most=maximum, value=repr(value)))


def _build_compound(form: forms.Form) -> "Compound":
    cadquery = load_kernel()
    from .kernel._bodies import build_bodies

    return cadquery.Compound.makeCompound([body.solid.copy() for body in build_bodies(form, "full")])
