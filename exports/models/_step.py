"""STEP files. The kernel gives each solid's boundary; products, attributes, colours and materials are written here.

That keeps the bytes the same from run to run, and lets a cached model be written without the kernel.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import msgspec

from ..._version import VERSION
from ...catalogs._coupling import Coupling
from ...catalogs._standards import get_material
from ...geometry import _cached_shapes
from ...geometry._layout import PlacedProduct, Product, make_layout, make_model_name
from ...geometry._results import Measure
from ...text._clock import get_current_time
from ...text._messages import format_number, make_message
from .._attributes import Attributes, build_attributes, compute_model_attributes, get_report_attributes
from .._options import Options
from .._short_names import append_suffix, make_export_name
from ._part21 import Entities, encode_real, encode_string, encode_triple

# Schema identifier, application context, protocol and its year.
_SCHEMAS = {
    "ap242": (
        "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
        "managed model based 3d engineering",
        "ap242_managed_model_based_3d_engineering",
        2014,
    ),
    "ap214": (
        "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }",
        "core data for automotive mechanical design processes",
        "automotive_design",
        2000,
    ),
}
# The recommended practices that the file follows, as a reader looks for them in its header.
_PRACTICES = (
    "CAx-IF Rec.Pracs.---Geometric and Assembly Validation Properties---4.5---2019-08-22",
    "CAx-IF Rec.Pracs.---User Defined Attributes---1.5---2016-08-15",
)
_SCREW_MATERIAL = "screw_steel"
# The attributes that a product's description repeats, each with its message key.
_RATING_MESSAGE_KEYS = {
    "NominalTorque_Nm": "model.nominal_torque",
    "MaxTorque_Nm": "model.max_torque",
    "TransmissibleTorque_Nm": "model.transmissible_torque",
    "TransmissibleTorqueStatus": "model.transmissible_unverified",
    "InstalledTorque_Nm": "model.installed_torque",
    "InstalledTorqueStatus": "model.installed_unverified",
    "MaxSpeed_rpm": "model.max_speed",
}


class _Material(NamedTuple):
    name: str
    density: float  # g/cm³


class _Owner(NamedTuple):
    """What a product's properties refer to."""

    definition: str
    shape: str
    context: str


