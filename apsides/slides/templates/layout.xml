{% from "parts.xml" import namespaces, fill, frame, tree, placeholder %}
{% set types = {"title": "title", "chapter": "secHead", "picture": "titleOnly", "text": "tx"} %}
{% macro point(at) %}<a:pt x="{{ (at[0] * 10000)|round|int }}" y="{{ (at[1] * 10000)|round|int }}"/>{% endmacro %}
{% macro drawing(number) %}
<p:nvSpPr><p:cNvPr id="{{ number }}" name="{{ word('prompt.emblem') }}"/><p:cNvSpPr/><p:nvPr userDrawn="1"/></p:nvSpPr>
{% endmacro %}
{% macro orbit(x, y, side) %}
{% set arcs, focus = emblem() %}
{% for half in (0, 1) %}
{% for filled in (true, false) %}
<p:sp>
  {{ drawing(20 + 2 * half + loop.index) }}
  <p:spPr>
    {{ frame(mm(x, y, side, side)) }}
    <a:custGeom><a:pathLst>
      {% for arc in arcs[half::2] %}
      <a:path w="10000" h="10000">
        <a:moveTo>{{ point(focus if filled else arc[0]) }}</a:moveTo>
        {% for at in arc %}<a:lnTo>{{ point(at) }}</a:lnTo>{% endfor %}
        {% if filled %}<a:close/>{% endif %}
      </a:path>
      {% endfor %}
    </a:pathLst></a:custGeom>
    {% if filled %}
    <a:solidFill><a:schemeClr val="accent{{ half + 1 }}"><a:alpha val="26000"/></a:schemeClr></a:solidFill>
    <a:ln><a:noFill/></a:ln>
    {% else %}
    <a:noFill/><a:ln w="25400" cap="rnd">{{ fill("accent" ~ (half + 1)) }}<a:round/></a:ln>
    {% endif %}
  </p:spPr>
</p:sp>
{% endfor %}
{% endfor %}
<p:sp>
  {{ drawing(30) }}
  <p:spPr>
    {{ frame(mm(x + side * (focus[0] - 0.025), y + side * (focus[1] - 0.025), side * 0.05, side * 0.05)) }}
    <a:prstGeom prst="ellipse"><a:avLst/></a:prstGeom>{{ fill("accent6") }}<a:ln><a:noFill/></a:ln>
  </p:spPr>
</p:sp>
{% endmacro %}
{% set title, text = word("prompt.title"), word("prompt.text") %}
<p:sldLayout {{ namespaces() }} preserve="1" {% if layout in types %}type="{{ types[layout] }}"{% else %}userDrawn="1"{% endif %}>
  <p:cSld name="{{ word('layout.' ~ layout) }}">
    <p:spTree>
      {{ tree() }}
      {% if layout == "title" %}
      {{ orbit(194, 33, 124) }}
      {{ placeholder(2, "ctrTitle", 0, title, mm(24, 42, 162, 66), 44, "tx1", "b") }}
      {{ placeholder(3, "subTitle", 1, text, mm(24, 115, 162, 32), 22, "accent4") }}
      {% elif layout == "chapter" %}
      {{ orbit(236, 58, 74) }}
      {{ placeholder(2, "title", 0, title, mm(24, 84, 200, 66), 44, "tx1") }}
      {{ placeholder(3, "body", 1, text, mm(24, 66, 200, 14), 22, "accent2", "b") }}
      {% elif layout == "picture" %}
      {{ placeholder(2, "title", 0, title, mm(17, 8, 304, 18), 30, "tx1", "ctr") }}
      {% else %}
      {{ placeholder(2, "title", 0, title) }}
      {{ placeholder(3, "body", 1, text) }}
      {{ placeholder(5, "sldNum", 12, word("prompt.number")) }}
      {% endif %}
    </p:spTree>
  </p:cSld>
  <p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>
</p:sldLayout>
