"""Builders for a hub, spider or bellows that no catalogue lists, and the frames that place a coupling on its shafts.

Each builder takes plain dimensions in mm, and returns a `cadquery.Compound` along +Z with its shaft-side face at Z = 0.
"""

from ._builders import bellows, jaw_hub, spider
from ._shaft_frames import get_shaft_frames

__all__ = ["bellows", "get_shaft_frames", "jaw_hub", "spider"]