class _Writer(Entities):
    def __init__(self, options: Options) -> None:
        super().__init__()
        self.options = options
        self.schema = options.schema
        _, application, protocol, year = _SCHEMAS[self.schema]
        context = self.add(f"APPLICATION_CONTEXT('{application}')")
        self.add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','{protocol}',{year},{context})")
        self.product_context = self.add(f"PRODUCT_CONTEXT('',{context},'mechanical')")
        self.definition_context = self.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{context},'design')")
        millimetre = self.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
        radian = self.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
        steradian = self.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")
        self.units = f"{millimetre},{radian},{steradian}"
        self.accuracy = self.add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-05),{millimetre},'distance_accuracy_value','')"
        )
        self.volume_unit = self.add_derived_unit((millimetre, 3))
        self.area_unit = self.add_derived_unit((millimetre, 2))
        self.general_properties: dict[tuple[str, str], str] = {}

    @cached_property
    def density_unit(self) -> str:
        """g/cm³, added when first needed, since AP214 forbids a unit that nothing uses.

        An SI mass unit in a derived unit must be the kilogram, from which OCCT reads a thousandth of the density.
        So the gram is a converted unit.
        """
        kilogram = self.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))")
        factor = self.add(f"MASS_MEASURE_WITH_UNIT(MASS_MEASURE(0.001),{kilogram})")
        # AP214 derives a converted unit's dimensions, and AP242 states them.
        dimensions = "*" if self.schema == "ap214" else self.add("DIMENSIONAL_EXPONENTS(0.,1.,0.,0.,0.,0.,0.)")
        gram = self.add(f"(CONVERSION_BASED_UNIT('GRAM',{factor})MASS_UNIT()NAMED_UNIT({dimensions}))")
        centimetre = self.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))")
        return self.add_derived_unit((gram, 1), (centimetre, -3))

    def add_derived_unit(self, *factors: tuple[str, int]) -> str:
        elements = [self.add(f"DERIVED_UNIT_ELEMENT({unit},{power}.)") for unit, power in factors]
        return self.add(f"DERIVED_UNIT(({','.join(elements)}))")

    def add_context(self) -> str:
        """Each product has its own representation context."""
        return self.add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({self.accuracy}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({self.units}))REPRESENTATION_CONTEXT('','3D'))"
        )

    def add_placement(self, origin: float = 0, flipped: bool = False) -> str:
        sign = -1 if flipped else 1
        point = self.add(f"CARTESIAN_POINT('',{encode_triple((0, 0, origin))})")
        z, x = (self.add(f"DIRECTION('',{encode_triple(axis)})") for axis in ((0, 0, sign), (sign, 0, 0)))
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{z},{x})")

    def add_colour(self, solid: str, rgb: tuple[float, float, float]) -> str:
        style = self.add(f"COLOUR_RGB('',{encode_triple(rgb)[1:-1]})")
        for wrapper in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        ):
            style = self.add(wrapper.format(style))
        return self.add(f"STYLED_ITEM('color',({style}),{solid})")

    def add_property(self, name: str, description: str, owner: str, title: str, item: str, context: str) -> str:
        definition = self.add(f"PROPERTY_DEFINITION({encode_string(name)},{encode_string(description)},{owner})")
        representation = self.add(f"REPRESENTATION({encode_string(title)},({self.add(item)}),{context})")
        self.add(f"PROPERTY_DEFINITION_REPRESENTATION({definition},{representation})")
        return definition

    def associate_property(self, definition: str, name: str, description: str = "") -> None:
        """Associate a property with the one general property of its kind."""
        if (kind := (name, description)) not in self.general_properties:
            text = encode_string(description) if description else "$"
            self.general_properties[kind] = self.add(f"GENERAL_PROPERTY('','{name}',{text})")
        self.add(f"GENERAL_PROPERTY_ASSOCIATION('',$,{self.general_properties[kind]},{definition})")

    def add_attribute(self, owner: _Owner, name: str, value: str | float, item_name: str) -> None:
        if isinstance(value, str):
            item = f"DESCRIPTIVE_REPRESENTATION_ITEM('{item_name}',{encode_string(value)})"
        elif self.schema == "ap242":
            item = f"REAL_REPRESENTATION_ITEM('{item_name}',{encode_real(value)})"
        else:
            item = f"VALUE_REPRESENTATION_ITEM('{item_name}',NUMERIC_MEASURE({encode_real(value)}))"
        self.associate_property(
            self.add_property(name, "user defined attribute", owner.definition, "", item, owner.context), name
        )

    def add_attributes(self, owner: _Owner, values: Attributes, part_material: _Material | None) -> None:
        """Attributes, then the material.

        OCCT takes the name of a product's last text for its material. So where there is none, that text has no name.
        """
        for name, value in values.items():
            if name != "Material":
                self.add_attribute(owner, name, value, name)
        if "Material" in values:
            self.add_attribute(owner, "Material", values["Material"], "Material" if part_material else "")
        if part_material:
            density = f"POSITIVE_RATIO_MEASURE({encode_real(part_material.density)}),{self.density_unit}"
            for title, item in (
                ("material name", f"DESCRIPTIVE_REPRESENTATION_ITEM({encode_string(part_material.name)},'')"),
                ("density", f"MEASURE_REPRESENTATION_ITEM('density measure',{density})"),
            ):
                definition = self.add_property("material property", title, owner.definition, title, item, owner.context)
                self.associate_property(definition, "material property", title)

    def add_validation_properties(self, owner: _Owner, measures: list[Measure]) -> None:
        """Volume, area and centroid, against which a reader validates the imported solids."""
        volume = sum(measure.volume for measure in measures)
        area = sum(measure.area for measure in measures)
        centroid = tuple(sum(m.volume * m.centroid[axis] for m in measures) / volume for axis in range(3))
        volume_measure = f"VOLUME_MEASURE({encode_real(round(volume, 4))}),{self.volume_unit}"
        area_measure = f"AREA_MEASURE({encode_real(round(area, 4))}),{self.area_unit}"
        for title, item in (
            ("volume", f"MEASURE_REPRESENTATION_ITEM('volume measure',{volume_measure})"),
            ("surface area", f"MEASURE_REPRESENTATION_ITEM('surface area measure',{area_measure})"),
            ("centroid", f"CARTESIAN_POINT('centre point',{encode_triple(centroid)})"),
        ):
            self.add_property("geometric validation property", title, owner.shape, title, item, owner.context)

    def add_product(self, name: str, description: str, representation: str, context: str) -> _Owner:
        product = self.add(
            f"PRODUCT({encode_string(name)},{encode_string(name)},{encode_string(description)},({self.product_context}))"
        )
        self.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = self.add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = self.add(f"PRODUCT_DEFINITION('design','',{formation},{self.definition_context})")
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return _Owner(definition, shape, context)

    def add_part(self, name: str, product: Product, values: Attributes) -> tuple[str, str, str]:
        """Returns its definition, its shape and its axes."""
        context = self.add_context()
        axes = self.add_placement()
        measures = _cached_shapes.get_measures(product)
        named_solids = zip(
            _cached_shapes.get_step_solids(product), _list_solid_names(name, measures, self.options), strict=True
        )
        solids = [self.add_solid(entities, solid_name) for entities, solid_name in named_solids]
        shape = self.add(
            f"ADVANCED_BREP_SHAPE_REPRESENTATION({encode_string(name)},({axes},{','.join(solids)}),{context})"
        )
        styles = [
            self.add_colour(solid, product.get_colour(m.material)) for solid, m in zip(solids, measures, strict=True)
        ]
        self.add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({','.join(styles)}),{context})")
        owner = self.add_product(name, _format_description(values, self.options), shape, context)
        self.add_attributes(owner, values, _get_material(product, measures))
        self.add_validation_properties(owner, measures)
        return owner.definition, shape, axes

    def add_assembly(self, name: str, row: list[PlacedProduct], values: Attributes, code: str) -> None:
        context = self.add_context()
        placements = [self.add_placement(origin, flipped) for _, origin, flipped in row]
        shape = self.add(
            f"SHAPE_REPRESENTATION({encode_string(name)},({self.add_placement()},{','.join(placements)}),{context})"
        )
        owner = self.add_product(name, _format_description(values, self.options), shape, context)
        self.add_attributes(owner, values, None)
        self.add_validation_properties(
            owner,
            [_transform_measure(m, placed) for placed in row for m in _cached_shapes.get_measures(placed.product)],
        )
        parent = owner.definition
        title = "number of children"
        count = f"VALUE_REPRESENTATION_ITEM('{title}',COUNT_MEASURE({encode_real(len(row))}))"
        self.add_property("assembly validation property", title, parent, title, count, context)
        parts = {}
        instances = Counter[str]()
        for placed, child_placement in zip(row, placements, strict=True):
            product = placed.product
            part_name = _make_product_name(product, code, self.options)
            if part_name not in parts:
                part_values = (
                    _collect_attributes(Coupling.from_part(product.part), self.options) if product.part else {}
                )
                parts[part_name] = self.add_part(part_name, product, part_values)
            child, child_shape, child_axes = parts[part_name]
            instances[part_name] += 1
            # Some systems show this id in their tree, and others the name.
            instance = encode_string(append_suffix(part_name, f":{instances[part_name]}", self.options))
            usage = self.add(
                f"NEXT_ASSEMBLY_USAGE_OCCURRENCE({instance},{encode_string(part_name)},'',{parent},{child},$)"
            )
            transformation = self.add(f"ITEM_DEFINED_TRANSFORMATION('','',{child_axes},{child_placement})")
            relation = self.add(
                f"(REPRESENTATION_RELATIONSHIP('','',{child_shape},{shape})"
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({transformation})SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            placement = self.add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{usage})")
            self.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{placement})")


