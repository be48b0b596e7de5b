{% from "parts.xml" import namespaces %}
<p:presentation {{ namespaces() }} autoCompressPictures="0">
  <p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>
  <p:sldSz cx="{{ slide.width }}" cy="{{ slide.height }}"/>
  <p:notesSz cx="6858000" cy="9144000"/>
</p:presentation>
