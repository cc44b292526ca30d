<?xml version="1.0" encoding="UTF-8"?>
<!-- The launchers for Windows. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>src/archive/root/irp.cmd</source>
      <outputDirectory>.</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/archive/bin/irp.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
  </files>
</component>