def _transform_measure(measure: Measure, placed: PlacedProduct) -> Measure:
    return msgspec.structs.replace(measure, centroid=placed.transform_point(measure.centroid))


def _make_product_name(product: Product, assembly_code: str, options: Options) -> str:
    if product.part:
        return make_export_name(product.name, product.part.order_code, options)
    if product.detail == "envelope":
        return make_export_name(product.name, assembly_code, options)
    return make_export_name(product.name, product.name, options)  # a shaft stub


def _format_description(values: Attributes, options: Options) -> str:
    """The description repeats the ratings, since some systems drop attributes, and with short names the order code."""
    if not values:
        return ""
    pieces = [str(values["Description"])]
    if options.short_names:
        pieces.insert(0, str(values["OrderCode"]))
    for name, key in _RATING_MESSAGE_KEYS.items():
        # In a quote, the installed torque takes the place of the catalogue's.
        if name in values and not (name.startswith("Transmissible") and "Verdict" in values):
            value = values[name]
            pieces.append(make_message(key, value=value if isinstance(value, str) else format_number(value, digits=6)))
    return "; ".join(pieces)


def _list_solid_names(name: str, measures: list[Measure], options: Options) -> Iterator[str]:
    """The main solid has its product's name. The others add `body 2` or `screw 1` to it."""
    yield name
    counts = Counter(body=1)
    for measure in measures[1:]:
        kind = "screw" if measure.material == _SCREW_MATERIAL else "body"
        counts[kind] += 1
        yield append_suffix(name, f" {kind} {counts[kind]}", options)


