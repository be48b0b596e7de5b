{% from "parts.xml" import namespaces, fill %}
{% macro colour(slot, value) %}<a:{{ slot }}><a:srgbClr val="{{ value[1:]|upper }}"/></a:{{ slot }}>{% endmacro %}
<a:theme {{ namespaces() }} name="Apsides">
  <a:themeElements>
    <a:clrScheme name="Apsides">
      {% for ground, ink in ((look.background, look.ink), (look.shade, look.ink)) %}
      {{ colour("dk" ~ loop.index, ground if look.dark else ink) }}
      {{ colour("lt" ~ loop.index, ink if look.dark else ground) }}
      {% endfor %}
      {% for value in (look.area, look.area_alt, look.accent, look.muted, look.ink, look.sun) %}
      {{ colour("accent" ~ loop.index, value) }}
      {% endfor %}
      {{ colour("hlink", look.area) }}
      {{ colour("folHlink", look.muted) }}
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
