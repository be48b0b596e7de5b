{# Pair 1 is for the slides that hold a figure, pair 2 for the clips and the titles. #}
{% from "parts.xml" import namespaces, fill %}
{% macro colour(slot, value) %}<a:{{ slot }}><a:srgbClr val="{{ value[1:]|upper }}"/></a:{{ slot }}>{% endmacro %}
<a:theme {{ namespaces() }} name="Apsides">
  <a:themeElements>
    <a:clrScheme name="Apsides">
      {% for pair in (page, stage) %}
      {{ colour("dk" ~ loop.index, pair.background if pair.dark else pair.ink) }}
      {{ colour("lt" ~ loop.index, pair.ink if pair.dark else pair.background) }}
      {% endfor %}
      {% for value in (stage.area, stage.area_alt, page.accent, page.muted, stage.muted, stage.sun) %}
      {{ colour("accent" ~ loop.index, value) }}
      {% endfor %}
      {{ colour("hlink", page.area) }}
      {{ colour("folHlink", page.muted) }}
    </a:clrScheme>
    <a:fontScheme name="Apsides">
      {% for use in ("majorFont", "minorFont") %}
      <a:{{ use }}>
        <a:latin typeface="Cambria" panose="02040503050406030204" pitchFamily="18"/><a:ea typeface=""/><a:cs typeface=""/>
      </a:{{ use }}>
      {% endfor %}
    </a:fontScheme>
    <a:fmtScheme name="Apsides">
      <a:fillStyleLst>{{ fill("phClr") * 3 }}</a:fillStyleLst>
      <a:lnStyleLst>{% for width in (6350, 12700, 19050) %}<a:ln w="{{ width }}">{{ fill("phClr") }}</a:ln>{% endfor %}</a:lnStyleLst>
      <a:effectStyleLst>{% for _ in range(3) %}<a:effectStyle><a:effectLst/></a:effectStyle>{% endfor %}</a:effectStyleLst>
      <a:bgFillStyleLst>{{ fill("phClr") * 3 }}</a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
