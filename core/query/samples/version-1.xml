<?xml version="1.0" encoding="UTF-8"?>
<Image id="image1" query="Red &amp; above">
  <Variables><Variable name="a" color="Red"/><Variable name="b"/></Variables>
  <Relations><Relation primary="a" reference="b" relations="N, N:NE"/></Relations>
</Image>
