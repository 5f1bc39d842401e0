import csv
import json
import re
import struct

import cadquery as cq
import numpy as np
import pytest
from OCP.Interface import Interface_Static
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool, XCAFDoc_Material, XCAFDoc_ShapeTool
from PIL import Image
from steputils import p21

import couplingcad as cc
from couplingcad.exports._api import export_all
from couplingcad.exports._options import Options

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
CARDANIC = "GESM 24/28 F20 + AES 24/28 R + GESS 24 + AES 24/28 R + GESM 24/28 F20"


def export_step(tmp_path, code, **options):
    return cc.export(code, tmp_path, ["step"], **options)[0]


def list_entities(step, name):
    return [item.entity.params for item in step if hasattr(item, "entity") and item.entity.name == name]


def read_attributes(path):
    """Each product's properties, as steputils finds them."""
    step, actual = p21.readfile(str(path)), {}
    for definition, representation in list_entities(step, "PROPERTY_DEFINITION_REPRESENTATION"):
        name, description, owner = step[definition].entity.params
        while step[owner].entity.name != "PRODUCT":
            owner = step[owner].entity.params[2]
        item = step[step[representation].entity.params[1][0]].entity.params
        value = item[0] if description == "material name" else item[1]
        key = name if description == "user defined attribute" else description
        actual.setdefault(step[owner].entity.params[0], {})[key] = getattr(value, "param", value)
    return actual


@pytest.mark.parametrize(("schema", "header"), [("ap242", "AP242_"), ("ap214", "AUTOMOTIVE_DESIGN")])
def test_steputils_reads_the_attributes(tmp_path, schema, header):
    path = export_step(tmp_path, CLAMP, schema=schema)
    actual, text = read_attributes(path), path.read_text("ascii")
    assert list(actual) == [CLAMP, "GESM 24/28 F24", "AES 24/28 R", "GESM 24/28 F20"]
    assembly, hub = actual[CLAMP], actual["GESM 24/28 F24"]
    assert (
        assembly["OrderCode"],
        assembly["NominalTorque_Nm"],
        assembly["MaxTorque_Nm"],
        assembly["TransmissibleTorque_Nm"],
    ) == (
        CLAMP,
        60,
        120,
        49,
    )
    assert (hub["Bore_mm"], hub["ScrewTorque_Nm"], hub["Mass_kg"], hub["Inertia_kgm2"]) == (24, 11, 0.156, 74.9e-6)
    assert hub["ModelMass_kg"] > 0.156  # its bore is smaller than the printed one's
    assert f"FILE_SCHEMA(('{header}" in text and "couplingcad" in text[:500] and CLAMP in text[:200]
    assert ("REAL_REPRESENTATION_ITEM" in text) == (schema == "ap242")


def test_unknown_hub_torque_sets_the_status_attribute(tmp_path):
    code = "GESA 14 F8 + AES 14 R + GESA 14 F10"
    assembly = read_attributes(export_step(tmp_path, code))[code]
    assert "TransmissibleTorque_Nm" not in assembly and assembly["TransmissibleTorqueStatus"] == "unverified"


def test_validation_properties_equal_the_solids(tmp_path):
    path = export_step(tmp_path, CLAMP)
    assembly, solids = read_attributes(path)[CLAMP], cq.importers.importStep(str(path)).val()
    assert assembly["volume"] == pytest.approx(solids.Volume(), rel=1e-4)
    assert assembly["surface area"] == pytest.approx(solids.Area(), rel=1e-3) and assembly["number of children"] == 3
    assert assembly["centroid"] == pytest.approx(solids.Center().toTuple(), abs=0.01)


def read_by_occt(path):
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), STEPCAFControl_Reader()
    reader.SetMetaMode(True)
    reader.ReadFile(str(path))
    assert reader.Transfer(document)
    return document


def read_materials(document):
    labels, actual = TDF_LabelSequence(), []
    XCAFDoc_DocumentTool.MaterialTool_s(document.Main()).GetMaterialLabels(labels)
    for label in labels:
        material = XCAFDoc_Material()
        label.FindAttribute(XCAFDoc_Material.GetID_s(), material)
        actual.append((material.GetName().ToCString(), material.GetDensity()))
    return actual


