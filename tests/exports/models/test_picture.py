"""The shaded picture, which is drawn in batches to bound its memory."""

import numpy as np
import pytest

import couplingcad as cc
from couplingcad.exports.models import _picture
from couplingcad.exports.models._meshes import load_triangles
from couplingcad.geometry._layout import make_layout


@pytest.mark.parametrize("batch", [200, 5000])  # less than a row of pixels, and several rows
def test_image_does_not_depend_on_the_batch_size(example_code, monkeypatch, batch):
    solids = [solid for placed in make_layout(cc.parse(example_code)) for solid in load_triangles(placed)]

    def render_pixels(batch_size):
        monkeypatch.setattr(_picture, "_BATCH_SIZE", batch_size)
        return np.asarray(_picture.render_shaded(solids, (160, 120)))

    expected = render_pixels(10**9)
    assert (expected < 255).any(axis=2).mean() > 0.3
    assert np.array_equal(render_pixels(batch), expected)


def test_a_cached_picture_is_not_rendered_again(tmp_path, monkeypatch):
    (first,) = cc.export("AES 24/28 R", tmp_path / "first", "png")
    monkeypatch.delattr(_picture, "render_shaded")
    (second,) = cc.export("AES 24/28 R", tmp_path / "second", "png")
    assert second.read_bytes() == first.read_bytes()


def test_spiders_of_one_shape_keep_their_colours(tmp_path):
    red, green = (cc.export(f"AES 24/28 {grade}", tmp_path, "png")[0].read_bytes() for grade in "RV")
    assert red != green
