"""The part of `odoo_check.py` that runs inside Odoo's shell. It makes the calls that Odoo's import screen makes."""

import json
import sys
from pathlib import Path
from typing import Any

# Each file, in the order of import, with the model behind its menu: Products, and Bills of Materials.
FILES = {"odoo-products.csv": "product.template", "odoo-weights.csv": "product.template", "odoo-boms.csv": "mrp.bom"}
RELEASED_FILES = {"odoo-products.csv": "product.product", "odoo-boms.csv": "mrp.bom"}
COUNTED = ("product.template", "product.product", "mrp.bom", "mrp.bom.line")
WEIGHT_DIGITS = 4
ENTERED_WEIGHT = 0.042


def assert_fact(condition: object, fact: str) -> None:
    print("ok    " if condition else "FAILED", fact, flush=True)
    if not condition:
        sys.exit(1)


def import_file(env: Any, path: Path, model: str) -> None:
    upload = {"res_model": model, "file": path.read_bytes(), "file_name": path.name, "file_type": "text/csv"}
    importer = env["base_import.import"].create(upload)
    preview = importer.parse_preview({"has_headers": True, "quoting": '"', "separator": "", "encoding": ""})
    if preview.get("error"):
        sys.exit(f"{path.name} has no preview: {preview['error']}")
    headings = preview["headers"]
    fields = ["/".join(preview["matches"].get(column, ())) for column in range(len(headings))]
    if fields != headings:
        sys.exit(f"Odoo takes the headings {headings} for {fields}.")
    result = importer.execute_import(fields, headings, preview["options"])
    if result["messages"] or not result["ids"]:
        sys.exit(f"{path.name} was not imported cleanly: {result['messages'][:3]}")


def import_all(env: Any, directory: Path, files: dict[str, str]) -> None:
    for name, model in files.items():
        import_file(env, directory / name, model)
    env.invalidate_all()


def count_records(env: Any) -> list[int]:
    return [env[model].search_count([]) for model in COUNTED]


def index_products(env: Any) -> dict[str, Any]:
    return {product.name: product for product in env["product.template"].search([])}


def read_items(directory: Path) -> list[dict[str, Any]]:
    return json.loads((directory / "manifest.json").read_text())["items"]


def has_mismatch(product: Any, item: dict[str, Any]) -> bool:
    attributes = item["attributes"]
    lines = [(line.product_id.name, line.product_qty) for line in product.bom_ids.bom_line_ids]
    return (
        product.default_code != attributes["ItemNumber"]
        or product.uom_id != product.env.ref("uom.product_uom_unit")
        or abs(product.weight - attributes.get("Mass_kg", product.weight)) > 10**-WEIGHT_DIGITS
        or lines != [(line["order_code"], line["quantity"]) for line in item["bom"]]
    )


def assert_matches_manifest(env: Any, directory: Path) -> None:
    products = index_products(env)
    items = read_items(directory)
    mismatched = [item["order_code"] for item in items if has_mismatch(products[item["order_code"]], item)]
    assert_fact(
        not mismatched, f"{len(items)} products have the manifest's number, weight and BOM. {' '.join(mismatched[:3])}"
    )


def main(root: Any, batches: str) -> None:
    directory = Path(batches)
    administrator = root.ref("base.user_admin")
    root.ref("product.decimal_stock_weight").digits = WEIGHT_DIGITS
    english = root(user=administrator, context={"lang": "en_US"})
    initial_counts = count_records(english)
    import_all(english, directory / "released", RELEASED_FILES)
    released = {
        name: (product.id, product.bom_ids.bom_line_ids.ids) for name, product in index_products(english).items()
    }
    index_products(english)["GSP 30 S"].weight = ENTERED_WEIGHT

    administrator.lang = "de_DE"
    env = root(user=administrator, context={"lang": "de_DE"})
    assert_fact(not env.su and env.ref("uom.product_uom_unit").name != "Units", "The administrator works in German.")
    assert_fact(not env.user.has_group("product.group_product_variant"), "The menu Product Variants is hidden.")
    items = read_items(directory / "today")
    boms = [item["bom"] for item in items if item["bom"]]
    expected_counts = [len(items), len(items), len(boms), sum(map(len, boms))]
    for attempt in ("first", "second"):
        import_all(env, directory / "today", FILES)
        added = [now - before for now, before in zip(count_records(env), initial_counts, strict=True)]
        assert_fact(
            added == expected_counts,
            f"After the {attempt} import there are {added} products, variants, BOMs and BOM lines.",
        )
        assert_matches_manifest(env, directory / "today")
    products = index_products(env)
    now = {name: (products[name].id, products[name].bom_ids.bom_line_ids.ids) for name in released}
    assert_fact(
        now == released, f"The {len(released)} products from release 0.1 and their BOM lines are the same records."
    )
    assert_fact(abs(products["GSP 30 S"].weight - ENTERED_WEIGHT) < 1e-9, "A weight that someone entered is kept.")

    import_all(env, directory / "changes", FILES)
    assert_fact(len(index_products(env)) == len(products) + 1, "The files of --since add the one new coupling.")
    assert_matches_manifest(env, directory / "changes")
