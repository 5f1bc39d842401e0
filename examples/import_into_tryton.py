"""Load a batch into Tryton: items with typed attributes, BOMs and attachments.

    TRYTON_PASSWORD=... python import_into_tryton.py out/manifest.json https://erp.example.com/DATABASE USER

Tryton needs its modules `production` and `product_attribute`. This script needs only Python.

Each step looks at what Tryton has, and writes the difference in one transaction. So a second run changes nothing, and
a run that was cut off can be repeated. Run one import at a time.
"""

import argparse
import base64
import hashlib
import json
import os
import sys
from collections import Counter
from http.client import HTTPException
from pathlib import Path
from typing import Any
from urllib.request import Request, urlopen

ATTRIBUTE_SET = "Couplings"
Record = dict[str, Any]


class Tryton:
    def __init__(self, url: str, user: str, password: str) -> None:
        self.url, self.session, self.writes = f"{url.rstrip('/')}/rpc/", "", Counter[str]()
        user_id, key = self.call("common.db.login", user, {"password": password})[:2]
        self.session = base64.b64encode(f"{user}:{user_id}:{key}".encode()).decode()

    def call(self, method: str, *params: Any) -> Any:
        body = json.dumps({"id": 1, "method": method, "params": params}).encode()
        request = Request(self.url, body, {"Content-Type": "application/json"})
        if self.session:
            request.add_unredirected_header("Authorization", f"Session {self.session}")
        with urlopen(request, timeout=120) as response:
            payload = json.load(response)
        if "error" in payload:
            raise RuntimeError(f"{method}: {payload['error']}")
        return payload["result"]

    def find(self, model: str, domain: list, *fields: str) -> list[Record]:
        """Archived records too, or they would be made a second time."""
        return self.call(f"model.{model}.search_read", domain, 0, None, None, fields or ["id"], {"active_test": False})

    def create(self, model: str, values: Record) -> int:
        self.writes[f"{model} created"] += 1
        return self.call(f"model.{model}.create", [values], {})[0]

    def write(self, model: str, record: int, values: Record) -> None:
        self.writes[f"{model} updated"] += 1
        self.call(f"model.{model}.write", [record], values, {})

    def update(self, model: str, record: int, values: Record) -> None:
        (stored,) = self.find(model, [["id", "=", record]], *values)
        if changes := {name: value for name, value in values.items() if stored[name] != value}:
            self.write(model, record, changes)

    def ensure(self, model: str, key: Record, **first_values: Any) -> int:
        """The record with this key, made if there is none."""
        matches = self.find(model, [[name, "=", value] for name, value in key.items()])
        return matches[0]["id"] if matches else self.create(model, key | first_values)


def get_attributes(item: Record) -> Record:
    """The item number is the product's code."""
    return {name: value for name, value in item["attributes"].items() if name != "ItemNumber"}


def load_attribute_set(tryton: Tryton, items: list[Record]) -> int:
    attribute_set = tryton.ensure("product.attribute.set", {"name": ATTRIBUTE_SET})
    for name, value in {name: value for item in items for name, value in get_attributes(item).items()}.items():
        kind = {"type_": "char"} if isinstance(value, str) else {"type_": "float", "digits": 12}
        attribute = tryton.ensure("product.attribute", {"name": name}, string=name, **kind)
        if not tryton.find("product.attribute", [["id", "=", attribute], ["sets", "=", attribute_set]]):
            tryton.write("product.attribute", attribute, {"sets": [["add", [attribute_set]]]})
    return attribute_set


