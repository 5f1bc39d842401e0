# SOLIDWORKS PDM Professional, import of variable values. It follows the administration help, and was not imported
# into a vault. It fills the data cards of files that are in the vault already, which it finds by their OrderCode
# in any configuration. The values reach a card when its file passes a transition with the action that imports XML.
# `Configuration` is the card's tab that gets them: "@" is the file's own, and "" means all.
values: {Vault: ~, AliasSet: "", Configuration: "@"}

outputs:
  cards:
    file: solidworks-pdm.xml
    table: items
    only_changes: true
    skip_empty: true
    xml:
      around:
        xml:
        transactions:
        transaction: {date: "{UnixTime}", type: wf_import_document_attributes, vaultname: "{Vault}"}
      row:
        document: {aliasset: "{AliasSet}", pdmweid: "0", idattribute: OrderCode, id: "{OrderCode}", idcfgname: ""}
        configuration: {name: "{Configuration}"}
      cell: attribute
    columns:
      Number: "{ItemNumber}"
      Description: "{Description}"
      Manufacturer: "{Manufacturer}"
      Material: "{Material}"
      Weight: "{Mass_kg}"
      NominalTorque_Nm: "{NominalTorque_Nm}"
      MaxTorque_Nm: "{MaxTorque_Nm}"
      TransmissibleTorque_Nm: "{TransmissibleTorque_Nm}"
      TransmissibleTorqueStatus: "{TransmissibleTorqueStatus}"
      MaxSpeed_rpm: "{MaxSpeed_rpm}"