def test_occt_reads_names_attributes_and_colours(tmp_path):
    document = read_by_occt(export_step(tmp_path, CLAMP))
    shapes, labels, parts = XCAFDoc_DocumentTool.ShapeTool_s(document.Main()), TDF_LabelSequence(), {}
    shapes.GetShapes(labels)
    for label in labels:
        name = TDataStd_Name()
        label.FindAttribute(TDataStd_Name.GetID_s(), name)
        parts[name.Get().ToExtString()] = label
    data = shapes.GetNamedProperties(parts[CLAMP])
    assert data.GetReal(TCollection_ExtendedString("NominalTorque_Nm")) == 60
    assert data.GetString(TCollection_ExtendedString("OrderCode")).ToExtString() == CLAMP
    assert data.GetString(TCollection_ExtendedString("Material")).ToExtString() == "Aluminium; Polyurethane"
    colour, spider = Quantity_Color(), XCAFDoc_ShapeTool.GetShape_s(parts["AES 24/28 R"])
    assert XCAFDoc_DocumentTool.ColorTool_s(document.Main()).GetColor(spider, XCAFDoc_ColorSurf, colour)
    assert colour.Values(Quantity_TOC_sRGB) == pytest.approx((0xCF / 255, 0x2A / 255, 0x27 / 255), abs=1e-3)


@pytest.mark.parametrize("schema", ["ap242", "ap214"])
def test_occt_reads_each_parts_density_and_none_for_the_assembly(tmp_path, schema):
    actual = read_materials(read_by_occt(export_step(tmp_path, CLAMP, schema=schema)))
    assert [name for name, _ in actual] == ["Aluminium", "Polyurethane", "Aluminium"]
    assert [density for _, density in actual] == pytest.approx([2.7, 1.2, 2.7])


@pytest.mark.parametrize("options", [{"detail": "envelope"}, {"detail": "envelope", "shafts": True}])
def test_envelope_has_no_material_and_no_mass_unit(tmp_path, options):
    path = export_step(tmp_path, CLAMP, schema="ap214", **options)
    assert read_materials(read_by_occt(path)) == [] and "MASS_UNIT" not in path.read_text("ascii")


def test_a_material_name_means_one_density(tmp_path):
    codes = CLAMP, "GESP 24/28", "GESA 24/28 F20", "GESA 14 F8", "GESP 42"
    products = [
        product
        for code in codes
        for detail in ("full", "simple")
        for product in read_attributes(export_step(tmp_path, code, detail=detail)).values()
    ]
    pairs = {(product["material name"], product["density"]) for product in products if "density" in product}
    assert len(pairs) == len(dict(pairs)) and {("Aluminium", 2.7), ("Steel", 7.85)} < pairs
    mixed = [density for name, density in pairs if name.endswith(f"({density:.2f} g/cm3)")]
    assert len(mixed) > 1 and all(2.7 < density < 7.85 for density in mixed)


@pytest.mark.parametrize(("schema", "dimensions"), [("ap242", "#"), ("ap214", "*")])
def test_the_gram_of_the_density_is_a_thousandth_of_the_si_kilogram(tmp_path, schema, dimensions):
    text = export_step(tmp_path, "GESP 24/28", schema=schema).read_text("ascii")
    assert re.findall(r"SI_UNIT\(([^,]*),\.GRAM\.\)", text) == [".KILO."] and "MASS_MEASURE(0.001)" in text
    assert re.search(r"CONVERSION_BASED_UNIT\('GRAM',#\d+\)MASS_UNIT\(\)NAMED_UNIT\((.)", text)[1] == dimensions


def test_every_attribute_and_material_property_has_its_general_property(tmp_path):
    step = p21.readfile(str(export_step(tmp_path, CLAMP)))
    associations = [
        (step[general].entity.params[1], *step[definition].entity.params[:2])
        for _, _, general, definition in list_entities(step, "GENERAL_PROPERTY_ASSOCIATION")
    ]
    properties = [params for params in list_entities(step, "PROPERTY_DEFINITION") if "validation" not in params[0]]
    assert len(associations) == len(properties) and all(
        general == definition for general, definition, _ in associations
    )
    assert [title for name, _, title in associations if name == "material property"] == ["material name", "density"] * 3


