<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>couplingcad</name>
  <description>Selects, checks and places shaft couplings.</description>
  <version>0.3.0</version>
  <date>2026-12-21</date>
  <icon>freecad/couplingcad/coupling.svg</icon>
  <content>
    <workbench>
      <classname>CouplingWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20.0</freecadmin>
    </workbench>
  </content>
</package>
