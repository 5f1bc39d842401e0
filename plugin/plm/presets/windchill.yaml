# Windchill, Import from Spreadsheet. It follows PTC's help for 11.2 to 13.1, and was not imported into a Windchill.
# Fixed values are Windchill's internal names. An attribute of your own has its display name under `captions`.
values: {Location: /Default, Revision: A, View: Design}

outputs:
  Parts:
    file: windchill.xlsx
    table: items
    only_changes: true
    skip_empty: file
    above: [ImportSheetType=PART, ~, ~, ~, ~]
    columns:
      Action: Add
      Type: wt.part.WTPart
      Name: "{BriefCode}"
      Number: "{Number}"
      End Item: "false"
      Trace Code: "0"
      Generic Type: standard
      Assembly Mode: "{Kind}"
      Location: "{Location}"
      Revision: "{Revision}"
      Source: buy
      Default Unit: ea
      View: "{View}"
    translate: {Assembly Mode: {assembly: separable, part: component}}
    longest: {Number: 40, Name: 60}

  BOM:
    file: windchill.xlsx
    table: structure
    only_changes: true
    skip_empty: file
    above: [ImportSheetType=BOM, ~, ~, ~, ~]
    columns:
      Action: Add
      Level: "{Level}"
      Number: "{Number}"
      Trace Code: "0"
      Revision: "{Revision}"
      View: "{View}"
      Quantity: "{Quantity}"
      Unit of Measure: ea
    longest: {Number: 40}