def test_solids_have_names_and_the_header_names_its_practices(tmp_path):
    step = p21.readfile(str(export_step(tmp_path, "GESM 24/28 F24")))
    assert [params[0] for params in list_entities(step, "MANIFOLD_SOLID_BREP")] == [
        "GESM 24/28 F24",
        "GESM 24/28 F24 screw 1",
    ]
    practices = [line.split("---")[1] for line in step.header["FILE_DESCRIPTION"].params[0] if "CAx-IF" in line]
    assert practices == ["Geometric and Assembly Validation Properties", "User Defined Attributes"]


def test_the_fits_of_bore_and_shaft_are_among_the_attributes(tmp_path):
    code = "GESM 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
    actual = read_attributes(export_step(tmp_path, code))
    fits = {name: value for name, value in actual[code].items() if name.endswith("Fit")}
    assert fits == {"DriverBoreFit": "F7", "DriverShaftFit": "k6", "DrivenShaftFit": "k6"}  # GESA's is not printed
    assert (actual["GESM 24/28 F24"]["BoreFit"], actual["GESM 24/28 F24"]["ShaftFit"]) == ("F7", "k6")
    assert not [name for name in actual["AES 24/28 R"] if name.endswith("Fit")]


def test_the_structure_equals_the_bom_with_a_repeated_part_written_once(tmp_path):
    path, bom = cc.export(CARDANIC, tmp_path, ["step", "bom"])
    step = p21.readfile(str(path))
    used = [params[1] for params in list_entities(step, "NEXT_ASSEMBLY_USAGE_OCCURRENCE")]
    listed = {row["Child"]: int(row["Quantity"]) for row in csv.DictReader(bom.read_text("utf-8").splitlines())}
    assert {name: used.count(name) for name in used} == listed == {"GESM 24/28 F20": 2, "AES 24/28 R": 2, "GESS 24": 1}
    assert (
        len(list_entities(step, "PRODUCT")) == len(list_entities(step, "MANIFOLD_SOLID_BREP")) == 4
    )  # the screw is in its hub
    assert len(cq.importers.importStep(str(path)).val().Solids()) == 7


def test_single_part_has_one_product_named_by_its_detail_level(tmp_path):
    for detail, name in (
        ("full", "GESA 24/28 F24"),
        ("simple", "GESA 24/28 F24 (simple)"),
        ("envelope", "GESA 24/28 F24 (envelope)"),
    ):
        step = p21.readfile(str(export_step(tmp_path, "GESA 24/28 F24", detail=detail)))
        assert [params[:2] for params in list_entities(step, "PRODUCT")] == [(name, name)]
        assert not list_entities(step, "NEXT_ASSEMBLY_USAGE_OCCURRENCE")
    assert len(list(tmp_path.iterdir())) == 3


def test_a_users_text_is_escaped_to_ascii(tmp_path):
    text = "O'Brien \\ Müller #1=X; 株式会社"
    (path,) = export_all([cc.parse("AES 14 R")], tmp_path, ["step"], Options(item_numbers={"AES 14 R": text}))
    assert r"'O''Brien \\ M\X2\00FC\X0\ller #1=X; \X2\682A5F0F4F1A793E\X0\'" in path.read_text("ascii")
    assert read_attributes(path)["AES 14 R"]["ItemNumber"].endswith("Müller #1=X; 株式会社")


def test_export_is_isolated_from_the_host_step_settings(tmp_path, monkeypatch, capfd):
    expected = export_step(tmp_path, "AES 9 R").read_bytes()
    monkeypatch.setenv("COUPLINGCAD_CACHE_DIR", str(tmp_path / "empty"))
    cq.Workplane().box(1, 1, 1).val().exportStep(str(tmp_path / "host.step"), outputUnit="INCH")
    capfd.readouterr()
    try:
        assert export_step(tmp_path, "AES 9 R").read_bytes() == expected
        assert Interface_Static.CVal_s("write.step.unit") == "INCH"
    finally:
        Interface_Static.SetCVal_s("write.step.unit", "MM")
    assert capfd.readouterr().out == ""


