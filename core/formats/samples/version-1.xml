<?xml version="1.0" encoding="UTF-8"?>
<Image version="1" id="isles" name="Two isles &amp; a lake" file="maps/isles.png" width="40" height="30" yAxis="down">
  <Region id="007" name="Αττική" color="Blue" locked="true">
    <Attribute name="alliance" value="Athenian"/>
    <Attribute name="code" value="007"/>
    <Attribute name="ships" value="300" type="number"/>
    <Attribute name="walled" value="true" type="boolean"/>
    <Attribute name="ports" value="[&quot;Piraeus&quot;,{&quot;depth&quot;:1.5},null]" type="json"/>
    <Polygon>
      <Edge x="0" y="0"/>
      <Edge x="10" y="0"/>
      <Edge x="10" y="10"/>
      <Edge x="0" y="10"/>
      <Hole>
        <Edge x="2" y="2"/>
        <Edge x="4" y="2"/>
        <Edge x="4" y="4"/>
        <Edge x="2" y="4"/>
      </Hole>
    </Polygon>
  </Region>
  <Region id="b" name="Crète&#10;&lt;south&gt;" color="#ff0000" hidden="true">
    <Attribute name="bell" value="\u0007 \u005cu0007" escaped="true"/>
    <Polygon>
      <Edge x="0" y="20"/>
      <Edge x="5" y="20"/>
      <Edge x="5" y="30"/>
    </Polygon>
    <Polygon>
      <Edge x="15" y="20"/>
      <Edge x="20" y="20"/>
      <Edge x="20" y="30"/>
    </Polygon>
  </Region>
  <Relation primary="007" reference="b" type="N" percentages="0 100 0 0 0 0 0 0 0"/>
  <Relation primary="b" reference="007" type="S:SE" percentages="0 0 0 0 0 0 0 50 50"/>
  <Query name="Large">{ x | area(x) &gt; 60,
  x != "b" }</Query>
  <ImageData>R0lGODlh</ImageData>
</Image>