def load_item(tryton: Tryton, item: Record, attribute_set: int, unit: int) -> int:
    """A product is found by its order code, which Tryton keeps as the manufacturer's part number."""
    code, number = item["order_code"], item["attributes"].get("ItemNumber")
    template = {"attribute_set": attribute_set} | ({"code": number} if number else {})
    template |= {"producible": True} if item["bom"] else {}
    product = {"description": item["attributes"]["Description"], "attributes": get_attributes(item)}
    domain = [["identifiers", "where", [["type", "=", "mpn"], ["code", "=", code]]]]
    if matches := tryton.find("product.product", domain, "template"):
        tryton.update("product.template", matches[0]["template"], template)
        tryton.update("product.product", matches[0]["id"], product)
        return matches[0]["id"]
    product["identifiers"] = [["create", [{"type": "mpn", "code": code}]]]
    template |= {"name": code, "type": "goods", "default_uom": unit, "products": [["create", [product]]]}
    return tryton.find("product.product", [["template", "=", tryton.create("product.template", template)]])[0]["id"]


def load_bom(tryton: Tryton, item: Record, products: dict[str, int], unit: int) -> None:
    parent = products[item["order_code"]]
    output = {"product": parent, "quantity": 1, "unit": unit}
    bom = tryton.ensure("production.bom", {"name": item["order_code"]}, outputs=[["create", [output]]])
    expected = [(products[line["order_code"]], line["quantity"]) for line in item["bom"]]
    stored = tryton.find("production.bom.input", [["bom", "=", bom]], "product", "quantity")
    if Counter((line["product"], line["quantity"]) for line in stored) != Counter(expected):
        lines = [{"product": product, "quantity": quantity, "unit": unit} for product, quantity in expected]
        tryton.write(
            "production.bom", bom, {"inputs": [["delete", [line["id"] for line in stored]], ["create", lines]]}
        )
    tryton.ensure("product.product-production.bom", {"product": parent, "bom": bom})


def load_file(tryton: Tryton, file: Record, batch_directory: Path, product: int) -> None:
    """The description keeps the checksum that leaves out the date, so that a file made again is not sent again."""
    key = {"resource": f"product.product,{product}", "name": Path(file["path"]).name}
    checksum = file.get("undated_sha256", file["sha256"])
    matches = tryton.find("ir.attachment", [[name, "=", value] for name, value in key.items()], "description")
    if matches and matches[0]["description"] == checksum:
        return
    data = (batch_directory / file["path"]).read_bytes()
    if hashlib.sha256(data).hexdigest() != file["sha256"]:
        raise RuntimeError(f"{file['path']} is not the file that the manifest lists. Run the batch again.")
    values = {"description": checksum, "data": {"__class__": "bytes", "base64": base64.b64encode(data).decode()}}
    if matches:
        tryton.write("ir.attachment", matches[0]["id"], values)
    else:
        tryton.create("ir.attachment", key | values)


def load(tryton: Tryton, manifest: Record, batch_directory: Path) -> None:
    items = manifest["items"]
    unit = tryton.find("product.uom", [["symbol", "=", "u"]])[0]["id"]
    attribute_set = load_attribute_set(tryton, items)
    products = {item["order_code"]: load_item(tryton, item, attribute_set, unit) for item in items}
    for item in items:
        if item["bom"]:
            load_bom(tryton, item, products, unit)
        for file in item["files"]:
            load_file(tryton, file, batch_directory, products[item["order_code"]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("url", help="the server and its database")
    parser.add_argument("user")
    arguments = parser.parse_args()
    if not (password := os.environ.get("TRYTON_PASSWORD")):
        parser.error("set TRYTON_PASSWORD to the user's password")
    try:
        manifest = json.loads(arguments.manifest.read_bytes())
        if "items" not in manifest:
            raise ValueError(f"{arguments.manifest} lists no items. Run the batch again.")
        tryton = Tryton(arguments.url, arguments.user, password)
        load(tryton, manifest, arguments.manifest.parent)
    except (OSError, HTTPException, RuntimeError, ValueError) as error:
        sys.exit(f"The import stopped, and can be repeated: {error}")
    print("\n".join(f"{action}: {count}" for action, count in tryton.writes.items()) or "Nothing changed.")
    if skipped_rows := [str(row["row"]) for row in manifest["rows"] if row["status"] != "ok"]:
        sys.exit(f"Not loaded, since the batch did not find them ok: rows {', '.join(skipped_rows)}.")


if __name__ == "__main__":
    main()
