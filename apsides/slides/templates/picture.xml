{% from "parts.xml" import namespaces, frame %}
<p:pic {{ namespaces() }}>
  <p:nvPicPr>
    <p:cNvPr id="{{ number }}" name="{{ name|writable }}" descr="{{ alt|writable }}">{% if film %}<a:hlinkClick r:id="" action="ppaction://media"/>{% endif %}</p:cNvPr>
    <p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr>
    <p:nvPr>{% if film %}
      <a:videoFile r:link="{{ links.video }}"/>
      <p:extLst>
        <p:ext uri="{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}">
          <p14:media xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main" r:embed="{{ links.media }}">{% if film.marks[1:] %}
            <p14:bmkLst>
              {% for beat, start in film.marks[1:] %}
              <p14:bmk name="{{ beat|writable }}" time="{{ (1000 * start)|round|int }}"/>
              {% endfor %}
            </p14:bmkLst>
          {% endif %}</p14:media>
        </p:ext>
      </p:extLst>
    {% endif %}</p:nvPr>
  </p:nvPicPr>
  <p:blipFill><a:blip r:embed="{{ links.image }}"/><a:stretch><a:fillRect/></a:stretch></p:blipFill>
  <p:spPr>{{ frame(box) }}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>
</p:pic>