def test_the_largest_jaw_coupling_stays_under_a_megabyte(tmp_path):
    assert (
        export_step(tmp_path, "GESA 38/45 F45 + AES 38/45 R + GESS 38 + AES 38/45 V + GESA 38/45 F20").stat().st_size
        < 1e6
    )


def test_every_format_has_the_same_bytes_from_another_process_and_an_empty_cache(tmp_path, python, example):
    formats = "step,dxf,dxf-bare,pdf,svg,json,bom,brep,stl,glb,png"
    cc.export(CLAMP, tmp_path / "history", formats)
    paths = cc.quote(cc.load_duty(example), tmp_path / "here", formats).paths
    arguments = "-m", "couplingcad", "quote", example, "--format", formats, "-o", tmp_path / "there"
    assert python(*arguments, COUPLINGCAD_CACHE_DIR=tmp_path / "empty", PYTHONHASHSEED=7).returncode == 0
    assert [path.name for path in paths if path.read_bytes() != (tmp_path / "there" / path.name).read_bytes()] == []


def test_brep_stl_glb_and_png_show_the_same_coupling(tmp_path):
    brep, stl, glb, png = cc.export(CLAMP, tmp_path, "brep,stl,glb,png")
    solids = cq.Shape.importBrep(str(brep))
    assert solids.isValid() and len(solids.Solids()) == 5
    facets = np.frombuffer(stl.read_bytes()[84:], [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])[
        "corners"
    ]
    assert np.linalg.det(facets.astype(float)).sum() / 6 == pytest.approx(solids.Volume(), rel=0.01)
    magic, _, size, length = struct.unpack_from("<4sIII", data := glb.read_bytes())
    scene = json.loads(data[20 : 20 + length])
    assert (magic, size) == (b"glTF", len(data)) and scene["nodes"][-1]["name"] == CLAMP
    assert max(accessor["max"][2] for accessor in scene["accessors"] if "max" in accessor) == pytest.approx(0.078)
    red, green, _ = np.asarray(Image.open(png), int).transpose(2, 0, 1)
    assert 0.01 < (red > green + 60).mean() < 0.1  # the spider shows


def test_each_products_description_gives_its_ratings_and_the_attribute_does_not(tmp_path):
    path = export_step(tmp_path, CLAMP)
    assembly, hub, spider, _ = (params[2] for params in list_entities(p21.readfile(str(path)), "PRODUCT"))
    assert assembly == "TRASCO ES 24/28 jaw coupling; nominal 60 Nm; max 120 Nm; transmissible 49 Nm; max 10600 rpm"
    assert "; transmissible 59 Nm" in hub and "; nominal 60 Nm; max 120 Nm" in spider
    assert read_attributes(path)[CLAMP]["Description"] == "TRASCO ES 24/28 jaw coupling"


def test_description_marks_an_unrated_hub_as_unverified(tmp_path):
    path = export_step(tmp_path, "GESA 14 F8 + AES 14 R + GESA 14 F10")
    assert "; transmissible torque unverified" in list_entities(p21.readfile(str(path)), "PRODUCT")[0][2]


def test_description_preserves_non_ascii_characters(root, tmp_path):
    definition = (root / "examples/own-catalog.yaml").read_text("utf-8").replace("name: EJ", "name: Größe 1½")
    (tmp_path / "own.yaml").write_text(definition, "utf-8")
    catalog = cc.load_catalog(tmp_path / "own.yaml")
    (path,) = cc.export("EJC 25 F20 + EJS 25 R + EJC 25 F20", tmp_path, "step", detail="envelope", catalog=catalog)
    assert r"'Gr\X2\00F600DF\X0\e 1\X2\00BD\X0\ 25 jaw coupling; nominal 55 Nm; max 110 Nm;" in path.read_text("ascii")


def test_instance_ids_are_unique_and_contain_the_part_name(tmp_path):
    step = p21.readfile(str(export_step(tmp_path, CARDANIC)))
    ids = [params[0] for params in list_entities(step, "NEXT_ASSEMBLY_USAGE_OCCURRENCE")]
    assert ids == ["GESM 24/28 F20:1", "AES 24/28 R:1", "GESS 24:1", "AES 24/28 R:2", "GESM 24/28 F20:2"]
