<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Alba"><coordinates><x>10</x><y>0</y></coordinates></node>
      <node id="Cádiz"><coordinates><x>11</x><y>0</y></coordinates></node>
    </nodes>
    <links><link id="L1"><source>Alba</source><target>Cádiz</target></link></links>
  </networkStructure>
  <demands><demand id="D1"><source>Alba</source><target>Cádiz</target><demandValue>300</demandValue></demand></demands>
</network>
