<?xml version="1.0" encoding="UTF-8"?>
<Image id="image1">
  <Query name="Near">{ x | distance(x, &quot;A &amp; B&quot;) &lt; 5 }</Query>
</Image>