def _get_material(product: Product, measures: list[Measure]) -> _Material | None:
    """CAD systems keep materials by name, so one name must mean one density.

    Screws do not count as a second material. A part of two metals has its mean density, which is then in the name.
    An envelope and a shaft stub have no material.
    """
    if product.part is None or product.detail == "envelope":
        return None
    main = measures[0].material
    if {measure.material for measure in measures} <= {main, _SCREW_MATERIAL}:
        return _Material(make_message(f"part.{main}"), get_material(main).density / 1000)
    mean = round(1e6 * sum(m.mass for m in measures) / sum(m.volume for m in measures), 2)
    return _Material(f"{product.part.material_name} ({mean:.2f} g/cm3)", mean)


def _collect_attributes(coupling: Coupling, options: Options) -> Attributes:
    return compute_model_attributes(coupling) | build_attributes(coupling, options.item_numbers)


def render_step(coupling: Coupling, options: Options) -> bytes:
    row = make_layout(coupling, options.detail, options.shafts, options.insertion_depths)
    name = make_export_name(
        make_model_name(coupling, options.detail, options.shafts, options.insertion_depths),
        coupling.order_code,
        options,
    )
    values = get_report_attributes(options.report) | _collect_attributes(coupling, options)
    writer = _Writer(options)
    if len(row) == 1:
        writer.add_part(name, row[0].product, values)
    else:
        writer.add_assembly(name, row, values, coupling.order_code)
    header = _format_header(coupling, name, options)
    data = "".join(writer.chunks)
    return f"ISO-10303-21;\nHEADER;\n{header}ENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n".encode("ascii")


def _format_header(coupling: Coupling, name: str, options: Options) -> str:
    description = ",".join(map(encode_string, (coupling.order_code, coupling.description, *_PRACTICES)))
    author = encode_string(options.profile.author[:250])
    company = encode_string(options.profile.company[:250])
    system = encode_string(f"couplingcad {VERSION}")
    return (
        f"FILE_DESCRIPTION(({description}),'2;1');\n"
        f"FILE_NAME({encode_string(name)},'{get_current_time():%Y-%m-%dT%H:%M:%SZ}',({author}),({company}),{system},{system},'');\n"
        f"FILE_SCHEMA(('{_SCHEMAS[options.schema][0]}'));\n"
    )
