"""Rendering of notices for each reader."""

import pickle

import pytest

from couplingcad import InputError
from couplingcad.text._errors import locate_errors, make_unknown_choice_error
from couplingcad.text._messages import DutyKey, MessageList, Reader, make_message, render_message
from couplingcad.text._notices import Audience, Location, Notice


def test_notice_string_includes_location_and_hint():
    notice = make_unknown_choice_error("detail", "ful", ["full", "simple"]).notice.with_location(
        Location("axes.csv", cell="C4")
    )
    assert notice == "axes.csv, cell C4: Unknown detail 'ful'. Did you mean full? Allowed: full, simple."
    assert render_message(notice, "de").startswith("axes.csv, Zelle C4: detail 'ful' ist unbekannt. Meinten Sie full?")


def test_customer_text_omits_location_and_hint():
    notice = make_unknown_choice_error("detail", "ful", ["full"]).notice.with_location(Location("axes.csv", row=4))
    assert render_message(notice, "en", Reader.CUSTOMER) == "Unknown detail 'ful'."


def test_nested_duty_key_is_rendered_for_its_reader():
    notice = Notice("place.verbatim", text=MessageList([DutyKey("driver_shaft"), DutyKey("speed")], ", "))
    rendered = [render_message(notice, "en", reader) for reader in (Reader.PLAIN, Reader.TERMINAL, Reader.FORM)]
    assert rendered == ["driver_shaft, speed", "--driver-shaft, --speed", "Driver shaft, Speed"]


def test_adding_a_file_keeps_the_field_and_the_inner_location():
    with pytest.raises(InputError) as raised, locate_errors(Location("duty.yaml", line=9)):
        raise InputError(Notice("place.verbatim", text="Bad.", location=Location(line=2, key="speed")))
    assert (str(raised.value), raised.value.field) == ("duty.yaml, line 2: Bad.", "speed")


def test_error_survives_pickling():
    text = MessageList([DutyKey("speed"), "x"])
    notice = Notice(
        "place.verbatim", text=text, audience=Audience.OPERATOR, hint=make_message("place.allowed", choices="a")
    )
    error = pickle.loads(pickle.dumps(InputError(notice, "speed")))
    assert (error.field, error.notice.audience) == ("speed", Audience.OPERATOR)
    assert render_message(error.notice, "en", Reader.TERMINAL) == "--speed x Allowed: a."
