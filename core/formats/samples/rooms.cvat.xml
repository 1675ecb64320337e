<?xml version="1.0" encoding="utf-8"?>
<annotations>
  <version>1.1</version>
  <meta><job><labels><label><name>sofa</name><color>#aa0000</color></label></labels></job></meta>
  <image id="0" name="room.jpg" width="50" height="40">
    <box label="sofa" xtl="0" ytl="4" xbr="10" ybr="6" rotation="90" group_id="2" occluded="1"><attribute name="worn">true</attribute></box>
    <polygon label="sofa" points="20,0;24,0;24,4" group_id="2" occluded="1"/>
    <mask label="stain" rle="0, 4, 2" left="7" top="20" width="3" height="2"/>
    <polyline label="cable" points="1,1;2,2"/>
    <tag label="indoors"/>
  </image>
  <image id="1" name="hall.jpg" width="10" height="10"/>
</annotations>
