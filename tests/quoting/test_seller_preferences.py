"""The profile's `families` and a price list both steer the selection."""

import pickle

import pytest

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.web._price_coverage import CurrentPriceCoverage
from couplingcad.plugin.web.configurator._list_prices import ListPrices

PUMP = {"power": 1.5, "speed": 1440, "motor_frame": "90L", "driven_shaft": 24, "driven_machine": "centrifugal pump"}
SERVO = {"motor": "SGM7J-08A", "driven_shaft": 19, "keyway": True}
SIT_PRICES = "GESF 24/28,18\nAES 24/28 R,5.5\n"


def quote(tmp_path, duty, prices=None, **keywords):
    if prices:
        keywords["prices"] = tmp_path / "prices.csv"
        keywords["prices"].write_text("code,price EUR\n" + prices, "utf-8")
    return cc.quote(duty, tmp_path / "out", "json", **keywords).report


def test_profile_families_are_the_default_of_family(tmp_path):
    (tmp_path / "profile.yaml").write_text("families: [TRASCO ES, servoplus]")
    profile = cc.load_profile(tmp_path / "profile.yaml")
    assert quote(tmp_path, PUMP, profile=profile).to_dict()["family"] == "trasco-es"
    assert quote(tmp_path, PUMP | {"family": "eurogrip"}, profile=profile).to_dict()["family"] == "eurogrip"


def test_unknown_profile_family_is_an_error(tmp_path):
    with pytest.raises(cc.InputError, match="trasko"):
        quote(tmp_path, PUMP, profile=cc.Profile(families="trasko, servoplus"))


def test_advice_leads_beyond_the_profile_families(tmp_path):
    profile = cc.Profile(families="servoplus")
    duty = {"power": 15, "speed": 1460, "motor_frame": "160L", "driven_shaft": 42}
    with pytest.raises(cc.NothingFits) as error:
        quote(tmp_path, duty, profile=profile)
    advice = error.value.selection.advice[0]
    assert quote(tmp_path, duty | advice.change, profile=profile).order_code == advice.order_code


@pytest.mark.parametrize("prices", [SIT_PRICES, "GESF 24/28 F24 + AES 24/28 R + GESF 24/28 F24,40\n"])
def test_priced_candidate_ranks_first(tmp_path, prices):
    assert quote(tmp_path, PUMP).to_dict()["family"] != "trasco-es"
    assert quote(tmp_path, PUMP, prices).order_code == "GESF 24/28 F24 + AES 24/28 R + GESF 24/28 F24"


def test_partly_priced_candidate_keeps_its_rank(tmp_path):
    assert quote(tmp_path, PUMP, "GESF 24/28,18\n").order_code == cc.select(PUMP).best.order_code


def test_priced_sleeve_does_not_precede_a_stiff_coupling(tmp_path):
    sleeve = cc.select(SERVO | {"family": "eurogrip"}).best
    prices = "".join(f"{part.order_code},10\n" for part, _ in sleeve.coupling.bom)
    assert quote(tmp_path, SERVO, prices).order_code == cc.select(SERVO).best.order_code


def test_batch_applies_prices_and_profile_families(tmp_path):
    (tmp_path / "list.csv").write_text("power,speed,motor_frame,driven_shaft\n1.5,1440,90L,24\n")
    (tmp_path / "prices.csv").write_text("code,price EUR\nGESF 28/38,18\nAES 28/38 R,5.5\n")

    def select_code(**keywords):
        return cc.batch(tmp_path / "list.csv", tmp_path / "out", "none", **keywords).rows[0]["order_code"]

    assert select_code(prices=tmp_path / "prices.csv") == "GESF 28/38 F24 + AES 28/38 R + GESF 28/38 F24"
    assert select_code(profile=cc.Profile(families=["eurogrip"])).startswith("9902-")


def test_order_line_in_a_price_list_prices_the_whole_coupling(tmp_path):
    report = quote(tmp_path, PUMP, "RRJ-38 I/I 24/24 Red CI,80\n")
    assert report.order_code == "RRJ 38 I F24 + RRJ 38 RED + RRJ 38 I F24"


@pytest.fixture
def seller_catalog(tmp_path):
    (tmp_path / "prices.csv").write_text("code,price EUR\n" + SIT_PRICES.replace("18", "18.37"), "utf-8")
    catalog = cc.load_catalog()
    return catalog.copy_for_seller(["trasco-es", "rrj"], read_prices(tmp_path / "prices.csv", catalog).has_price)


def test_a_pickled_catalog_ranks_as_the_original(seller_catalog):
    unpickled = pickle.loads(pickle.dumps(seller_catalog))
    assert unpickled.default_families == ("trasco-es", "rrj")
    assert cc.select(PUMP, unpickled).best.order_code == "GESF 24/28 F24 + AES 24/28 R + GESF 24/28 F24"
    assert not cc.select(PUMP).best.order_code.startswith("GESF")


def test_a_pickled_catalog_holds_no_amount(seller_catalog):
    assert b"18.37" not in pickle.dumps(seller_catalog)


def test_a_pickled_server_catalog_has_the_current_price_list(tmp_path):
    path, catalog = tmp_path / "prices.csv", cc.load_catalog()
    has_price = CurrentPriceCoverage(ListPrices(path, catalog, cc.Profile()), catalog)
    spider = cc.parse("AES 24/28 R")
    assert not pickle.loads(pickle.dumps(has_price))(spider)
    path.write_text("code,price EUR\n" + SIT_PRICES, "utf-8")
    assert pickle.loads(pickle.dumps(has_price))(spider)
