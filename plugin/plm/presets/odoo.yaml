# Odoo's import, tried in Odoo 19 by scripts/odoo_check.py. Import the products and their weights from the Products menu,
# and then the BOMs. Each record and each BOM line has an external id, so that a second import updates it.
# A product's id is the one that Odoo itself gave it where release 0.1's file was imported as product variants.
# Odoo finds a unit by its translated name. Without `Unit` it gives a new product its own Units, in every language.
values: {Unit: "", BomType: normal}

outputs:
  products:
    file: odoo-products.csv
    table: items
    only_changes: true
    skip_empty: true
    csv: {}
    columns:
      id: "couplingcad_{Key}_product_template"
      name: "{OrderCode}"
      default_code: "{Number}"
      uom_id: "{Unit}"
    optional: [uom_id]

  # A file of its own, since an empty cell would set a weight that someone has entered to 0.
  weights:
    file: odoo-weights.csv
    table: items
    only_changes: true
    skip_empty: true
    csv: {}
    columns:
      id: "couplingcad_{Key}_product_template"
      weight: "{Mass_kg}"
    needs: [weight]

  boms:
    file: odoo-boms.csv
    table: bom
    only_changes: true
    skip_empty: true
    csv: {}
    columns:
      id: "couplingcad_bom_{ParentKey}"
      product_tmpl_id/id: "couplingcad_{ParentKey}_product_template"
      type: "{BomType}"
      product_qty: "1"
      bom_line_ids/product_id: "{ChildNumber}"
      bom_line_ids/product_qty: "{Quantity}"
      bom_line_ids/id: "couplingcad_bom_{ParentKey}_{Position}"
    once: [id, product_tmpl_id/id, type, product_qty]
